package org.tonebench.generator.sheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Labels of one size to cut out, row by row. */
public record LabelGrid(List<List<TableCell>> rows) implements PageElement {
  private static final int ACROSS = 3;
  private static final int LINES = 5;
  private static final int TITLE_LINES = 2;
  private static final double TEXT_POINTS = PageBox.AREA_WIDTH_POINTS / ACROSS - 16;

  /** Each label's first line is its title. Whatever would overflow a label is shortened. */
  public static LabelGrid of(List<TableCell> labels) {
    List<List<TableCell>> rows = new ArrayList<>();
    for (int first = 0; first < labels.size(); first += ACROSS) {
      rows.add(
          IntStream.range(first, first + ACROSS)
              .mapToObj(i -> i < labels.size() ? fitted(labels.get(i)) : TableCell.EMPTY)
              .toList());
    }
    return new LabelGrid(rows);
  }

  private static TableCell fitted(TableCell label) {
    List<TableCell.CellLine> lines = new ArrayList<>();
    int left = label.lines().size();
    for (TableCell.CellLine line : label.lines()) {
      int room = Math.max(1, Math.min(TITLE_LINES, LINES - lines.size() - --left));
      line.style().fitted(line.text(), TEXT_POINTS, room).forEach(lines::add);
    }
    return new TableCell(lines.stream().limit(LINES).toList());
  }
}
