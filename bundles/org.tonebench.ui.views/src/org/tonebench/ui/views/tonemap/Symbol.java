package org.tonebench.ui.views.tonemap;

import java.util.Locale;
import java.util.stream.IntStream;
import org.tonebench.analysis.Target;
import org.tonebench.ui.views.parts.Ink;
import org.tonebench.ui.views.parts.Pen;

/** What stands in the middle of a tolerance box. Each differs in shape as well as in colour. */
enum Symbol {
  PAGER(Ink.USED, -2, -2, 3, -2, 3, 3, -2, 3),
  GROUP(Ink.GROUP, 0, -4, 4, 0, 0, 4, -4, 0),
  WARNING(Ink.WARNING, 0, -5, 5, 4, -5, 4),
  ERROR(
      Ink.ERROR, -5, -3, -3, -5, 0, -2, 3, -5, 5, -3, 2, 0, 5, 3, 3, 5, 0, 2, -3, 5, -5, 3, -2, 0);

  private final Ink ink;
  private final int[] corners;

  Symbol(Ink ink, int... corners) {
    this.ink = ink;
    this.corners = corners;
  }

  static Symbol of(Mark mark) {
    return mark.clash()
        .map(found -> found.isError() ? ERROR : WARNING)
        .orElse(mark.target().kind() == Target.Kind.GROUP ? GROUP : PAGER);
  }

  Ink ink() {
    return ink;
  }

  String meaning() {
    return name().toLowerCase(Locale.ROOT);
  }

  void draw(Pen pen, int x, int y) {
    pen.polygon(
        ink,
        IntStream.range(0, corners.length).map(i -> corners[i] + (i % 2 == 0 ? x : y)).toArray());
  }
}
