package org.tonebench.ui.views.widgets;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tonebench.ui.VirtualTables;

/**
 * Lets the user tick names in a list that is too long for a menu. They keep the order of ticking.
 */
final class NamePicker extends Dialog {
  private final List<String> names;
  private final Set<String> ticked;
  private final boolean several;
  private List<String> shown;

  NamePicker(Shell parent, List<String> names, List<String> ticked, boolean several) {
    super(parent);
    this.names = names;
    this.ticked = new LinkedHashSet<>(ticked);
    this.several = several;
    shown = names;
  }

  Optional<String> ask() {
    return open() == OK ? Optional.of(String.join(", ", ticked)) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Choose");
    var area = (Composite) super.createDialogArea(parent);
    var filter = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    WidgetLayouts.stretch(filter);
    Table table = VirtualTables.create(area, SWT.SINGLE | SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(320, 320).applyTo(table);
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < shown.size()) {
            ((TableItem) event.item).setText(shown.get(event.index));
            ((TableItem) event.item).setChecked(ticked.contains(shown.get(event.index)));
          }
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK
              && event.item instanceof TableItem item
              && !ticked.remove(item.getText())) {
            if (!several) {
              ticked.clear();
            }
            ticked.add(item.getText());
            table.clearAll();
          }
        });
    filter.addListener(
        SWT.Modify,
        event -> {
          String part = filter.getText().toLowerCase(Locale.ROOT);
          table.setItemCount(0);
          shown =
              names.stream().filter(name -> name.toLowerCase(Locale.ROOT).contains(part)).toList();
          table.setItemCount(shown.size());
        });
    table.setItemCount(shown.size());
    return area;
  }
}
