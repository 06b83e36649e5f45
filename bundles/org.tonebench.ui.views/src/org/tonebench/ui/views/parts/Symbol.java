package org.tonebench.ui.views.parts;

import java.util.Locale;
import java.util.stream.IntStream;

/** The marks that the drawings share. Each differs in shape as well as in colour. */
public enum Symbol {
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

  public Ink ink() {
    return ink;
  }

  public String meaning() {
    return name().toLowerCase(Locale.ROOT);
  }

  public void draw(Pen pen, int x, int y) {
    pen.polygon(
        ink,
        IntStream.range(0, corners.length).map(i -> corners[i] + (i % 2 == 0 ? x : y)).toArray());
  }
}
