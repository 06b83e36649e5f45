<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tonebench.devices.makes">
    <receiver name="Tla853" title="Multitone TLA 853" order="120" ownGrammar="true"
        class="org.tonebench.devices.tla853.Tla853Device"/>
  </extension>
</plugin>
