package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

@ExtendWith(WorkbenchDriver.class)
class CodePlanViewTest {
  @TempDir Path folder;

  @Test
  void showsEachStateAndSelectsTheHolder() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(
            folder.resolve("a.paging"),
            ViewDriver.COUNTY + "pager Odd { two-tone 390.0 Hz 296.5 Hz }\n");
    ViewDriver plan = ViewDriver.ofView("plan");
    plan.click("5xx");
    assertEquals(100, plan.spots().stream().filter(spot -> spot.name().matches("5\\d\\d")).count());
    assertEquals("two-tone MotB 542\n410.8 Hz, then 296.5 Hz\nUsed by Station1", plan.tip("542"));
    assertTrue(plan.tip("532").contains("Blocked by Odd"), plan.tip("532"));
    assertTrue(plan.tip("543").contains("Free"));
    plan.click("542");
    assertEquals("two-tone MotB 542", WorkbenchDriver.selected(editor));
    WorkbenchDriver.replace(editor, "MotB 237", "MotB 542");
    assertTrue(
        plan.tip("542").contains("Conflicting: used by Station1 and Chief"), plan.tip("542"));
    plan.click("3xx");
    assertTrue(plan.tip("322").contains("group call of AllStations"), plan.tip("322"));
  }

  @Test
  void showsTheHundredsOfANumberedFormat() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(folder.resolve("a.paging"), "pager Nurse { pocsag 1234567 alpha }\n");
    ViewDriver plan = ViewDriver.ofView("plan");
    assertTrue(plan.tip("1234567").endsWith("Used by Nurse"), plan.tip("1234567"));
    plan.doubleClick("1234500");
    assertTrue(
        editor.document().get().contains("pocsag 1234500 baud 512 alpha"), editor.document().get());
  }

  @Test
  void showsDtmfCodesThoughTheyAreQuoted() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), "pager Gate { dtmf 123 }\n");
    ViewDriver plan = ViewDriver.ofView("plan");
    assertTrue(plan.tip("123").endsWith("Used by Gate"), plan.tip("123"));
  }

  @Test
  void aDoubleClickAddsAPagerOnAFreeCodeAlone() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver plan = ViewDriver.ofView("plan");
    plan.doubleClick("542");
    assertFalse(editor.isDirty());
    plan.doubleClick("517");
    assertEquals(
        ViewDriver.COUNTY + "\npager Pager1 {\n  two-tone MotB 517\n}\n", editor.document().get());
    assertEquals(List.of(), WorkbenchDriver.analysed(editor).diagnostics());
    assertTrue(plan.tip("517").endsWith("Used by Pager1"));
    WorkbenchDriver.undo(editor);
    assertEquals(ViewDriver.COUNTY, editor.document().get());
  }
}
