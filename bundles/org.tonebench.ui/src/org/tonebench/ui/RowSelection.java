package org.tonebench.ui;

import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;

/** Tells when the user picks a row. GTK also selects one whenever a table gets the focus. */
public final class RowSelection {
  private static final Set<Integer> KEYS =
      Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN, SWT.HOME, SWT.END);

  private RowSelection() {}

  public static void follow(Table table, Runnable picked) {
    table.addListener(SWT.MouseUp, event -> picked.run());
    table.addListener(
        SWT.KeyUp,
        event -> {
          if (KEYS.contains(event.keyCode)) {
            picked.run();
          }
        });
  }
}
