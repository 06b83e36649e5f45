<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.tonebench.generator.generators">
    <generator class="org.tonebench.generator.dtmf.DtmfScriptGenerator"/>
  </extension>
</plugin>
