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
import org.tonebench.dsl.load.Source;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.editor.PagingEditor;

@ExtendWith(Bench.class)
class CurrentSystemTest {
  private static final String TEXT = "pager Chief { two-tone MotB 237 }\n";
  private final CurrentSystem current = CurrentSystem.get();
  @TempDir Path folder;

  @Test
  void keepsTheLastGoodSystemThroughSyntaxErrors() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), TEXT);
    Source good = current.source().orElseThrow();
    assertTrue(current.isFresh());
    Bench.replace(editor, "}", "");
    assertSame(good, current.source().orElseThrow());
    assertFalse(current.isFresh());
    assertFalse(
        current.apply(
            good.root(), new TextFix("Late", List.of(new TextFix.Change(0, 5, "group")))));
    Bench.page().closeEditor(editor, false);
    assertEquals(Optional.empty(), current.source());
  }

  @Test
  void selectsAndChangesTextAsOneUndoStep() throws Exception {
    PagingEditor editor = Bench.open(folder.resolve("a.paging"), TEXT);
    Source source = current.source().orElseThrow();
    current.select(source.root().getPagers().get(0));
    assertEquals("Chief", Bench.selected(editor));
    assertTrue(
        current.apply(
            source.root(),
            new TextFix(
                "Two",
                List.of(new TextFix.Change(6, 5, "Boss"), new TextFix.Change(28, 3, "542")))));
    assertEquals("pager Boss { two-tone MotB 542 }\n", editor.document().get());
    Bench.undo(editor);
    assertEquals(TEXT, editor.document().get());
  }
}
