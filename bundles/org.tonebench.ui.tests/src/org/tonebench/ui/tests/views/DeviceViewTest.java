package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

@ExtendWith(WorkbenchDriver.class)
class DeviceViewTest {
  @TempDir Path folder;

  @Test
  void aFlippedSwitchRewritesTheTextAsOneUndoStep() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver device = ViewDriver.ofView("device");
    assertEquals("Switch 8 is at A\nCode plan: Mot B", device.tip("Switch 8"));
    device.click("Switch 8");
    assertEquals(
        ViewDriver.COUNTY.replace("format two-tone MotB", "format two-tone MotC"),
        editor.document().get());
    WorkbenchDriver.analysed(editor);
    assertEquals("Switch 8 is at B\nCode plan: Mot C", device.tip("Switch 8"));
    WorkbenchDriver.undo(editor);
    assertEquals(ViewDriver.COUNTY, editor.document().get());
  }

  @Test
  void switchesAnswerTheKeyboard() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver device = ViewDriver.ofView("device");
    device.click("Switch 3");
    device.type(
        "Switch 3",
        IntStream.concat(IntStream.generate(() -> SWT.ARROW_RIGHT).limit(12), IntStream.of(' '))
            .toArray());
    assertEquals(
        ViewDriver.COUNTY.replace("auto-page off", "auto-page on"), editor.document().get());
  }

  @Test
  void nothingChangesForAnUnusedSwitchOrWhileTheTextIsBroken() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver device = ViewDriver.ofView("device");
    device.click("Switch 1");
    device.assertSays("No format of Desk uses switch 1");
    assertFalse(editor.isDirty());
    WorkbenchDriver.replace(editor, "pager Chief {", "pager Chief");
    String broken = editor.document().get();
    WorkbenchDriver.waitUntil(
        "the view has the notice", () -> device.words().contains("syntax error"));
    device.click("Switch 8");
    assertEquals(broken, editor.document().get());
  }

  @Test
  void aFieldSelectsItsSetting() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver device = ViewDriver.ofView("device");
    device.clickRow(device.column(3).indexOf("Code plan"));
    assertTrue(WorkbenchDriver.selected(editor).contains("MotB"), WorkbenchDriver.selected(editor));
  }

  @Test
  void otherMakesShowWhatToKey() throws Exception {
    ParsedSystem parsed =
        WorkbenchDriver.analysed(
            WorkbenchDriver.open(
                folder.resolve("a.paging"),
                ViewDriver.COUNTY
                    + "encoder Rack Model15R { pages Chief }\n"
                    + "encoder Console Model15B { pages Chief }\n"));
    ViewDriver device = ViewDriver.ofView("device");
    for (ConfiguredEncoder unit :
        parsed.resolved().encoders().subList(1, parsed.resolved().encoders().size())) {
      device.choose(unit.name());
      device.assertSays(unit.configuration().device().title());
      assertTrue(device.column(0).size() > 3, unit.name());
    }
  }
}
