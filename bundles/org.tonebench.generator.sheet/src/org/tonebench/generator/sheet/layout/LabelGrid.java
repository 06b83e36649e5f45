package org.tonebench.generator.sheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Labels of one size to cut out, row by row.
 *
 * @param heightPoints enough for the fullest label
 */
public record LabelGrid(List<List<TableCell>> rows, int heightPoints) implements PageElement {
  /** The most lines that a label can have. */
  public static final int MOST_LINES = 12;

  private static final int ACROSS = 3;
  private static final int FEWEST_LINES = 5;
  private static final int LINE_POINTS = 12;
  private static final int TITLE_LINES = 2;
  private static final double TEXT_POINTS = PageBox.AREA_WIDTH_POINTS / ACROSS - 16;

  /** Each label's first line is its title. Whatever would overflow a label is shortened. */
  public static LabelGrid of(List<TableCell> labels) {
    int lines =
        labels.stream()
            .mapToInt(label -> Math.min(MOST_LINES, label.lines().size()))
            .reduce(FEWEST_LINES, Math::max);
    List<List<TableCell>> rows = new ArrayList<>();
    for (int first = 0; first < labels.size(); first += ACROSS) {
      rows.add(
          IntStream.range(first, first + ACROSS)
              .mapToObj(i -> i < labels.size() ? fitted(labels.get(i), lines) : TableCell.EMPTY)
              .toList());
    }
    return new LabelGrid(rows, lines * LINE_POINTS);
  }

  @Override
  public int lineCount() {
    return TableCell.lineCount(rows);
  }

  @Override
  public List<PageElement> pieces(int lines) {
    return TableCell.runsOf(rows, lines)
        .<PageElement>map(run -> new LabelGrid(run, heightPoints))
        .toList();
  }

  private static TableCell fitted(TableCell label, int most) {
    List<TableCell.CellLine> lines = new ArrayList<>();
    int left = label.lines().size();
    for (TableCell.CellLine line : label.lines()) {
      int room = Math.max(1, Math.min(TITLE_LINES, most - lines.size() - --left));
      line.style().fitted(line.text(), TEXT_POINTS, room).forEach(lines::add);
    }
    return new TableCell(lines.stream().limit(most).toList());
  }
}
