<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tonebench.devices.makes">
    <encoder name="Model32" title="Zetron Model 32" order="20" ownGrammar="true"
        class="org.tonebench.devices.model32.Model32Family"
        templateLabel="Model 32"
        template="encoder ${Phone} Model32 {&#10;  pages ${Pager}&#10;}"/>
  </extension>
</plugin>
