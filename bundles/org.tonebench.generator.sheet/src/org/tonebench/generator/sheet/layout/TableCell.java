package org.tonebench.generator.sheet.layout;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.generator.sheet.font.Typeface;

/** One cell of a table: lines of text, each in its own style. */
public record TableCell(List<CellLine> lines) {
  public static final TableCell EMPTY = new TableCell(List.of());

  /** A line of a cell; a long one wraps. */
  public record CellLine(CellStyle style, String text) {
    double points(String part) {
      return style.face.width(part) * style.points;
    }
  }

  /** How a line is set. The style sheet has a class of each name, with the same size. */
  public enum CellStyle {
    PLAIN(Typeface.TEXT, 9),
    STRONG(Typeface.BOLD, 9),
    ASIDE(Typeface.TEXT, 8),
    KEYS(Typeface.KEYS, 9.5);

    private final Typeface face;
    private final double points;

    CellStyle(Typeface face, double points) {
      this.face = face;
      this.points = points;
    }

    public String css() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The text in at most so many lines, none wider than {@code widthPoints}. */
    Stream<CellLine> fitted(String text, double widthPoints, int most) {
      return face.lines(text, widthPoints / points, most).stream()
          .map(line -> new CellLine(this, line));
    }
  }

  public static TableCell of(String text) {
    return of(CellStyle.PLAIN, text);
  }

  public static TableCell of(CellStyle style, String text) {
    return text.isBlank() ? EMPTY : new TableCell(List.of(new CellLine(style, text)));
  }

  /** With a further line, unless that is empty. */
  public TableCell and(CellStyle style, String text) {
    return text.isBlank()
        ? this
        : new TableCell(
            Stream.concat(lines.stream(), Stream.of(new CellLine(style, text))).toList());
  }

  /** An empty cell takes as much memory to lay out as a line. */
  static int lineCount(List<List<TableCell>> rows) {
    return rows.stream()
        .flatMap(List::stream)
        .mapToInt(cell -> Math.max(1, cell.lines.size()))
        .sum();
  }

  /** Rows in runs of about so many lines. */
  static Stream<List<List<TableCell>>> runsOf(List<List<TableCell>> rows, int lines) {
    int runs = lineCount(rows) / lines + 1;
    int length = rows.size() / runs + 1;
    return IntStream.iterate(0, from -> from == 0 || from < rows.size(), from -> from + length)
        .mapToObj(from -> rows.subList(from, Math.min(rows.size(), from + length)));
  }
}
