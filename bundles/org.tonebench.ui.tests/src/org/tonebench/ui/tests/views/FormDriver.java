package org.tonebench.ui.tests.views;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.tonebench.ui.tests.WorkbenchDriver;

/** Works the fields of the Add dialogs and of Properties, as a user would. */
record FormDriver(ViewDriver form) {
  /** Adds a declaration from the menu, with a label and then a value for each field. */
  static void add(String kind, String title, String... fields) throws Exception {
    ViewDriver.converse(
        "add",
        Map.of("kind", kind),
        "Add " + title,
        dialog -> new FormDriver(dialog).finish(fields));
  }

  void finish(String... fields) {
    for (int at = 0; at < fields.length; at += 2) {
      text(fields[at]).setText(fields[at + 1]);
    }
    form.press("Finish");
  }

  Text text(String label) {
    ViewDriver.idle();
    return (Text) form.field(label, Composite.class).getChildren()[0];
  }

  void enter(String label, String value) {
    Text text = text(label);
    text.setText(value);
    text.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Picks from the choices that a field drops down. */
  void pick(String label, String choice) {
    new ViewDriver(text(label).getParent()).pick("▾", choice);
  }

  void tick(String label) {
    ViewDriver.idle();
    Button box = form.field(label, Button.class);
    box.setSelection(!box.getSelection());
    box.notifyListeners(SWT.Selection, new Event());
  }

  /** Types into a cell of the directory, and presses Enter. */
  static void typeInCell(ViewDriver directory, int row, String heading, String value) {
    Table table = directory.table();
    table.setSelection(row);
    Stream.of(table.getColumns()).forEach(any -> press(table, SWT.ARROW_LEFT));
    Stream.of(table.getColumns())
        .takeWhile(column -> !column.getText().equals(heading))
        .forEach(any -> press(table, SWT.ARROW_RIGHT));
    press(table, SWT.F2);
    Text editor = WorkbenchDriver.controls(table, Text.class).get(0);
    editor.setText(value);
    editor.notifyListeners(SWT.DefaultSelection, new Event());
  }

  static void press(Control control, int... keys) {
    for (int key : keys) {
      var event = new Event();
      event.keyCode = key;
      event.character = key == ' ' ? ' ' : 0;
      control.notifyListeners(SWT.KeyDown, event);
    }
  }
}
