<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tonebench.devices.makes">
    <encoder name="Console" title="Dispatch console" order="30"
        class="org.tonebench.devices.console.ConsoleMake"
        template="encoder ${Dispatch} Console {&#10;  key-up-delay 0.5 s&#10;}"/>
    <encoder name="Runtime" title="Runtime encoder" order="40"
        class="org.tonebench.devices.console.RuntimeMake"
        template="encoder ${Backup} Runtime {&#10;  key-up-delay 0.5 s&#10;}"/>
  </extension>
</plugin>
