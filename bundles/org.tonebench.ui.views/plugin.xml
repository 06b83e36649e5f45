<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.tonebench.ui.views.plan" name="Code Plan" icon="icons/plan.svg" class="org.tonebench.ui.views.plan.CodePlanView"/>
    <view id="org.tonebench.ui.views.tonemap" name="Tone Map" icon="icons/tonemap.svg" class="org.tonebench.ui.views.tonemap.ToneMapView"/>
    <view id="org.tonebench.ui.views.directory" name="Directory" icon="icons/directory.svg" class="org.tonebench.ui.views.directory.DirectoryView"/>
    <view id="org.tonebench.ui.views.device" name="Device" icon="icons/device.svg" class="org.tonebench.ui.views.device.DeviceView"/>
    <view id="org.tonebench.ui.views.sheet" name="Sheet" icon="icons/sheet.svg" class="org.tonebench.ui.views.sheet.SheetView"/>
    <view id="org.tonebench.ui.views.simulator" name="Simulator" icon="icons/simulator.svg" class="org.tonebench.ui.views.simulator.SimulatorView"/>
    <view id="org.tonebench.ui.views.audit" name="Audit" icon="icons/audit.svg" class="org.tonebench.ui.views.audit.AuditView"/>
    <view id="org.tonebench.ui.views.properties" name="Properties" icon="icons/properties.svg" class="org.tonebench.ui.views.properties.PropertiesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.tonebench.ui.perspective">
      <view id="org.tonebench.ui.views.plan" relationship="stack" relative="org.tonebench.ui.design.folder"/>
      <view id="org.tonebench.ui.views.tonemap" relationship="stack" relative="org.tonebench.ui.design.folder"/>
      <view id="org.tonebench.ui.views.directory" relationship="stack" relative="org.tonebench.ui.design.folder"/>
      <view id="org.tonebench.ui.views.device" relationship="stack" relative="org.tonebench.ui.design.folder"/>
      <view id="org.tonebench.ui.views.sheet" relationship="stack" relative="org.tonebench.ui.design.folder"/>
      <view id="org.tonebench.ui.views.simulator" relationship="stack" relative="org.tonebench.ui.bench.folder"/>
      <view id="org.tonebench.ui.views.audit" relationship="stack" relative="org.tonebench.ui.bench.folder"/>
      <view id="org.tonebench.ui.views.properties" relationship="stack" relative="org.tonebench.ui.bench.folder"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.tonebench.ui.views.new" name="New System" categoryId="org.tonebench.ui.commands"
        description="Start a system from an encoder, a plan and a number of pagers"
        defaultHandler="org.tonebench.ui.views.wizards.NewSystemHandler"/>
    <command id="org.tonebench.ui.views.openExample" name="Open Example" categoryId="org.tonebench.ui.commands"
        description="Open a copy of an example"
        defaultHandler="org.tonebench.ui.views.commands.OpenExampleHandler">
      <commandParameter id="example" name="example"/>
    </command>
    <command id="org.tonebench.ui.views.openRecording" name="Open Recording" categoryId="org.tonebench.ui.commands"
        description="Decode a recording, and see who it would have woken"
        defaultHandler="org.tonebench.ui.views.simulator.OpenRecordingHandler">
      <commandParameter id="path" name="path"/>
    </command>
    <command id="org.tonebench.ui.views.import" name="Import" categoryId="org.tonebench.ui.commands"
        description="Turn a list, a recording or an encoder's settings into a system"
        defaultHandler="org.tonebench.ui.views.wizards.ImportHandler">
      <commandParameter id="path" name="path"/>
    </command>
    <command id="org.tonebench.ui.views.export" name="Export" categoryId="org.tonebench.ui.commands"
        description="Write the system as a list, or as another tool's file"
        defaultHandler="org.tonebench.ui.views.wizards.ExportHandler"/>
    <command id="org.tonebench.ui.views.add" name="Add" categoryId="org.tonebench.ui.commands"
        description="Add a channel, a pager, a group, a stack or an encoder"
        defaultHandler="org.tonebench.ui.views.wizards.AddHandler">
      <commandParameter id="kind" name="kind"/>
    </command>
    <command id="org.tonebench.ui.views.assign" name="Assign Codes" categoryId="org.tonebench.ui.commands"
        description="Add pagers on safe codes"
        defaultHandler="org.tonebench.ui.views.wizards.AssignHandler"/>
    <command id="org.tonebench.ui.views.print" name="Print Sheet" categoryId="org.tonebench.ui.commands"
        description="Print the installation sheet"
        defaultHandler="org.tonebench.ui.views.commands.PrintSheetHandler"/>
    <command id="org.tonebench.ui.views.exportSheet" name="Export Sheet" categoryId="org.tonebench.ui.commands"
        description="Save the installation sheet as PDF or HTML"
        defaultHandler="org.tonebench.ui.views.commands.ExportSheetHandler">
      <commandParameter id="path" name="path"/>
    </command>
    <command id="org.tonebench.ui.views.verify" name="Verify" categoryId="org.tonebench.ui.commands"
        description="Prove that every page reaches exactly its pagers"
        defaultHandler="org.tonebench.ui.views.commands.VerifyHandler">
      <commandParameter id="against" name="against"/>
      <commandParameter id="path" name="path"/>
    </command>
    <command id="org.tonebench.ui.views.generate" name="Generate" categoryId="org.tonebench.ui.commands"
        description="Write switch charts, scripts, the sheet and encoder.jar"
        defaultHandler="org.tonebench.ui.views.commands.GenerateHandler">
      <commandParameter id="path" name="path"/>
    </command>
    <command id="org.tonebench.ui.views.repair" name="Repair" categoryId="org.tonebench.ui.commands"
        description="Clear all falsing by reprogramming the fewest pagers"
        defaultHandler="org.tonebench.ui.views.repair.RepairHandler"/>
    <command id="org.tonebench.ui.views.audit" name="Audit a Recording" categoryId="org.tonebench.ui.commands"
        description="Judge the pages in a recording against the system"
        defaultHandler="org.tonebench.ui.views.audit.AuditHandler">
      <commandParameter id="path" name="path"/>
    </command>
    <command id="org.tonebench.ui.views.auditReport" name="Save the Audit's Report" categoryId="org.tonebench.ui.commands"
        description="Save the acceptance test, filled in from the recording"
        defaultHandler="org.tonebench.ui.views.audit.AuditReportHandler">
      <commandParameter id="path" name="path"/>
    </command>
    <command id="org.tonebench.ui.views.compare" name="Compare with Another Version" categoryId="org.tonebench.ui.commands"
        description="Show what changes, and the least to flip or key"
        defaultHandler="org.tonebench.ui.views.commands.CompareHandler">
      <commandParameter id="path" name="path"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.tonebench.ui.welcome" class="org.tonebench.ui.views.welcome.WelcomeHandler"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tonebench.ui.views.welcome" name="Welcome" icon="platform:/plugin/org.tonebench.ui/icons/system.svg" class="org.tonebench.ui.views.welcome.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tonebench.ui.views.new" icon="icons/new.svg"/>
    <image commandId="org.tonebench.ui.views.print" icon="icons/print.svg"/>
    <image commandId="org.tonebench.ui.views.verify" icon="icons/verify.svg"/>
    <image commandId="org.tonebench.ui.views.generate" icon="icons/generate.svg"/>
    <image commandId="org.tonebench.ui.views.assign" icon="icons/assign.svg"/>
    <image commandId="org.tonebench.ui.views.repair" icon="icons/repair.svg"/>
    <image commandId="org.tonebench.ui.views.audit" icon="icons/audit.svg"/>
    <image commandId="org.tonebench.ui.views.compare" icon="icons/compare.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tonebench.ui.views.new" sequence="M1+N" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.openExample" sequence="M1+M2+O" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.openRecording" sequence="M1+R" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.import" sequence="M1+I" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.export" sequence="M1+E" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.print" sequence="M1+P" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.exportSheet" sequence="M1+M2+P" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.verify" sequence="F5" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.generate" sequence="F6" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.assign" sequence="F7" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.compare" sequence="F8" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.repair" sequence="F9" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.tonebench.ui.views.audit" sequence="M1+M2+R" schemeId="org.tonebench.ui.keys"/>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+7" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.properties"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+1" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.plan"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+2" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.tonemap"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+3" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.directory"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+4" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.device"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+5" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.sheet"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+6" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.simulator"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+8" schemeId="org.tonebench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.audit"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.tonebench.ui.views.new" label="&amp;New System…"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=open">
      <menu id="examples" label="Open &amp;Example">
        <dynamic id="org.tonebench.ui.views.examples" class="org.tonebench.ui.views.commands.ExampleMenu"/>
      </menu>
      <command commandId="org.tonebench.ui.views.openRecording" label="Open &amp;Recording…"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=exchange">
      <command commandId="org.tonebench.ui.views.import" label="&amp;Import…"/>
      <command commandId="org.tonebench.ui.views.export" label="Expor&amp;t…"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=print">
      <command commandId="org.tonebench.ui.views.print" label="&amp;Print Sheet…"/>
      <command commandId="org.tonebench.ui.views.exportSheet" label="Export S&amp;heet…"/>
    </menuContribution>
    <menuContribution locationURI="popup:#PagingEditor?after=additions">
      <menu id="addHere" label="Add">
        <command commandId="org.tonebench.ui.views.add" label="&amp;Channel…">
          <parameter name="kind" value="channel"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="Pager &amp;Type…">
          <parameter name="kind" value="pager-type"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Pager…">
          <parameter name="kind" value="pager"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Group…">
          <parameter name="kind" value="group"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Stack…">
          <parameter name="kind" value="stack"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Encoder…">
          <parameter name="kind" value="encoder"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="E&amp;xpectation…">
          <parameter name="kind" value="expect"/>
        </command>
      </menu>
      <command commandId="org.eclipse.ui.views.showView" label="P&amp;roperties" icon="icons/properties.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.properties"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:system?after=additions">
      <menu id="add" label="A&amp;dd">
        <command commandId="org.tonebench.ui.views.add" label="&amp;Channel…">
          <parameter name="kind" value="channel"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="Pager &amp;Type…">
          <parameter name="kind" value="pager-type"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Pager…">
          <parameter name="kind" value="pager"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Group…">
          <parameter name="kind" value="group"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Stack…">
          <parameter name="kind" value="stack"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="&amp;Encoder…">
          <parameter name="kind" value="encoder"/>
        </command>
        <command commandId="org.tonebench.ui.views.add" label="E&amp;xpectation…">
          <parameter name="kind" value="expect"/>
        </command>
      </menu>
      <separator name="checks" visible="true"/>
      <command commandId="org.tonebench.ui.views.verify" label="&amp;Verify"/>
      <command commandId="org.tonebench.ui.views.verify" label="Verify the &amp;Files in a Folder…">
        <parameter name="against" value="folder"/>
      </command>
      <command commandId="org.tonebench.ui.views.generate" label="&amp;Generate…"/>
      <command commandId="org.tonebench.ui.views.assign" label="&amp;Assign Codes…"/>
      <command commandId="org.tonebench.ui.views.compare" label="&amp;Compare with Another Version…"/>
      <command commandId="org.tonebench.ui.views.repair" label="&amp;Repair…"/>
      <command commandId="org.tonebench.ui.views.audit" label="A&amp;udit a Recording…"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="&amp;Code Plan" icon="icons/plan.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.plan"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="&amp;Tone Map" icon="icons/tonemap.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.tonemap"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="&amp;Directory" icon="icons/directory.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.directory"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="De&amp;vice" icon="icons/device.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.device"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="S&amp;heet" icon="icons/sheet.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.sheet"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="&amp;Simulator" icon="icons/simulator.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.simulator"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="&amp;Audit" icon="icons/audit.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.audit"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="P&amp;roperties" icon="icons/properties.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tonebench.ui.views.properties"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.tonebench.ui.toolbar?after=new">
      <command commandId="org.tonebench.ui.views.new"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.tonebench.ui.toolbar?after=system">
      <command commandId="org.tonebench.ui.views.verify" label="Verify" tooltip="Prove that every page reaches exactly its pagers" mode="FORCE_TEXT"/>
      <command commandId="org.tonebench.ui.views.generate" label="Generate" tooltip="Write switch charts, scripts, the sheet and encoder.jar" mode="FORCE_TEXT"/>
      <command commandId="org.tonebench.ui.views.assign" label="Assign" tooltip="Add pagers on safe codes" mode="FORCE_TEXT"/>
      <command commandId="org.tonebench.ui.views.repair" label="Repair" tooltip="Clear all falsing by reprogramming the fewest pagers" mode="FORCE_TEXT"/>
      <command commandId="org.tonebench.ui.views.compare" label="Compare" tooltip="Show what changes, and the least to flip or key" mode="FORCE_TEXT"/>
      <command commandId="org.tonebench.ui.views.print" label="Print Sheet" tooltip="Print the installation sheet" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
</plugin>
