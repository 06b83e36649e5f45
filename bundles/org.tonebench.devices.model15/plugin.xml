<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tonebench.devices.makes">
    <encoder name="Model15T" title="Zetron Model 15T" order="10" ownGrammar="true"
        class="org.tonebench.devices.model15.Model15Family"
        templateLabel="Model 15T"
        template="encoder ${Desk} Model15T {&#10;  format two-tone ${MotB}&#10;  timing ${MotToneVoice}&#10;}"/>
    <encoder name="Model15R" title="Zetron Model 15R" order="11" ownGrammar="true"
        class="org.tonebench.devices.model15.Model15Family"
        templateLabel="Model 15R"
        template="encoder ${Rack} Model15R {&#10;  pages ${Pager}&#10;}"/>
    <encoder name="Model15B" title="Zetron Model 15B" order="12" ownGrammar="true"
        class="org.tonebench.devices.model15.Model15Family"
        templateLabel="Model 15B"
        template="encoder ${Console} Model15B {&#10;  pages ${Pager}&#10;}"/>
  </extension>
</plugin>
