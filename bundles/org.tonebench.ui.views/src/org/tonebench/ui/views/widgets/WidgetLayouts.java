package org.tonebench.ui.views.widgets;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.tonebench.model.text.SourceSyntax;

/** The few ways in which the views lay out ordinary controls. */
public final class WidgetLayouts {
  private WidgetLayouts() {}

  /** A row of controls across the top of a grid. */
  public static Composite bar(Composite parent, int columns) {
    var bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(4, 2).spacing(6, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  /** A grid of one column with no margins. */
  public static Composite column(Composite parent) {
    var column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    return column;
  }

  /** A line of text that takes the room that is left in its bar, and is cut short to fit. */
  public static CLabel caption(Composite bar) {
    var label = new CLabel(bar, SWT.LEFT);
    GridDataFactory.fillDefaults().grab(true, false).hint(20, SWT.DEFAULT).applyTo(label);
    return label;
  }

  public static void say(CLabel label, String text) {
    label.setText(SourceSyntax.oneLine(text).replace("&", "&&"));
  }

  public static Label label(Composite parent, String text) {
    var label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  public static Button button(Composite parent, String text, String tip, Runnable action) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A button that drops a menu down, which {@code items} fills each time. */
  public static Button menuButton(Composite parent, String text, String tip, Consumer<Menu> items) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text + " ▾");
    button.setToolTipText(tip);
    var menu = new Menu(button);
    button.setMenu(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          items.accept(menu);
        });
    button.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(button.toDisplay(0, button.getSize().y));
          menu.setVisible(true);
        });
    return button;
  }

  /** Gives a control the width that is left in its row. */
  public static void stretch(Control control) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(20, SWT.DEFAULT)
        .applyTo(control);
  }

  public static int lineHeight(Control control) {
    var gc = new GC(control);
    int height = gc.getFontMetrics().getHeight();
    gc.dispose();
    return height;
  }

  public static void fill(Control control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(20, 20).applyTo(control);
  }

  /** Shows a control of a grid, or hides it and gives its room to the others. */
  public static void present(Control control, boolean present) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    var data = (GridData) control.getLayoutData();
    if (data.exclude == present) {
      data.exclude = !present;
      control.setVisible(present);
      control.getParent().layout(true, true);
    }
  }

  public static void item(Menu menu, String text, Runnable action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
