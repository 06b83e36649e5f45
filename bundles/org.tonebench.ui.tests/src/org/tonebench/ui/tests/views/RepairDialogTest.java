package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

@ExtendWith(WorkbenchDriver.class)
class RepairDialogTest {
  private static final String SHARED =
      """
      pager Spare { two-tone MotB 542 } // in the drawer
      pager Crew { count 5 }
      group Station { two-tone MotB 542  members Crew }
      """;
  @TempDir Path folder;

  @Test
  void aLockMovesTheCostAndApplyingIsOneUndoStep() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), SHARED);
    repair(
        dialog -> {
          dialog.assertSays("1 pager must be reprogrammed, which is proved least.");
          assertEquals(List.of("Spare"), dialog.column(0));
          lock(dialog, "Spare", true);
          dialog.assertSays("5 pagers must be reprogrammed");
          assertEquals(List.of("5: Crew"), dialog.column(3));
          lock(dialog, "Crew", true);
          dialog.assertSays("No repair exists.");
          ShownNotes.assertHold(dialog, "Spare is locked");
          assertFalse(dialog.button("Apply").isEnabled());
          lock(dialog, "Crew", false);
          dialog.chooseTab("Text");
          ShownNotes.assertHold(dialog, "a.paging, line 3");
          assertEquals(SHARED, editor.document().get());
          dialog.press("Apply");
        });
    assertFalse(WorkbenchDriver.analysed(editor).hasErrors());
    assertTrue(
        editor.document().get().startsWith("pager Spare { two-tone MotB 542 } // in the drawer"));
    WorkbenchDriver.undo(editor);
    assertEquals(SHARED, editor.document().get());
  }

  @Test
  void theLocksCanBeWrittenIntoTheTextInTheSameStep() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), SHARED);
    repair(
        dialog -> {
          dialog.assertSays("1 pager must be reprogrammed");
          lock(dialog, "Spare", true);
          dialog.assertSays("5 pagers must be reprogrammed");
          tick(dialog, "Keep the locks");
          dialog.chooseTab("Text");
          ShownNotes.assertHold(dialog, "a.paging, line 1");
          dialog.press("Apply");
        });
    assertFalse(WorkbenchDriver.analysed(editor).hasErrors());
    assertTrue(
        editor.document().get().startsWith("pager Spare { two-tone MotB 542 locked } // in the"));
    WorkbenchDriver.undo(editor);
    assertEquals(SHARED, editor.document().get());
  }

  @Test
  void p25AndWarningsAreOptionsAndTheWorkOrderFollows() throws Exception {
    WorkbenchDriver.open(
        folder.resolve("a.paging"),
        "pager A { two-tone 600.9 Hz 1555.2 Hz }\npager B { two-tone 600.9 Hz 1598.0 Hz }\n");
    repair(
        dialog -> {
          dialog.assertSays("There is no falsing to repair.");
          dialog.choose("P25 Phase 1 as well");
          dialog.assertSays("1 pager must be reprogrammed");
          dialog.chooseTab("Tones on P25");
          assertEquals("598.0 1579.25", dialog.column(2).get(0));
          dialog.press("Apply and Show the Work Order");
        });
    ViewDriver sheet = ViewDriver.ofView("sheet");
    sheet.assertSays("from before the repair");
    sheet.choose("For the installer");
    ViewDriver.ofView("directory");

    WorkbenchDriver.open(
        folder.resolve("b.paging"),
        "channel Fire { frequency 154.430 MHz  path { high-pass 300 Hz } }\n"
            + "pager A { two-tone 288.5 Hz 788.5 Hz }\n");
    repair(
        dialog -> {
          dialog.assertSays("still has 0 errors and 1 warning");
          tick(dialog, "Clear the warnings too");
          dialog.assertSays("1 pager must be reprogrammed");
          dialog.press("Cancel");
        });
  }

  @Test
  void importedFilesChangeOnlyWhenAllowedAndUndoTogether() throws Exception {
    String oak = "pager A { two-tone MotB 542 }\npager B { two-tone MotB 542 }\n";
    String main =
        "import \"oak.paging\"\npager C { two-tone MotB 237 }\npager D { two-tone MotB 237 }\n";
    Path imported = Files.writeString(folder.resolve("oak.paging"), oak);
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), main);
    repair(
        dialog -> {
          dialog.assertSays("No repair exists.");
          tick(dialog, "Let imported files change");
          dialog.assertSays("2 pagers must be reprogrammed");
          dialog.press("Apply");
        });
    WorkbenchDriver.waitUntil(
        "the errors are gone", () -> editor.fresh().filter(now -> !now.hasErrors()).isPresent());
    WorkbenchDriver.undo(editor);
    assertEquals(main, editor.document().get());
    assertEquals(oak, CurrentSystem.get().openTexts().get(imported));
  }

  @Test
  void aStoppedSearchOffersNothingUntilItIsStartedAgain() throws Exception {
    WorkbenchDriver.open(folder.resolve("a.paging"), SHARED);
    repair(
        dialog -> {
          List<Button> buttons =
              WorkbenchDriver.controls(dialog.button("Apply").getShell(), Button.class);
          // No event is handled between the two, so the search cannot end first.
          tick(dialog, "Clear the warnings too");
          buttons.stream()
              .filter(button -> button.getText().equals("Stop"))
              .forEach(button -> button.notifyListeners(SWT.Selection, new Event()));
          dialog.assertSays("The search was stopped");
          assertFalse(dialog.button("Apply").isEnabled());
          dialog.press("Search");
          dialog.assertSays("1 pager must be reprogrammed");
          dialog.press("Cancel");
        });
  }

  private static void repair(Consumer<ViewDriver> user) throws Exception {
    ViewDriver.converse("repair", Map.of(), "Repair", user);
  }

  private static void tick(ViewDriver dialog, String option) {
    dialog.button(option).setSelection(true);
    dialog.press(option);
  }

  private static void lock(ViewDriver dialog, String name, boolean locked) {
    Table locks = dialog.all(Table.class).get(1);
    TableItem item =
        Stream.of(locks.getItems())
            .filter(any -> any.getText().equals(name))
            .findFirst()
            .orElseThrow();
    item.setChecked(locked);
    var event = new Event();
    event.detail = SWT.CHECK;
    event.item = item;
    locks.notifyListeners(SWT.Selection, event);
  }
}
