package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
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
                .filter(place -> !place.isEmpty())
                .toList()
                .equals(List.of(places)));
  }

  private static void showOtherSystems(boolean shown) throws PartInitException {
    IViewPart view = WorkbenchDriver.page().showView(VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    IAction others =
        ((ActionContributionItem) view.getViewSite().getActionBars().getMenuManager().getItems()[0])
            .getAction();
    others.setChecked(shown);
    others.run();
  }

  @AfterEach
  void hideOtherSystems() throws PartInitException {
    showOtherSystems(false);
  }

  @Test
  void keepsToTheSystemThatIsBeingEdited() throws Exception {
    Files.writeString(folder.resolve("part.paging"), "pager P { two-tone MotC 012 }");
    WorkbenchDriver.open(folder.resolve("other.paging"), "pager {");
    expect("other.paging:1");
    WorkbenchDriver.open(folder.resolve("main.paging"), "import \"part.paging\"");
    expect("part.paging:1");
    showOtherSystems(true);
    expect("other.paging:1", "part.paging:1");
  }

  @Test
  void aLongMessageIsShownWhole() throws Exception {
    PagingEditor editor =
        WorkbenchDriver.open(
            folder.resolve("a.paging"),
            "pager TheChiefOfTheDepartment { two-tone MotB 542 }\npager TheDeputyOfTheDepartment { two-tone MotB 542 }");
    expect("a.paging:2");
    Table table = EditorDriver.table(VIEW);
    List<String> lines = Stream.of(table.getItems()).map(item -> item.getText(0)).toList();
    assertEquals(editor.findings().get(0).message(), String.join(" ", lines));
    var gc = new GC(table);
    lines.forEach(
        line -> assertTrue(gc.stringExtent(line).x + 20 < table.getColumn(0).getWidth(), line));
    gc.dispose();
  }

  @Test
  void coversAnUnopenedFileAndOpensItOnAClick() throws Exception {
    showOtherSystems(true);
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
    showOtherSystems(true);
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
