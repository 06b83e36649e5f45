<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.tonebench.generator.generators" name="Generators" schema="schema/generators.exsd"/>
  <extension point="org.tonebench.generator.generators">
    <generator class="org.tonebench.generator.settings.SettingsFileGenerator"/>
  </extension>
</plugin>
