package org.tonebench.ui.views.drawing;

import java.util.Locale;
import java.util.stream.IntStream;

/** The symbols that the drawings share. Each differs in shape as well as in colour. */
public enum StateSymbol {
  PAGER(ThemeColour.USED, -2, -2, 3, -2, 3, 3, -2, 3),
  GROUP(ThemeColour.GROUP, 0, -4, 4, 0, 0, 4, -4, 0),
  WARNING(ThemeColour.WARNING, 0, -5, 5, 4, -5, 4),
  ERROR(
      ThemeColour.ERROR,
      -5,
      -3,
      -3,
      -5,
      0,
      -2,
      3,
      -5,
      5,
      -3,
      2,
      0,
      5,
      3,
      3,
      5,
      0,
      2,
      -3,
      5,
      -5,
      3,
      -2,
      0);

  private final ThemeColour colour;
  private final int[] corners;

  StateSymbol(ThemeColour colour, int... corners) {
    this.colour = colour;
    this.corners = corners;
  }

  public ThemeColour colour() {
    return colour;
  }

  public String meaning() {
    return name().toLowerCase(Locale.ROOT);
  }

  public void draw(ShapePainter painter, int x, int y) {
    painter.polygon(
        colour,
        IntStream.range(0, corners.length).map(i -> corners[i] + (i % 2 == 0 ? x : y)).toArray());
  }
}
