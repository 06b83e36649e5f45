package org.tonebench.ui.views.widgets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.ui.views.drawing.ThemeColour;

/** Tab pages, some of which are shown only for systems that have a use for them. */
public final class OptionalTabs {
  private final CTabFolder folder;
  private final Map<Control, String> titles = new LinkedHashMap<>();

  public OptionalTabs(Composite parent, Runnable changed) {
    folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    folder.addListener(SWT.Selection, event -> changed.run());
    // Whenever the view is activated, the theme engine puts the platform's light colours back.
    folder.addListener(
        SWT.Paint,
        event -> {
          if (!ThemeColour.PAPER.on(folder).equals(folder.getSelectionBackground())) {
            folder.setSelectionBackground(ThemeColour.PAPER.on(folder));
            folder.setSelectionForeground(ThemeColour.TEXT.on(folder));
          }
        });
  }

  /** A new page, to be filled as a grid of one column. It has no tab until it is offered. */
  public Composite page(String title) {
    Composite page = WidgetLayouts.column(folder);
    page.setVisible(false);
    titles.put(page, title);
    return page;
  }

  public Control control() {
    return folder;
  }

  /** Lets each control fill its page, and offers that page. */
  public void fillWith(Control... controls) {
    for (Control filling : controls) {
      WidgetLayouts.fill(filling);
      offer(filling.getParent(), true);
    }
  }

  public void offer(Control page, boolean wanted) {
    if (!wanted) {
      tabOf(page).ifPresent(CTabItem::dispose);
      page.setVisible(false);
    } else if (tabOf(page).isEmpty()) {
      long before =
          titles.keySet().stream()
              .takeWhile(other -> other != page)
              .filter(other -> tabOf(other).isPresent())
              .count();
      var tab = new CTabItem(folder, SWT.NONE, (int) before);
      tab.setText(titles.getOrDefault(page, ""));
      tab.setControl(page);
      if (folder.getSelectionIndex() < 0) {
        folder.setSelection(tab);
      }
    }
  }

  public void select(Control page) {
    tabOf(page).ifPresent(folder::setSelection);
  }

  public boolean isSelected(Control page) {
    return tabOf(page).filter(tab -> tab == folder.getSelection()).isPresent();
  }

  private Optional<CTabItem> tabOf(Control page) {
    return Stream.of(folder.getItems()).filter(tab -> tab.getControl() == page).findFirst();
  }
}
