package org.tonebench.generator.sheet.layout;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tonebench.generator.sheet.font.Typeface;

/** One cell of a table: lines of text, each in its own style. */
public record Cell(List<Line> lines) {
  public static final Cell EMPTY = new Cell(List.of());

  /** A line of a cell; a long one wraps. */
  public record Line(Style style, String text) {
    double points(String part) {
      return style.face.width(part) * style.points;
    }
  }

  /** How a line is set. The style sheet has a class of each name, with the same size. */
  public enum Style {
    PLAIN(Typeface.TEXT, 9),
    STRONG(Typeface.BOLD, 9),
    ASIDE(Typeface.TEXT, 8),
    KEYS(Typeface.KEYS, 9.5);

    private final Typeface face;
    private final double points;

    Style(Typeface face, double points) {
      this.face = face;
      this.points = points;
    }

    public String css() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The text in at most so many lines, none wider than {@code widthPoints}. */
    Stream<Line> fitted(String text, double widthPoints, int most) {
      return face.lines(text, widthPoints / points, most).stream()
          .map(line -> new Line(this, line));
    }
  }

  public static Cell of(String text) {
    return of(Style.PLAIN, text);
  }

  public static Cell of(Style style, String text) {
    return EMPTY.and(style, text);
  }

  /** With a further line, unless that is empty. */
  public Cell and(Style style, String text) {
    return text.isBlank()
        ? this
        : new Cell(Stream.concat(lines.stream(), Stream.of(new Line(style, text))).toList());
  }
}
