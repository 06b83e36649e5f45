package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.widgets.RowTable;

@ExtendWith(WorkbenchDriver.class)
class DirectoryViewTest {
  @TempDir Path folder;

  @Test
  void followsTheTextAndSelectsInIt() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver directory = ViewDriver.ofView("directory");
    assertEquals("410.8  296.5", directory.column(3).get(0));
    assertEquals(List.of("542", "552", "237", "322"), directory.column(4));
    WorkbenchDriver.replace(editor, "Chief", "Marshal");
    assertEquals(List.of("Station1", "Station2", "Marshal", "AllStations"), directory.column(0));
    directory.clickRow(2);
    assertEquals("Marshal", WorkbenchDriver.selected(editor));
  }

  @Test
  void sortsFiltersAndCopiesTenThousandRows() throws Exception {
    WorkbenchDriver.open(
        folder.resolve("a.paging"),
        IntStream.rangeClosed(1, 10_000)
            .mapToObj(n -> "pager P" + n + " \"=" + n + "\" { pocsag " + (100_000 + n) + " }\n")
            .collect(Collectors.joining()));
    ViewDriver directory = ViewDriver.ofView("directory");
    assertEquals(10_000, directory.table().getItemCount());
    directory.table().getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals("P2", directory.table().getItem(1).getText());
    directory.table().getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals("P10000", directory.table().getItem(0).getText());
    directory.all(Text.class).get(0).setText("POCSAG p999");
    assertEquals(11, directory.table().getItemCount());
    directory.assertSays("11 of 10000 rows");
    directory.clickRow(10);
    assertTrue(
        ((RowTable) directory.table().getData()).selectedText().startsWith("P999\t'=999\tpocsag "));
  }

  @Test
  void worksOnlyWhileInSight() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver directory = ViewDriver.ofView("directory");
    Table table = directory.table();
    ViewDriver.ofView("device");
    WorkbenchDriver.replace(editor, "pager Chief", "pager Cook { two-tone MotB 123 } pager Chief");
    ViewDriver.idle();
    assertEquals(4, table.getItemCount());
    assertEquals(5, ViewDriver.ofView("directory").table().getItemCount());
  }

  @Test
  void saysWhatToDoWhenNoSystemIsOpen() throws Exception {
    assertTrue(
        ViewDriver.ofView("directory").spots().get(0).name().startsWith("No system is open"));
  }

  @Test
  void aViewThatHasTheWholeWindowKeepsItWhenARowIsClicked() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), "pager Al { dtmf 12 }");
    ViewDriver directory = ViewDriver.ofView("directory");
    IWorkbenchPage page = WorkbenchDriver.page();
    IWorkbenchPartReference view = page.getActivePartReference();
    page.setPartState(view, IWorkbenchPage.STATE_MAXIMIZED);
    try {
      int width = directory.table().getSize().x;
      directory.table().setSelection(0);
      directory.table().notifyListeners(SWT.Selection, new Event());
      assertEquals("Al", WorkbenchDriver.selected(editor));
      assertEquals(width, directory.table().getSize().x);
    } finally {
      page.setPartState(view, IWorkbenchPage.STATE_RESTORED);
    }
  }
}
