package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.editor.SaveQuestion;
import org.tonebench.ui.recovery.RecoveryOffer;
import org.tonebench.ui.recovery.TypingKeeper;

/** Text that is not saved: its mark, the question on closing, and what outlasts a crash. */
@ExtendWith(WorkbenchDriver.class)
class UnsavedTextTest {
  private static final String SAVED = "pager A { dtmf 123 }\r\n";
  private static final String TYPED = "pager Zoë { dtmf 123 }\r\n";

  @TempDir Path folder;

  private static List<File> copies() {
    return Stream.ofNullable(
            TypingKeeper.folder().toFile().listFiles((any, name) -> name.endsWith(".unsaved")))
        .flatMap(Stream::of)
        .toList();
  }

  /** Presses these buttons and ticks, once the dialog is there. */
  private static void answer(String title, String... labels) {
    Display.getCurrent()
        .timerExec(
            10,
            () ->
                EditorDriver.dialog(title)
                    .ifPresentOrElse(
                        dialog -> Stream.of(labels).forEach(label -> press(dialog, label)),
                        () -> answer(title, labels)));
  }

  private static void press(Shell dialog, String label) {
    Button button =
        WorkbenchDriver.controls(dialog, Button.class).stream()
            .filter(one -> one.getText().replace("&", "").equals(label))
            .findFirst()
            .orElseThrow();
    button.setSelection(false);
    button.notifyListeners(SWT.Selection, new Event());
  }

  private PagingEditor typed(String name) throws IOException {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve(name), SAVED);
    WorkbenchDriver.replace(editor, "A", "Zoë");
    return editor;
  }

  /** Leaves the workspace as a crash would: with the copy, and with no editor. */
  private Path crash() throws IOException {
    WorkbenchDriver.waitUntil("no copy is left over", () -> copies().isEmpty());
    Path file = typed("a.paging").file();
    WorkbenchDriver.waitUntil("the typing is kept", () -> copies().size() == 1);
    byte[] copy = Files.readAllBytes(copies().get(0).toPath());
    WorkbenchDriver.page().closeAllEditors(false);
    WorkbenchDriver.waitUntil("closing removes the copy", () -> copies().isEmpty());
    Files.write(TypingKeeper.folder().resolve("left.unsaved"), copy);
    return file;
  }

  @Test
  void undoingToTheSavedTextTakesTheMarkAway() throws Exception {
    PagingEditor editor = typed("a.paging");
    assertTrue(editor.isDirty());
    WorkbenchDriver.undo(editor);
    assertFalse(editor.isDirty());

    WorkbenchDriver.replace(editor, "A", "B");
    editor.doSave(null);
    WorkbenchDriver.undo(editor);
    assertTrue(editor.isDirty(), "the text of an earlier save");
    WorkbenchDriver.replace(editor, "A", "B");
    assertFalse(editor.isDirty());
  }

  @Test
  void typingIsOfferedUntilItIsRestored() throws Exception {
    Path file = crash();
    answer("Unsaved Typing", "Ask at the Next Start");
    RecoveryOffer.make();
    answer("Unsaved Typing", "Restore");
    RecoveryOffer.make();

    var editor = (PagingEditor) WorkbenchDriver.page().getActiveEditor();
    assertEquals(TYPED, editor.document().get());
    assertEquals(SAVED, Files.readString(file));
    assertEquals(1, copies().size(), "a second crash would lose nothing");
    editor.doSave(null);
    WorkbenchDriver.waitUntil("saving removes the copy", () -> copies().isEmpty());
  }

  @Test
  void typingOutlastsItsFile() throws Exception {
    Files.delete(crash());
    answer("Unsaved Typing", "Restore");
    RecoveryOffer.make();
    assertEquals(
        TYPED, Files.readString(((PagingEditor) WorkbenchDriver.page().getActiveEditor()).file()));
  }

  @Test
  void discardedTypingIsGone() throws Exception {
    Path file = crash();
    answer("Unsaved Typing", "Discard");
    RecoveryOffer.make();
    assertEquals(List.of(), copies());
    assertEquals(SAVED, Files.readString(file));
  }

  @Test
  void leavingSavesTheTickedFilesOrNothing() throws Exception {
    List<PagingEditor> editors = List.of(typed("a.paging"), typed("b.paging"));
    answer("Save Changes", "Cancel");
    assertFalse(PlatformUI.getWorkbench().close());
    assertEquals(2, WorkbenchDriver.page().getDirtyEditors().length);

    answer("Save Changes", "a.paging", "Save");
    assertTrue(SaveQuestion.settle(editors));
    assertEquals(SAVED, Files.readString(editors.get(0).file()));
    assertEquals(TYPED, Files.readString(editors.get(1).file()));
  }

  @Test
  void closingAFileOffersDontSave() throws Exception {
    PagingEditor editor = typed("a.paging");
    answer("Save Changes", "Don't Save");
    assertTrue(WorkbenchDriver.page().closeEditor(editor, true));
    assertEquals(SAVED, Files.readString(folder.resolve("a.paging")));
  }
}
