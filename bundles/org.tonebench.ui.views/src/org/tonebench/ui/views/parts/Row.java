package org.tonebench.ui.views.parts;

import java.util.List;

/** One line of a table, and what a click on it does. */
public record Row(List<String> cells, Runnable click) {
  public static Row of(String... cells) {
    return new Row(List.of(cells), () -> {});
  }

  public Row onClick(Runnable action) {
    return new Row(cells, action);
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
