<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tonebench.devices.makes">
    <make class="org.tonebench.devices.model32.Model32Family"/>
  </extension>
</plugin>
