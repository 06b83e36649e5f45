<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tonebench.feature" label="Tonebench" version="1.1.0.qualifier" provider-name="Tonebench">
  <description>A workbench for designing, programming and proving radio paging systems.</description>
  <plugin id="org.tonebench.base" version="0.0.0"/>
  <plugin id="org.tonebench.signal" version="0.0.0"/>
  <plugin id="org.tonebench.recording" version="0.0.0"/>
  <plugin id="org.tonebench.runtime" version="0.0.0"/>
  <plugin id="org.tonebench.model" version="0.0.0"/>
  <plugin id="org.tonebench.devices" version="0.0.0"/>
  <plugin id="org.tonebench.devices.model15" version="0.0.0"/>
  <plugin id="org.tonebench.devices.model32" version="0.0.0"/>
  <plugin id="org.tonebench.devices.pcs" version="0.0.0"/>
  <plugin id="org.tonebench.devices.tla853" version="0.0.0"/>
  <plugin id="org.tonebench.devices.console" version="0.0.0"/>
  <plugin id="org.tonebench.analysis" version="0.0.0"/>
  <plugin id="org.tonebench.audit" version="0.0.0"/>
  <plugin id="org.tonebench.dsl" version="0.0.0"/>
  <plugin id="org.tonebench.dsl.ide" version="0.0.0"/>
  <plugin id="org.tonebench.generator" version="0.0.0"/>
  <plugin id="org.tonebench.generator.switches" version="0.0.0"/>
  <plugin id="org.tonebench.generator.dtmf" version="0.0.0"/>
  <plugin id="org.tonebench.generator.sheet" version="0.0.0"/>
  <plugin id="org.tonebench.generator.runtime" version="0.0.0"/>
  <plugin id="org.tonebench.exchange" version="0.0.0"/>
  <plugin id="org.tonebench.ui" version="0.0.0"/>
  <plugin id="org.tonebench.ui.views" version="0.0.0"/>
  <!-- Needed at run time, though nothing requires them by name. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
