package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.names.RenameService.FileChange;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;

@ExtendWith(WorkbenchDriver.class)
class ViewUndoTest {
  @TempDir Path folder;

  @Test
  void aViewUndoesAndRedoesTheLatestChange() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver.ofView("device");
    WorkbenchDriver.replace(editor, "237", "238");
    WorkbenchDriver.replace(editor, "552", "553");
    WorkbenchDriver.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(ViewDriver.COUNTY.replace("237", "238"), editor.document().get());
    WorkbenchDriver.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(ViewDriver.COUNTY, editor.document().get());
    WorkbenchDriver.execute(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(ViewDriver.COUNTY.replace("237", "238"), editor.document().get());
  }

  @Test
  void aChangeToTwoFilesIsOneStep() throws Exception {
    String inner = "pager A { two-tone MotB 542 }";
    String outer = "import \"inner.paging\"";
    Path innerFile = Files.writeString(folder.resolve("inner.paging"), inner);
    Path outerFile = folder.resolve("outer.paging");
    WorkbenchDriver.open(outerFile, outer);
    ViewDriver.ofView("directory");
    var comment = new TextFix("Comment", List.of(new TextFix.TextChange(0, 0, "/**/")));
    List<FileChange> changes =
        List.of(
            new FileChange(outerFile, outer, comment), new FileChange(innerFile, inner, comment));
    CurrentSystem system = CurrentSystem.get();
    assertTrue(system.apply(changes));
    assertFalse(system.apply(changes), "the texts are no longer those that were read");
    WorkbenchDriver.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(Map.of(outerFile, outer, innerFile, inner), system.openTexts());
    WorkbenchDriver.execute(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(Map.of(outerFile, "/**/" + outer, innerFile, "/**/" + inner), system.openTexts());
    assertEquals(outerFile, system.parsed().orElseThrow().path());
  }
}
