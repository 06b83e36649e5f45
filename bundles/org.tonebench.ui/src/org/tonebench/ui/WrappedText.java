package org.tonebench.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/**
 * Breaks text into lines that fit a width, for tables, which show one line in a row. It adds up the
 * widths of letters, since measuring thousands of messages would hold up typing.
 */
public final class WrappedText {
  private final Control control;
  private final Map<Integer, Double> letterWidths = new HashMap<>();

  public WrappedText(Control control) {
    this.control = control;
  }

  /**
   * Shares a width among columns. Narrow ones get all that they want, and wide ones share the rest.
   */
  public static int[] columns(int[] wanted, int room) {
    int[] widths = new int[wanted.length];
    int left = room;
    int open = wanted.length;
    for (int column :
        IntStream.range(0, wanted.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> wanted[i]))
            .toList()) {
      widths[column] = Math.min(wanted[column], left / open--);
      left -= widths[column];
    }
    return widths;
  }

  public int widthOf(String text) {
    return (int) Math.ceil(text.codePoints().mapToDouble(this::letterWidth).sum());
  }

  /** At least one line. A word that is wider than the room is broken too. */
  public List<String> lines(String text, int room) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int at = 0;
    double used = 0;
    while (at < text.length()) {
      int letter = text.codePointAt(at);
      used += letterWidth(letter);
      if (used > room && at > start) {
        int space = text.lastIndexOf(' ', at);
        lines.add(text.substring(start, space > start ? space : at));
        start = space > start ? space + 1 : at;
        at = start;
        used = 0;
      } else {
        at += Character.charCount(letter);
      }
    }
    if (start < text.length() || lines.isEmpty()) {
      lines.add(text.substring(start));
    }
    return lines;
  }

  private double letterWidth(int letter) {
    return letterWidths.computeIfAbsent(
        letter,
        any -> {
          var gc = new GC(control);
          // Ten of them give a width that is not rounded to whole pixels.
          double width = gc.stringExtent(Character.toString(letter).repeat(10)).x / 10.0;
          gc.dispose();
          return width;
        });
  }
}
