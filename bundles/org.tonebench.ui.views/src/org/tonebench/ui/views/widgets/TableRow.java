package org.tonebench.ui.views.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.tonebench.base.Decimals;
import org.tonebench.signal.air.PagerCode;

/** One line of a table, and what a click on it does. */
public record TableRow(List<String> cells, Runnable click) {
  public static TableRow of(String... cells) {
    return new TableRow(List.of(cells), () -> {});
  }

  /** A code's tones in hertz, as one cell. */
  public static String tones(PagerCode code) {
    return code.tones().stream()
        .map(tone -> Decimals.text(tone.hertz(), 1, 3))
        .collect(Collectors.joining("  "));
  }

  public TableRow onClick(Runnable action) {
    return new TableRow(cells, action);
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
