package org.tonebench.ui.views.properties;

import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.dsl.ide.form.FormField;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.widgets.ValueField;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** One line of the Properties form: a label, the value, its range, and where it comes from. */
final class FieldRow {
  static final int COLUMNS = 4;

  private final Control input;
  private final Label label;
  private final CLabel takes;
  private final CLabel origin;
  private final BiPredicate<String, String> writer;
  private FormField field;

  /** The text that was last shown or written, which needs no writing. */
  private String settled = "";

  /**
   * Makes the controls.
   *
   * @param writer writes a value for a key, and tells whether it could
   * @param explain shows a field's help
   */
  FieldRow(
      Composite grid,
      FormField first,
      BiPredicate<String, String> writer,
      Consumer<String> explain) {
    field = first;
    this.writer = writer;
    label = WidgetLayouts.label(grid, first.label());
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(label);
    if (first.kind() == FormField.FieldKind.FLAG) {
      var box = new Button(grid, SWT.CHECK);
      box.addListener(
          SWT.Selection,
          event ->
              box.setSelection(
                  writer.test(field.key(), box.getSelection() ? "yes" : "") == box.getSelection()));
      input = box;
    } else {
      var value = new ValueField(grid, () -> field, this::write);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(200, SWT.DEFAULT)
          .applyTo(value.control());
      input = value.text();
      input.addListener(SWT.DefaultSelection, event -> write());
      input.addListener(SWT.FocusOut, event -> write());
      input.addListener(
          SWT.Traverse,
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
              value.text().setText(settled);
            }
          });
    }
    input.addListener(SWT.FocusIn, event -> explain.accept(field.help()));
    origin = new CLabel(grid, SWT.LEFT);
    GridDataFactory.swtDefaults().hint(74, SWT.DEFAULT).applyTo(origin);
    takes = new CLabel(grid, SWT.LEFT);
    GridDataFactory.swtDefaults().hint(300, SWT.DEFAULT).applyTo(takes);
  }

  Control input() {
    return input;
  }

  /** A value that is not written is shown in grey. What the user is typing stays. */
  void show(FormField next, boolean sameElement) {
    field = next;
    boolean written = next.origin() == ValueOrigin.WRITTEN;
    if (input instanceof Text text) {
      boolean typing = sameElement && text.isFocusControl() && !text.getText().equals(settled);
      settled = written ? next.value() : "";
      if (!typing && !text.getText().equals(settled)) {
        text.setText(settled);
      }
      text.setMessage(written ? "" : next.value());
    } else {
      ((Button) input).setSelection(written);
    }
    label.setToolTipText(UserNotices.wrapped(next.help()).replace("&", "&&"));
    WidgetLayouts.say(takes, next.takes());
    origin.setText(next.value().isEmpty() ? "" : next.origin().name().toLowerCase(Locale.ROOT));
    PropertiesView.iconOf(next.problems())
        .ifPresentOrElse(origin::setImage, () -> origin.setImage(null));
    origin.setToolTipText(
        next.problems().stream()
            .map(problem -> UserNotices.wrapped(UserNotices.sentence(problem.message())))
            .collect(Collectors.joining("\n")));
  }

  private void write() {
    if (input instanceof Text text && !text.isDisposed() && !text.getText().equals(settled)) {
      String before = settled;
      settled = text.getText();
      if (!writer.test(field.key(), settled)) {
        settled = before;
      }
    }
  }
}
