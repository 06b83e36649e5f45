package org.tonebench.ui.views.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.tonebench.ui.WorkbenchWording;
import org.tonebench.ui.WrappedText;

/** A table that creates only the visible rows, and whose rows can be copied into a spreadsheet. */
public final class RowTable {

  /** The key of an item's data that is true where it goes on with the row above. */
  public static final String CONTINUES = "continues";

  private static final int CELLS_MEASURED = 60;
  private static final int WIDEST = 420;
  private static final int PADDING = 22;
  private static final int SHORT_CELL = 30;
  private final Table table;
  private int widest = WIDEST;
  private List<String> headings = List.of();
  private List<TableRow> rows = List.of();
  private IntConsumer headingClick = column -> {};
  private Optional<WrappedText> wrapped = Optional.empty();
  private List<WrappedLine> lines = List.of();

  /** In a table that wraps: one line of a row. */
  private record WrappedLine(int row, List<String> cells, boolean first) {}

  public RowTable(Composite parent) {
    table = VirtualTables.create(parent, SWT.MULTI);
    table.setData(this);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < lines.size()) {
            ((TableItem) event.item).setText(lines.get(event.index).cells().toArray(String[]::new));
            event.item.setData(CONTINUES, !lines.get(event.index).first());
          } else if (event.index >= 0 && event.index < rows.size()) {
            ((TableItem) event.item).setText(cellsOf(event.index).toArray(String[]::new));
          }
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionCount() == 1) {
            rows.get(rowAt(table.getSelectionIndex())).click().run();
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

  /** For messages: the columns fit the table, and a long cell goes on in the lines below it. */
  public RowTable wrapping() {
    wrapped = Optional.of(new WrappedText(table));
    table.addListener(SWT.Resize, event -> wrapped.ifPresent(this::wrap));
    return this;
  }

  /** For a table of many columns: how wide one grows by itself, in pixels. */
  public void limitColumns(int width) {
    widest = width;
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
    wrapped.ifPresentOrElse(
        this::wrap,
        () -> {
          table.setItemCount(rows.size());
          table.clearAll();
          widenColumns();
        });
  }

  private void wrap(WrappedText text) {
    List<List<String>> cells = IntStream.range(0, rows.size()).mapToObj(this::cellsOf).toList();
    int[] wanted =
        IntStream.range(0, headings.size())
            .map(
                column ->
                    PADDING
                        + Stream.concat(Stream.of(headings), cells.stream())
                            .mapToInt(row -> text.widthOf(row.get(column)))
                            .max()
                            .orElse(0))
            .toArray();
    int room = table.getSize().x - table.getVerticalBar().getSize().x - 4;
    int[] widths = room < WIDEST / 2 ? wanted : WrappedText.columns(wanted, room);
    List<WrappedLine> next = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      List<String> own = cells.get(row);
      List<List<String>> parts =
          IntStream.range(0, widths.length)
              .mapToObj(column -> text.lines(own.get(column), widths[column] - PADDING))
              .toList();
      int height = parts.stream().mapToInt(List::size).max().orElse(0);
      for (int line = 0; line < height; line++) {
        int at = line;
        next.add(
            new WrappedLine(
                row,
                parts.stream().map(part -> at < part.size() ? part.get(at) : "").toList(),
                at == 0));
      }
    }
    table.setItemCount(Math.min(table.getItemCount(), next.size()));
    lines = next;
    table.setItemCount(lines.size());
    table.clearAll();
    IntStream.range(0, widths.length)
        .forEach(column -> table.getColumn(column).setWidth(widths[column]));
  }

  private int rowAt(int line) {
    return wrapped.isPresent() ? lines.get(line).row() : line;
  }

  /** The selected rows, or all where none is, with tabs between cells. */
  public String selectedText() {
    boolean all =
        table.getSelectionCount() == 0 || table.getSelectionCount() == table.getItemCount();
    IntStream chosen =
        all
            ? IntStream.range(0, rows.size())
            : IntStream.of(table.getSelectionIndices()).map(this::rowAt).distinct().sorted();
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
        .mapToObj(column -> WorkbenchWording.of(SourceSyntax.oneLine(rows.get(row).cell(column))))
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
      width = i == headings.size() - 1 ? width : Math.min(widest, width);
      if (width > table.getColumn(i).getWidth()) {
        table.getColumn(i).setWidth(width);
      }
    }
    gc.dispose();
  }
}
