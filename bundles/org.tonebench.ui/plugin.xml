<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tonebench.ui.app.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.tonebench.ui.application" name="Tonebench">
      <property name="appName" value="Tonebench"/>
      <property name="windowImages" value="icons/system.svg,icons/tonebench.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.tonebench.ui.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tonebench.ui.perspective" name="Tonebench" icon="icons/system.svg" class="org.tonebench.ui.app.DesignPerspective"/>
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
  <extension point="org.eclipse.ui.views">
    <view id="org.tonebench.ui.problems" name="Problems" icon="platform:/plugin/org.eclipse.ui/icons/full/eview16/problems_view.svg" class="org.tonebench.ui.problems.ProblemsView"/>
    <view id="org.tonebench.ui.references" name="References" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/search.svg" class="org.tonebench.ui.problems.ReferencesView" restorable="false"/>
  </extension>
  <extension id="builder" name="Paging systems" point="org.eclipse.core.resources.builders">
    <builder><run class="org.tonebench.ui.problems.SystemBuilder"/></builder>
  </extension>
  <extension id="problem" name="Paging problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.tonebench.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.tonebench.ui.commands" name="Tonebench"/>
    <command id="org.tonebench.ui.open" name="Open File" categoryId="org.tonebench.ui.commands" defaultHandler="org.tonebench.ui.app.OpenHandler"/>
    <command id="org.tonebench.ui.welcome" name="Welcome" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.manual" name="Manual" categoryId="org.tonebench.ui.commands" defaultHandler="org.tonebench.ui.help.HelpHandler"/>
    <command id="org.tonebench.ui.help" name="Explain This" categoryId="org.tonebench.ui.commands" defaultHandler="org.tonebench.ui.help.HelpHandler"/>
    <command id="org.tonebench.ui.about" name="About Tonebench" categoryId="org.tonebench.ui.commands" defaultHandler="org.tonebench.ui.app.AboutHandler"/>
    <command id="org.tonebench.ui.darkTheme" name="Dark Theme" categoryId="org.tonebench.ui.commands" defaultHandler="org.tonebench.ui.app.DarkThemeHandler"/>
    <command id="org.tonebench.ui.resetLayout" name="Reset Layout" categoryId="org.tonebench.ui.commands" defaultHandler="org.tonebench.ui.app.ResetLayoutHandler"/>
    <!-- The platform's text editor handles this one, but only the IDE declares it. -->
    <command id="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" name="Quick Fix" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.definition" name="Go to Definition" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.references" name="Find References" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.rename" name="Rename" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.format" name="Format" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.comment" name="Toggle Comment" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.nextProblem" name="Next Problem" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.foldAll" name="Fold All" categoryId="org.tonebench.ui.commands"/>
    <command id="org.tonebench.ui.unfoldAll" name="Unfold All" categoryId="org.tonebench.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tonebench.ui.open" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- A key of this scheme hides the platform's own use of it. -->
    <scheme id="org.tonebench.ui.keys" name="Tonebench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tonebench.ui.open" sequence="M1+O" schemeId="org.tonebench.ui.keys"/>
    <key sequence="M1+3" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.help" sequence="F1" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key commandId="org.tonebench.ui.manual" sequence="M2+F1" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" sequence="M1+1" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.definition" sequence="F3" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.references" sequence="M1+M2+G" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.rename" sequence="F2" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.format" sequence="M1+M2+F" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.comment" sequence="M1+/" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.nextProblem" sequence="M1+." schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.foldAll" sequence="M1+M2+[" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
    <key commandId="org.tonebench.ui.unfoldAll" sequence="M1+M2+]" schemeId="org.tonebench.ui.keys" contextId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="&amp;File">
        <separator name="new"/>
        <command commandId="org.tonebench.ui.open" label="&amp;Open File…"/>
        <menu id="recent" label="Open Recent &amp;File">
          <dynamic id="org.tonebench.ui.recent" class="org.tonebench.ui.app.RecentMenu"/>
        </menu>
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
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="&amp;Find and Replace…"/>
        <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to &amp;Line…"/>
        <command commandId="org.tonebench.ui.definition" mnemonic="D"/>
        <command commandId="org.tonebench.ui.references" mnemonic="e"/>
        <command commandId="org.tonebench.ui.nextProblem" mnemonic="N"/>
        <separator name="write" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Co&amp;mplete"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="&amp;Quick Fix"/>
        <command commandId="org.tonebench.ui.rename" label="Rename…"/>
        <command commandId="org.tonebench.ui.format" mnemonic="o"/>
        <command commandId="org.tonebench.ui.comment" mnemonic="g"/>
        <separator name="fold" visible="true"/>
        <command commandId="org.tonebench.ui.foldAll"/>
        <command commandId="org.tonebench.ui.unfoldAll"/>
      </menu>
      <menu id="system" label="&amp;System">
        <separator name="additions"/>
      </menu>
      <menu id="window" label="&amp;Window">
        <separator name="views"/>
        <separator name="text" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="&amp;Problems" icon="platform:/plugin/org.eclipse.ui/icons/full/eview16/problems_view.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="&amp;Outline" icon="platform:/plugin/org.eclipse.ui/icons/full/eview16/outline_co.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <separator name="look" visible="true"/>
        <command commandId="org.tonebench.ui.darkTheme" label="Dar&amp;k Theme" style="toggle"/>
        <command commandId="org.eclipse.ui.edit.text.zoomIn" label="&amp;Larger Text"/>
        <command commandId="org.eclipse.ui.edit.text.zoomOut" label="S&amp;maller Text"/>
        <command commandId="org.tonebench.ui.resetLayout" label="&amp;Reset Layout…"/>
      </menu>
      <menu id="help" label="&amp;Help">
        <command commandId="org.tonebench.ui.welcome" label="&amp;Welcome"/>
        <command commandId="org.tonebench.ui.manual" label="&amp;Manual"/>
        <command commandId="org.tonebench.ui.help" label="&amp;Explain This"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.tonebench.ui.about" label="&amp;About Tonebench"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#PagingEditor?after=additions">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
      <command commandId="org.tonebench.ui.definition"/>
      <command commandId="org.tonebench.ui.references"/>
      <command commandId="org.tonebench.ui.rename" label="Rename…"/>
      <command commandId="org.tonebench.ui.format"/>
      <command commandId="org.tonebench.ui.comment"/>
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
