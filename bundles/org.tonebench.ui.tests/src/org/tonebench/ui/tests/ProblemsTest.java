package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;

@ExtendWith(WorkbenchDriver.class)
class ProblemsTest {
  private static final String VIEW = "org.tonebench.ui.problems";
  @TempDir Path folder;

  private static void expect(String... places) throws PartInitException {
    WorkbenchDriver.page().showView(VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    WorkbenchDriver.waitUntil(
        "Problems lists " + List.of(places),
        () ->
            EditorDriver.rows(VIEW).stream()
                .map(row -> row.substring(row.lastIndexOf('|') + 1))
                .toList()
                .equals(List.of(places)));
  }

  @Test
  void coversAnUnopenedFileAndOpensItOnAClick() throws Exception {
    Files.writeString(folder.resolve("other one.paging"), "\npager A { two-tone MotC 012 }");
    WorkbenchDriver.open(folder.resolve("a.paging"), "");
    expect("other one.paging:2");
    EditorDriver.table(VIEW).select(0);
    EditorDriver.table(VIEW).notifyListeners(SWT.MouseUp, new Event());
    assertEquals(
        "012", WorkbenchDriver.selected((PagingEditor) WorkbenchDriver.page().getActiveEditor()));
  }

  @Test
  void followsUnsavedTextIntoTheFilesThatImportIt() throws Exception {
    Files.writeString(folder.resolve("main.paging"), "import \"part.paging\" stack S { A }");
    PagingEditor part = WorkbenchDriver.open(folder.resolve("part.paging"), "pager A { dtmf 123 }");
    expect();
    WorkbenchDriver.replace(part, "A", "B");
    expect("main.paging:1");
    WorkbenchDriver.page().closeEditor(part, false);
    expect();
  }

  @Test
  void marksAnOpenFileWhenItsImportChanges() throws Exception {
    PagingEditor part = WorkbenchDriver.open(folder.resolve("part.paging"), "pager A { dtmf 123 }");
    PagingEditor main =
        WorkbenchDriver.open(folder.resolve("main.paging"), "import \"part.paging\" stack S { A }");
    WorkbenchDriver.replace(part, "A", "B");
    WorkbenchDriver.waitUntil(
        "the use is marked", () -> EditorDriver.marks(main).equals(List.of("ERROR A")));
  }

  @Test
  void noticesChangesOnDiskWhenTheWindowComesBack() throws Exception {
    Path other = Files.writeString(folder.resolve("other.paging"), "pager {");
    WorkbenchDriver.open(folder.resolve("a.paging"), "");
    expect("other.paging:1");
    Files.move(other, folder.resolve("moved.paging"));
    WorkbenchDriver.page()
        .getWorkbenchWindow()
        .getShell()
        .notifyListeners(SWT.Activate, new Event());
    expect("moved.paging:1");
  }
}
