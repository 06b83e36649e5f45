<?xml version="1.0" encoding="UTF-8"?>
<!-- With all that they require, these bundles make the command line. -->
<site>
  <bundle id="org.tonebench.cli"/>
  <bundle id="org.tonebench.devices.model15"/>
  <bundle id="org.tonebench.devices.model32"/>
  <bundle id="org.tonebench.devices.pcs"/>
  <bundle id="org.tonebench.devices.tla853"/>
  <bundle id="org.tonebench.devices.console"/>
  <bundle id="org.tonebench.generator.switches"/>
  <bundle id="org.tonebench.generator.dtmf"/>
  <bundle id="org.tonebench.generator.sheet"/>
  <bundle id="org.tonebench.generator.runtime"/>
</site>
