package org.tonebench.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Virtual SWT tables, which create only the visible rows. */
public final class VirtualTables {
  private VirtualTables() {}

  /**
   * GTK also asks for a row that it is removing, so a listener must check the index. SWT makes an
   * item for that row and forgets it, and the next change of theme would crash on it.
   *
   * @param selection {@code SWT.SINGLE} or {@code SWT.MULTI}
   */
  public static Table create(Composite parent, int selection) {
    var table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | selection);
    table.addListener(
        SWT.SetData,
        event -> {
          var item = (TableItem) event.item;
          event.display.asyncExec(
              () -> {
                if (!item.isDisposed() && !table.isDisposed() && table.indexOf(item) < 0) {
                  item.dispose();
                }
              });
        });
    return table;
  }
}
