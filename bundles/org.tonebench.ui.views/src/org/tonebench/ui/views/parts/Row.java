package org.tonebench.ui.views.parts;

import java.util.List;
import java.util.stream.Collectors;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.air.Code;

/** One line of a table, and what a click on it does. */
public record Row(List<String> cells, Runnable click) {
  public static Row of(String... cells) {
    return new Row(List.of(cells), () -> {});
  }

  /** A code's tones in hertz, as one cell. */
  public static String tones(Code code) {
    return code.tones().stream()
        .map(tone -> Decimals.text(tone.hertz(), 1, 3))
        .collect(Collectors.joining("  "));
  }

  public Row onClick(Runnable action) {
    return new Row(cells, action);
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
