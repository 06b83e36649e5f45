package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.editor.PagingEditor;

@ExtendWith(WorkbenchDriver.class)
class CurrentSystemTest {
  private static final String TEXT = "pager Chief { two-tone MotB 237 }\n";
  private final CurrentSystem current = CurrentSystem.get();
  @TempDir Path folder;

  @Test
  void keepsTheLastGoodSystemThroughSyntaxErrors() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), TEXT);
    ParsedSystem good = current.parsed().orElseThrow();
    assertTrue(current.isFresh());
    WorkbenchDriver.replace(editor, "}", "");
    assertSame(good, current.parsed().orElseThrow());
    assertFalse(current.isFresh());
    assertFalse(
        current.apply(
            good.root(), new TextFix("Late", List.of(new TextFix.TextChange(0, 5, "group")))));
    WorkbenchDriver.page().closeEditor(editor, false);
    assertEquals(Optional.empty(), current.parsed());
  }

  @Test
  void selectsAndChangesTextAsOneUndoStep() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), TEXT);
    ParsedSystem parsed = current.parsed().orElseThrow();
    current.select(parsed.root().getPagers().get(0));
    assertEquals("Chief", WorkbenchDriver.selected(editor));
    assertTrue(
        current.apply(
            parsed.root(),
            new TextFix(
                "Two",
                List.of(
                    new TextFix.TextChange(6, 5, "Boss"), new TextFix.TextChange(28, 3, "542")))));
    assertEquals("pager Boss { two-tone MotB 542 }\n", editor.document().get());
    WorkbenchDriver.undo(editor);
    assertEquals(TEXT, editor.document().get());
  }
}
