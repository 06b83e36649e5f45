package org.tonebench.ui.views.directory;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.ide.form.DirectoryColumn;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.system.Pageable;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.TextCompletion;

/** Gives the directory's table a cursor, and an editor for the cell under it. */
final class CellEditing {
  private final Table table;
  private final TableEditor editor;
  private final Supplier<DirectoryTable> listing;
  private final RowActions actions;
  private int column;

  CellEditing(Table table, Supplier<DirectoryTable> listing, RowActions actions) {
    this.table = table;
    this.listing = listing;
    this.actions = actions;
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(SWT.MouseDown, event -> point(new Point(event.x, event.y)));
    table.addListener(
        SWT.DefaultSelection, event -> table.getDisplay().asyncExec(() -> open(Optional.empty())));
    table.addListener(SWT.KeyDown, this::key);
    table.addListener(SWT.PaintItem, this::paintCursor);
  }

  int column() {
    return column;
  }

  /** The open editor, if there is one. */
  Optional<Text> text() {
    return editor.getEditor() instanceof Text text && !text.isDisposed()
        ? Optional.of(text)
        : Optional.empty();
  }

  void moveTo(int wanted) {
    column = Math.max(0, Math.min(table.getColumnCount() - 1, wanted));
    table.showColumn(table.getColumn(column));
    table.redraw();
  }

  /** Opens the editor on the selected row, with what is written there or with a first letter. */
  void open(Optional<String> start) {
    if (!table.isDisposed() && table.getSelectionIndex() >= 0) {
      int row = table.getSelectionIndex();
      actions.run(() -> open(row, listing.get().rows().get(row).cell(0), start));
    }
  }

  private String open(int row, String name, Optional<String> start) {
    text().ifPresent(Text::dispose);
    String heading = listing.get().headings().get(column);
    DirectoryColumn edited =
        DirectoryColumn.headed(heading)
            .orElseThrow(() -> new Refusal("the column " + heading + " follows from the others"));
    ParsedSystem parsed = ViewEdits.current();
    Pageable element = RowActions.named(parsed, name);
    if (!edited.appliesTo(element.eClass())) {
      throw new Refusal(name + " has no " + heading.toLowerCase(Locale.ROOT) + " of its own");
    }
    String before = edited.typed(parsed, element);
    var text = new Text(table, SWT.NONE);
    text.setBackground(ThemeColour.PAPER.on(table));
    text.setForeground(ThemeColour.TEXT.on(table));
    var cell = new OpenCell(text, row, name, edited, before);
    var completion =
        new TextCompletion(
            text,
            edited.isList(),
            edited.choices(parsed, Optional.of(element)),
            () -> close(cell, 0));
    text.addListener(SWT.DefaultSelection, event -> close(cell, 0));
    text.addListener(SWT.Traverse, event -> traverse(cell, event, completion.isOpen()));
    text.addListener(SWT.FocusOut, event -> leaveLater(cell, completion));
    text.setText(start.orElse(before));
    editor.setEditor(text, table.getItem(row), column);
    text.setFocus();
    text.setSelection(start.isEmpty() ? 0 : text.getCharCount(), text.getCharCount());
    return "";
  }

  private record OpenCell(Text text, int row, String name, DirectoryColumn column, String before) {}

  /** The list of choices takes the focus for a click, which must not end the editing. */
  private void leaveLater(OpenCell cell, TextCompletion completion) {
    table
        .getDisplay()
        .asyncExec(
            () -> {
              if (!cell.text().isDisposed()
                  && !cell.text().isFocusControl()
                  && !completion.isOpen()) {
                write(cell);
                cell.text().dispose();
              }
            });
  }

  private void traverse(OpenCell cell, Event event, boolean completing) {
    if (event.detail == SWT.TRAVERSE_ESCAPE && event.doit && !completing) {
      event.detail = SWT.TRAVERSE_NONE;
      table.setFocus();
      cell.text().dispose();
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
      close(cell, step);
    }
  }

  /**
   * A value that is refused stays in the editor. A step goes on to the next cell that is editable.
   */
  private void close(OpenCell cell, int step) {
    if (cell.text().isDisposed() || !write(cell)) {
      return;
    }
    String name =
        cell.column() == DirectoryColumn.NAME ? cell.text().getText().strip() : cell.name();
    table.setFocus();
    cell.text().dispose();
    List<String> headings = listing.get().headings();
    for (int next = column + step; step != 0 && next >= 0 && next < headings.size(); next += step) {
      if (DirectoryColumn.headed(headings.get(next)).isPresent()) {
        moveTo(next);
        actions.run(() -> open(cell.row(), name, Optional.empty()));
        return;
      }
    }
  }

  private boolean write(OpenCell cell) {
    String typed = cell.text().getText();
    return typed.equals(cell.before())
        || actions.run(
            () -> {
              ViewEdits.edit(
                  edit ->
                      cell.column().set(edit, RowActions.named(edit.parsed(), cell.name()), typed));
              return "";
            });
  }

  private void point(Point pointer) {
    TableItem item = table.getItem(pointer);
    for (int at = 0; item != null && at < table.getColumnCount(); at++) {
      if (item.getBounds(at).contains(pointer)) {
        column = at;
        table.redraw();
      }
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      moveTo(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
    } else if (event.keyCode == SWT.F2) {
      open(Optional.empty());
    } else if (event.keyCode == SWT.DEL) {
      actions.delete();
    } else if (event.keyCode == SWT.INSERT && event.stateMask == 0) {
      actions.addRow();
    } else if (event.character > ' ' && (event.stateMask & ~SWT.SHIFT) == 0) {
      open(Optional.of(String.valueOf(event.character)));
    } else {
      return;
    }
    event.doit = false;
  }

  private void paintCursor(Event event) {
    if (event.index == column
        && (event.detail & SWT.SELECTED) != 0
        && table.getSelectionCount() == 1) {
      event.gc.drawRectangle(
          event.x + 1, event.y, table.getColumn(column).getWidth() - 5, event.height - 1);
    }
  }
}
