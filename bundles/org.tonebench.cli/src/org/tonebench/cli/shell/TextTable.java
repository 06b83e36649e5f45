package org.tonebench.cli.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.model.text.SourceSyntax;

/** Rows in aligned columns. */
public final class TextTable {
  /** One very long cell must not widen every row. */
  private static final int WIDEST = 48;

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable row(String... cells) {
    rows.add(Stream.of(cells).map(SourceSyntax::oneLine).toList());
    return this;
  }

  /** A column that is empty in every row but the first is left out. */
  public void print(CommandStreams terminal) {
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    int[] widths = IntStream.range(0, columns).map(this::width).toArray();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        if (widths[i] > 0) {
          line.append(row.get(i))
              .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
        }
      }
      terminal.say(line.toString().stripTrailing());
    }
  }

  private int width(int column) {
    List<Integer> lengths =
        rows.stream().map(row -> column < row.size() ? row.get(column).length() : 0).toList();
    boolean used = rows.size() == 1 || lengths.stream().skip(1).anyMatch(length -> length > 0);
    return used ? Math.min(WIDEST, Collections.max(lengths)) : 0;
  }
}
