<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tonebench.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.tonebench.ui.application" name="Tonebench">
      <property name="appName" value="Tonebench"/>
      <property name="aboutText" value="Tonebench&#10;&#10;Design, check and prove radio paging systems."/>
      <property name="aboutImage" value="icons/tonebench.svg"/>
      <property name="windowImages" value="icons/system.svg,icons/tonebench.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tonebench.ui.perspective" name="Tonebench" icon="icons/system.svg" class="org.tonebench.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tonebench.ui.editor" name="Paging system" extensions="paging" default="true" icon="icons/system.svg"
        class="org.tonebench.ui.editor.PagingEditor" contributorClass="org.tonebench.ui.editor.CaretStatus"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.tonebench.ui.fileInput" class="org.tonebench.ui.files.FileInputFactory"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.tonebench.ui.editor.CurrentSystemFactory">
      <service serviceClass="org.tonebench.ui.CurrentSystem"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.tonebench.ui.commands" name="Tonebench"/>
    <command id="org.tonebench.ui.open" name="Open File" categoryId="org.tonebench.ui.commands" defaultHandler="org.tonebench.ui.app.OpenHandler"/>
    <command id="org.tonebench.ui.welcome" name="Open the First Example" categoryId="org.tonebench.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tonebench.ui.open" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tonebench.ui.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="&amp;File">
        <separator name="new"/>
        <command commandId="org.tonebench.ui.open" label="&amp;Open File…"/>
        <separator name="open"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save &amp;As…"/>
        <command commandId="org.eclipse.ui.file.saveAll" mnemonic="l"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
        <separator name="exchange" visible="true"/>
        <separator name="print" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="&amp;Edit">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
      </menu>
      <menu id="system" label="&amp;System">
        <separator name="additions"/>
      </menu>
      <menu id="window" label="&amp;Window">
        <separator name="views"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="&amp;Reset Layout…"/>
      </menu>
      <menu id="help" label="&amp;Help">
        <separator name="additions"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="&amp;About Tonebench"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.tonebench.ui.toolbar">
        <separator name="new"/>
        <command commandId="org.tonebench.ui.open"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="print"/>
        <separator name="system" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
