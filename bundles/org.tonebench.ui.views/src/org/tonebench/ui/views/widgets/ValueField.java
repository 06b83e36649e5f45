package org.tonebench.ui.views.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.tonebench.dsl.ide.edit.TypedValues;
import org.tonebench.dsl.ide.form.FormField;

/** The text of a form's field, with completion, and with a button that drops its choices down. */
public final class ValueField {
  private static final int LONGEST_MENU = 60;

  private final Composite control;
  private final Text text;
  private final Supplier<FormField> field;
  private final Runnable done;

  /**
   * Makes the controls.
   *
   * @param field gives the field as it now stands
   * @param done runs when the user has picked a whole value
   */
  public ValueField(Composite parent, Supplier<FormField> field, Runnable done) {
    this.field = field;
    this.done = done;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
    text = new Text(control, SWT.BORDER);
    WidgetLayouts.stretch(text);
    if (field.get().kind() != FormField.FieldKind.TEXT) {
      new TextCompletion(text, isList(), typed -> field.get().choices().apply(typed), done);
      WidgetLayouts.menuButton(control, "", "Choose", this::fill).setText("▾");
      control.setTabList(new Control[] {text});
    }
  }

  public Composite control() {
    return control;
  }

  public Text text() {
    return text;
  }

  private boolean isList() {
    return field.get().kind() == FormField.FieldKind.LIST;
  }

  private void fill(Menu menu) {
    List<String> choices = field.get().choices().apply("");
    List<String> chosen = isList() ? TypedValues.items(text.getText()) : List.of();
    if (choices.isEmpty()) {
      WidgetLayouts.item(menu, "There are none yet", () -> {});
      menu.getItem(0).setEnabled(false);
    } else if (choices.size() > LONGEST_MENU) {
      // The menu stays empty, and so does not open.
      menu.getDisplay().asyncExec(() -> pick(choices, chosen));
      return;
    }
    for (String choice : choices) {
      var item = new MenuItem(menu, isList() ? SWT.CHECK : SWT.PUSH);
      item.setText(choice.replace("&", "&&").replaceFirst(" $", " …"));
      item.setSelection(chosen.contains(choice));
      item.addListener(
          SWT.Selection,
          event -> {
            List<String> next = new ArrayList<>(chosen);
            if (!next.remove(choice)) {
              next.add(choice);
            }
            take(String.join(", ", next));
          });
    }
  }

  private void pick(List<String> choices, List<String> chosen) {
    if (!text.isDisposed()) {
      new NamePicker(text.getShell(), choices, chosen, isList())
          .ask()
          .filter(any -> !text.isDisposed())
          .ifPresent(this::take);
    }
  }

  /** A choice that ends in a blank is the start of a value, which the user goes on with. */
  private void take(String value) {
    text.setText(value);
    if (value.endsWith(" ")) {
      text.setFocus();
      text.setSelection(value.length());
    } else {
      done.run();
    }
  }
}
