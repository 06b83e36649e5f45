package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tonebench.ui.VirtualTables;

@ExtendWith(WorkbenchDriver.class)
class VirtualTablesTest {
  @Test
  void emptyingATableThatHasTheFocusLeavesNoItemForAThemeToCrashOn() {
    var shell = new Shell(WorkbenchDriver.page().getWorkbenchWindow().getShell().getDisplay());
    try {
      shell.setLayout(new FillLayout());
      Table table = VirtualTables.create(shell, SWT.SINGLE);
      List<Widget> made = new ArrayList<>();
      table.addListener(SWT.SetData, event -> made.add(event.item));
      table.setItemCount(40);
      shell.open();
      table.setFocus();
      WorkbenchDriver.waitUntil("rows are drawn", () -> !made.isEmpty());
      WorkbenchDriver.settle();
      int drawn = made.size();
      table.setItemCount(0);
      assumeTrue(made.size() > drawn, "the window system asks for no row that it removes");
      WorkbenchDriver.settle();
      assertEquals(0, made.stream().filter(item -> !item.isDisposed()).count());
    } finally {
      shell.dispose();
    }
  }
}
