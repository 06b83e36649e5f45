<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.tonebench.devices.makes" name="Makes" schema="schema/makes.exsd"/>
</plugin>
