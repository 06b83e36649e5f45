package org.tonebench.generator.sheet.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;

/**
 * A table whose head is repeated on each page.
 *
 * @param ticked whether each row starts with a box to tick
 */
public record PagedTable(List<String> headings, List<List<TableCell>> rows, boolean ticked)
    implements PageElement {
  private static final double PADDING_POINTS = 10;
  private static final double TICK_POINTS = 22;
  private static final int MOST_UNSPLIT_ROWS = 12;
  private static final double HANDWRITING_POINTS = 70;

  /** A word longer than this is broken before other columns are squeezed for it. */
  private static final double LONGEST_WORD_POINTS = 130;

  /** Short rows are filled up with empty cells, so that every row has the same columns. */
  public PagedTable {
    int columns = Math.max(headings.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    headings = headings.isEmpty() ? headings : filled(headings, columns, "");
    rows = rows.stream().map(row -> filled(row, columns, TableCell.EMPTY)).toList();
  }

  public static PagedTable of(List<String> headings, List<List<TableCell>> rows) {
    return new PagedTable(headings, rows, false);
  }

  public static PagedTable toTick(List<String> headings, List<List<TableCell>> rows) {
    return new PagedTable(headings, rows, true);
  }

  /** Whether it is moved whole to the next page, and not split. */
  public boolean brief() {
    return rows.size() <= MOST_UNSPLIT_ROWS;
  }

  public boolean headed() {
    return !headings.isEmpty();
  }

  /**
   * Each column's share of the page in percent. Fixed widths keep a long name from clipping a row.
   */
  public List<String> widths() {
    int columns = rows.isEmpty() ? headings.size() : rows.get(0).size();
    List<ColumnWidth> needs = IntStream.range(0, columns).mapToObj(this::need).toList();
    double room = PageBox.AREA_WIDTH_POINTS - (ticked ? TICK_POINTS : 0);
    double least = needs.stream().mapToDouble(ColumnWidth::least).sum();
    double wanted = needs.stream().mapToDouble(ColumnWidth::wanted).sum();
    // Widths are given out from the narrowest column up, so that only long text wraps.
    var points = new double[columns];
    double spare = room - least;
    int waiting = columns;
    for (int column :
        IntStream.range(0, columns)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> needs.get(i).lack()))
            .toList()) {
      ColumnWidth need = needs.get(column);
      double given = Math.min(need.lack(), spare / waiting--);
      spare -= given;
      points[column] =
          least > room
              ? need.least() * room / least
              : wanted < room ? need.wanted() * room / wanted : need.least() + given;
    }
    return DoubleStream.concat(
            ticked ? DoubleStream.of(TICK_POINTS) : DoubleStream.empty(), DoubleStream.of(points))
        .mapToObj(width -> Decimals.text(width / PageBox.AREA_WIDTH_POINTS * 100, 0, 2))
        .toList();
  }

  @Override
  public int lineCount() {
    return TableCell.lineCount(rows);
  }

  @Override
  public List<PageElement> pieces(int lines) {
    return TableCell.runsOf(rows, lines)
        .<PageElement>map(run -> new PagedTable(headings, run, ticked))
        .toList();
  }

  private ColumnWidth need(int column) {
    double word = 0;
    double whole = 0;
    if (headed()) {
      var heading = new TableCell.CellLine(TableCell.CellStyle.STRONG, headings.get(column));
      word = longestWord(heading);
      whole = heading.points(heading.text());
    }
    boolean blank = true;
    for (List<TableCell> row : rows) {
      for (TableCell.CellLine line : row.get(column).lines()) {
        blank = false;
        double length = line.points(line.text());
        word = length > word ? Math.max(word, longestWord(line)) : word;
        whole = Math.max(whole, length);
      }
    }
    return new ColumnWidth(
        Math.min(word, LONGEST_WORD_POINTS) + PADDING_POINTS,
        Math.max(whole, blank ? HANDWRITING_POINTS : 0) + PADDING_POINTS);
  }

  private static double longestWord(TableCell.CellLine line) {
    return Stream.of(line.text().split(" ")).mapToDouble(line::points).max().orElse(0);
  }

  private static <T> List<T> filled(List<T> items, int size, T filler) {
    return items.size() == size
        ? items
        : Stream.concat(items.stream(), Collections.nCopies(size - items.size(), filler).stream())
            .toList();
  }

  /** A column's width in points: with no word broken, and with no line broken. */
  private record ColumnWidth(double least, double wanted) {
    double lack() {
      return wanted - least;
    }
  }
}
