package org.tonebench.ui.views.widgets;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.VirtualTables;

/** A table that creates only the visible rows, and whose rows can be copied into a spreadsheet. */
public final class RowTable {

  private static final int CELLS_MEASURED = 60;
  private static final int WIDEST = 420;
  private static final int PADDING = 22;
  private static final int SHORT_CELL = 30;
  private final Table table;
  private List<String> headings = List.of();
  private List<TableRow> rows = List.of();
  private IntConsumer headingClick = column -> {};

  public RowTable(Composite parent) {
    table = VirtualTables.create(parent, SWT.MULTI);
    table.setData(this);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < rows.size()) {
            ((TableItem) event.item).setText(cellsOf(event.index).toArray(String[]::new));
          }
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionCount() == 1) {
            rows.get(table.getSelectionIndex()).click().run();
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
    table.addListener(SWT.MouseMove, event -> tip(new Point(event.x, event.y)));
    var menu = new Menu(table);
    WidgetLayouts.item(menu, "&Copy", this::copy);
    WidgetLayouts.item(menu, "Select &All", table::selectAll);
    table.setMenu(menu);
  }

  public Table control() {
    return table;
  }

  public void onHeadingClick(IntConsumer action) {
    headingClick = action;
  }

  public void show(List<String> newHeadings, List<TableRow> newRows) {
    boolean sameColumns = newHeadings.equals(headings);
    if (newRows.size() != rows.size()) {
      table.deselectAll();
    }
    // The table may ask for any of its rows at any time, so it never has more than the list.
    table.setItemCount(Math.min(rows.size(), newRows.size()));
    headings = newHeadings;
    rows = newRows;
    if (!sameColumns) {
      makeColumns();
    }
    table.setItemCount(rows.size());
    table.clearAll();
    widenColumns();
  }

  /** The selected rows, or all where none is, with tabs between cells. */
  public String selectedText() {
    boolean all = table.getSelectionCount() == 0 || table.getSelectionCount() == rows.size();
    IntStream chosen =
        all ? IntStream.range(0, rows.size()) : IntStream.of(table.getSelectionIndices()).sorted();
    return Stream.concat(
            all ? Stream.of(headings) : Stream.<List<String>>empty(),
            chosen.mapToObj(this::cellsOf))
        .map(
            cells ->
                cells.stream().map(RowTable::asText).collect(Collectors.joining("\t"))
                    + System.lineSeparator())
        .collect(Collectors.joining());
  }

  public void copy() {
    var clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {selectedText()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** A spreadsheet would run a pasted cell that starts like a formula. */
  private static String asText(String cell) {
    return cell.matches("[-=+@].+") ? "'" + cell : cell;
  }

  /** A cell that is cut short can be read in its tooltip. */
  private void tip(Point pointer) {
    TableItem item = table.getItem(pointer);
    String text =
        item == null
            ? ""
            : IntStream.range(0, headings.size())
                .filter(column -> item.getBounds(column).contains(pointer))
                .mapToObj(item::getText)
                .filter(cell -> cell.length() > SHORT_CELL)
                .findFirst()
                .orElse("")
                .replace("&", "&&");
    if (!text.equals(table.getToolTipText())) {
      table.setToolTipText(text);
    }
  }

  private List<String> cellsOf(int row) {
    return IntStream.range(0, headings.size())
        .mapToObj(column -> SourceSyntax.oneLine(rows.get(row).cell(column)))
        .toList();
  }

  private void makeColumns() {
    while (table.getColumnCount() > headings.size()) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < headings.size()) {
      int index = table.getColumnCount();
      new TableColumn(table, SWT.LEFT)
          .addListener(SWT.Selection, event -> headingClick.accept(index));
    }
    for (int i = 0; i < headings.size(); i++) {
      table.getColumn(i).setText(headings.get(i).replace("&", "&&"));
      table.getColumn(i).setWidth(PADDING);
    }
  }

  /** The cells with the most letters, of which one is the widest, or nearly. */
  private Stream<String> longest(int column) {
    int most = rows.stream().mapToInt(row -> row.cell(column).length()).max().orElse(0);
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> cell.length() >= most * 4 / 5)
        .limit(CELLS_MEASURED)
        .map(cell -> cell + " ".repeat(2 * (most - cell.length())));
  }

  private void widenColumns() {
    var gc = new GC(table);
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      int width =
          Stream.concat(Stream.of(headings.get(i) + "  "), longest(column))
              .mapToInt(text -> gc.stringExtent(text).x + PADDING)
              .max()
              .orElse(0);
      width = i == headings.size() - 1 ? width : Math.min(WIDEST, width);
      if (width > table.getColumn(i).getWidth()) {
        table.getColumn(i).setWidth(width);
      }
    }
    gc.dispose();
  }
}
