<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tonebench.devices.makes">
    <receiver name="EricssonPcs" title="Ericsson PCS" order="110" ownGrammar="true"
        class="org.tonebench.devices.pcs.PcsDevice"/>
  </extension>
</plugin>
