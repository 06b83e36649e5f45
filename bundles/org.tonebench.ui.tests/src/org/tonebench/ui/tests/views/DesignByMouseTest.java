package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.welcome.WelcomePage;

@ExtendWith(WorkbenchDriver.class)
class DesignByMouseTest {
  @TempDir Path folder;
  private Optional<PagingEditor> editor = Optional.empty();

  @Test
  void buildsTheDepartmentFromTheWelcomePage() throws Exception {
    WorkbenchDriver.execute("org.tonebench.ui.welcome");
    var welcome =
        new ViewDriver(((WelcomePage) WorkbenchDriver.page().getActiveEditor()).control());
    ViewDriver.converse(
        () -> welcome.press("Design a New System…"),
        "New System",
        wizard -> {
          wizard.choose("An empty system");
          wizard.field("Title", Text.class).setText("Birch Township Fire");
          wizard.field("Save as", Text.class).setText(folder.resolve("birch.paging").toString());
          wizard.press("Finish");
        });
    editor = Optional.of((PagingEditor) WorkbenchDriver.page().getActiveEditor());
    FormDriver.add(
        "channel",
        "Channel",
        "Name",
        "Fire",
        "Frequency",
        "154.430",
        "Guard",
        "100",
        "Bandwidth",
        "12.5");
    FormDriver.add(
        "channel", "Channel", "Name", "MutualAid", "Frequency", "154.280", "Bandwidth", "12.5");
    FormDriver.add(
        "pager-type",
        "Pager Type",
        "Name",
        "Voice2",
        "Title",
        "Two-channel voice pager",
        "Formats",
        "two-tone, long-tone",
        "Channels",
        "2",
        "Addresses",
        "4",
        "Band",
        "151 to 159");
    addPagers();
    addGroups();
    FormDriver.add(
        "stack", "Stack", "Name", "Structure", "Entries", "Officers, Station1, Rescue, Siren");
    var properties = new FormDriver(ViewDriver.ofView("properties"));
    FormDriver.add("encoder", "Encoder", "Name", "Dispatch", "Make", "Console");
    checked();
    properties.pick("Key-up-delay", "0.5 s");
    properties.enter("Stack-gap", "1");
    FormDriver.add(
        "encoder", "Encoder", "Name", "County", "Make", "Console", "Channel", "MutualAid");
    FormDriver.add("encoder", "Encoder", "Name", "Backup", "Make", "Runtime");
    checked();
    properties.enter("Key-up-delay", "0.5");
    properties.enter("Station-id", "KAB1234");
    FormDriver.add("expect", "Expectation", "Keys", "Officers+Rescue", "Alerts", "Ann, Rescue");

    ParsedSystem built = checked();
    ParsedSystem example =
        TextAnalyser.language().read(Path.of("../../examples/department.paging"));
    assertTrue(EcoreUtil.equals(example.root(), built.root()), built.text());
    assertEquals(List.of(), built.diagnostics());
  }

  @Test
  void cellsAndRowsAreEditedAndEachEditIsOneUndoStep() throws Exception {
    editor = Optional.of(WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY));
    ViewDriver directory = ViewDriver.ofView("directory");
    FormDriver.typeInCell(directory, 0, "Name", "Engine 1");
    assertEquals(ViewDriver.COUNTY.replace("Station1", "\"Engine 1\""), checked().text());
    undoTo(ViewDriver.COUNTY);
    FormDriver.typeInCell(directory, 2, "Count", "many");
    directory.assertSays("cannot be written here");
    FormDriver.typeInCell(directory, 2, "Address", "542");
    checked();
    directory.table().select(new int[] {0, 2});
    directory.pick("Selected ▾", "Give These Safe C&odes");
    assertEquals(List.of(), checked().diagnostics());
    directory.assertSays("Gave a safe code to Chief.");
    String before = checked().text();
    directory.table().setSelection(new int[] {0, 2});
    FormDriver.press(directory.table(), SWT.DEL);
    checked();
    assertEquals(List.of("Station2", "AllStations"), directory.column(0));
    undoTo(before);
  }

  @Test
  void propertiesRefuseWhatAMakeCannotHoldAndDeviceShowsAReceiver() throws Exception {
    String text = ViewDriver.COUNTY + "pager Nurse Tla853 { pocsag 1234567 }\n";
    editor = Optional.of(WorkbenchDriver.open(folder.resolve("a.paging"), text));
    ViewDriver device = ViewDriver.ofView("device");
    device.choose("Nurse (receiver)");
    assertTrue(device.column(2).get(0).startsWith("pocsag 1234567"));
    device.press("Properties");
    var properties = new FormDriver(ViewDriver.ofView("properties"));
    properties.enter("Ric-slots", "9999");
    properties.form().assertSays("not 9999");
    properties.pick("Vibrate", "on");
    assertEquals(text.replace("1234567", "1234567  vibrate on"), checked().text());
    undoTo(text);
  }

  private void addPagers() throws Exception {
    FormDriver.add(
        "pager",
        "Pager",
        "Name",
        "Ann",
        "Label",
        "Ann Abel",
        "Type",
        "Voice2",
        "Channel",
        "Fire, MutualAid",
        "Address",
        "",
        "Serial",
        "A1001");
    FormDriver.add("pager", "Pager", "Name", "Bob", "Type", "Voice2", "Address", "");
    checked();
    ViewDriver directory = ViewDriver.ofView("directory");
    FormDriver.typeInCell(directory, 1, "Label", "Bob Best");
    FormDriver.typeInCell(directory, 1, "Serial", "A1002");
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(
        new Object[] {
          "Name\tLabel\tAddress\tCount\tNumber\nRescue\tRescue squad\t651.9 1122.5\t18\t40\nSiren\tHall siren\tdtmf \"7101\"\n"
        },
        new Transfer[] {TextTransfer.getInstance()});
    WorkbenchDriver.execute(IWorkbenchCommandConstants.EDIT_PASTE);
    clipboard.dispose();
    checked();
    directory.clickRow(2);
    new FormDriver(ViewDriver.ofView("properties")).tick("Locked");
    checked();
  }

  private void addGroups() throws Exception {
    ViewDriver directory = ViewDriver.ofView("directory");
    directory.table().setSelection(0, 1);
    ViewDriver.converse(
        () -> directory.pick("Selected ▾", "&Group These…"),
        "Add Group",
        dialog ->
            new FormDriver(dialog)
                .finish("Name", "Station1", "Label", "Station 1", "Address", "600.9 788.5"));
    FormDriver.add("group", "Group", "Name", "Officers", "Address", "600.9 928.1");
    FormDriver.add(
        "group",
        "Group",
        "Name",
        "Box12",
        "Label",
        "Mutual aid, box 12",
        "Channel",
        "MutualAid",
        "Address",
        "1153.4 707.3");
    checked();
    directory.chooseTab("Groups");
    ViewDriver.idle();
    FormDriver.press(
        ((Composite) directory.all(CTabFolder.class).get(0).getSelection().getControl())
            .getChildren()[0],
        SWT.ARROW_RIGHT,
        ' ',
        SWT.ARROW_RIGHT,
        ' ');
    directory.chooseTab("Table");
  }

  private void undoTo(String text) throws Exception {
    WorkbenchDriver.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(text, checked().text());
  }

  private ParsedSystem checked() {
    return WorkbenchDriver.analysed(editor.orElseThrow());
  }
}
