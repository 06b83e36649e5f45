package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

@ExtendWith(WorkbenchDriver.class)
class WizardsTest {
  @TempDir Path folder;

  @Test
  void assignsSafeCodesAsOneUndoStep() throws Exception {
    String text =
        ViewDriver.COUNTY.replace("auto-page off", "pages Chief")
            + "pager Later { two-tone MotB auto }\n";
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), text);
    ViewDriver.converse(
        "assign",
        Map.of(),
        "Assign Codes",
        wizard -> {
          assertEquals(List.of("Later"), wizard.column(0));
          wizard.field("New pagers", Spinner.class).setSelection(2000);
          wizard.field("Names start with", Text.class).setText("Crew");
          wizard.assertTells("There is room for");
          assertFalse(wizard.button("Finish").isEnabled());
          wizard.field("New pagers", Spinner.class).setSelection(3);
          wizard.field("Codes like", Combo.class).setText("Chief");
          assertEquals(List.of("Later", "Crew1", "Crew2", "Crew3"), wizard.column(0));
          wizard.press("Finish");
        });
    ParsedSystem parsed = WorkbenchDriver.analysed(editor);
    assertEquals(List.of(), parsed.diagnostics());
    assertTrue(parsed.text().contains("pages Chief, Crew1, Crew2, Crew3\n"), parsed.text());
    assertEquals(7, parsed.root().getPagers().size());
    WorkbenchDriver.undo(editor);
    assertEquals(text, editor.document().get());
  }

  @Test
  void importsAListOnceItsColumnsAreNamed() throws Exception {
    Path list =
        Files.writeString(folder.resolve("roster.csv"), "Person,Number\nEngine 7,542\nCook,five\n");
    ViewDriver.converse(
        "import",
        Map.of("path", list),
        "Import",
        wizard -> {
          assertFalse(wizard.button("Finish").isEnabled());
          List<Combo> lists = wizard.all(Combo.class);
          for (int column = 0; column < 2; column++) {
            Combo field = lists.get(lists.size() - 2 + column);
            field.select(field.indexOf(List.of("label", "capcode").get(column)));
            field.notifyListeners(SWT.Selection, new Event());
          }
          wizard.choose(MakeRegistry.entry("Console").orElseThrow().title());
          wizard.field("Defaults", Text.class).setText("plan=MotB");
          assertTrue(wizard.column(0).get(0).startsWith("row 3"), wizard.column(0).toString());
          wizard.press("Finish");
        });
    ParsedSystem parsed =
        WorkbenchDriver.analysed((PagingEditor) WorkbenchDriver.page().getActiveEditor());
    assertEquals(folder.resolve("roster.paging"), parsed.path());
    assertEquals(1, parsed.root().getEncoders().size());
    assertEquals("Engine 7", parsed.resolved().targets().get(0).label());
    assertEquals("two-tone MotB 542", parsed.resolved().targets().get(0).addresses().get(0).text());
  }

  @Test
  void exportsTheUnsavedTextButNeverOverTheSystem() throws Exception {
    Path system = folder.resolve("a.paging");
    WorkbenchDriver.replace(
        WorkbenchDriver.open(system, ViewDriver.COUNTY), "pager Chief", "pager Marshal");
    ViewDriver.converse(
        "export",
        Map.of(),
        "Export",
        wizard -> {
          wizard.field("Save as", Text.class).setText("a.paging");
          wizard.press("Finish");
          wizard.assertTells("would be overwritten");
          wizard.choose("TwoToneDetect tones.cfg");
          wizard.press("Finish");
        });
    ViewDriver.ofDialog("Exported").close();
    assertTrue(Files.readString(folder.resolve("a.cfg")).contains("Marshal"));
    assertEquals(ViewDriver.COUNTY, Files.readString(system));
  }
}
