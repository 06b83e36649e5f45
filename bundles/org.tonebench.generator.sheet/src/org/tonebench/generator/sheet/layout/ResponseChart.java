package org.tonebench.generator.sheet.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.RadioPath;

/**
 * The level at which each frequency arrives, with a dot for each tone in use. It is made of boxes
 * and not SVG, whose text needs the machine's fonts. All places are in points from the top left.
 */
public record ResponseChart(
    List<ChartColumn> columns,
    List<ChartMark> frequencies,
    List<ChartMark> levels,
    List<ChartMark> limits,
    List<ChartMark> tones)
    implements PageElement {
  /** The size of the plot, as the style sheet has it. */
  private static final int WIDTH = 440;

  private static final int HEIGHT = 120;
  private static final double LOWEST_HERTZ = 200;
  private static final double HIGHEST_HERTZ = 4000;
  private static final int LOWEST_LEVEL = -30;

  /** A place in the plot, with its caption if it has one. */
  public record ChartMark(int x, int y, String text) {}

  /** A stretch of one level, filled from there down. */
  public record ChartColumn(int x, int y, int width) {
    public int height() {
      return HEIGHT - y;
    }
  }

  public static ResponseChart of(RadioPath path, Collection<Frequency> used) {
    List<Double> levels =
        IntStream.range(0, WIDTH).mapToObj(x -> -path.lossAt(frequencyAt(x)).value()).toList();
    int top = 10 * (int) Math.max(1, Math.ceil(Collections.max(levels) / 10));
    List<ChartColumn> columns = new ArrayList<>();
    for (int x = 0; x < WIDTH; x++) {
      int y = yOf(levels.get(x), top);
      int last = columns.size() - 1;
      if (x > 0 && y == columns.get(last).y()) {
        columns.set(last, new ChartColumn(columns.get(last).x(), y, columns.get(last).width() + 1));
      } else {
        columns.add(new ChartColumn(x, y, 1));
      }
    }
    return new ResponseChart(
        columns,
        IntStream.of(200, 300, 500, 700, 1000, 1500, 2000, 3000)
            .mapToObj(hertz -> new ChartMark(xOf(hertz), HEIGHT, hertz + " Hz"))
            .toList(),
        IntStream.rangeClosed(LOWEST_LEVEL / 10, top / 10)
            .mapToObj(tens -> new ChartMark(0, yOf(10 * tens, top), 10 * tens + " dB"))
            .toList(),
        List.of(
            new ChartMark(0, yOf(-path.weakLoss().value(), top), "weak"),
            new ChartMark(0, yOf(-path.lossLimit().value(), top), "lost")),
        used.stream()
            .filter(tone -> tone.hertz() >= LOWEST_HERTZ && tone.hertz() <= HIGHEST_HERTZ)
            .map(tone -> new ChartMark(xOf(tone.hertz()), yOf(-path.lossAt(tone).value(), top), ""))
            .distinct()
            .toList());
  }

  private static Frequency frequencyAt(int x) {
    return new Frequency(LOWEST_HERTZ * Math.pow(HIGHEST_HERTZ / LOWEST_HERTZ, (x + 0.5) / WIDTH));
  }

  private static int xOf(double hertz) {
    return (int) (WIDTH * Math.log(hertz / LOWEST_HERTZ) / Math.log(HIGHEST_HERTZ / LOWEST_HERTZ));
  }

  private static int yOf(double level, int top) {
    return (int) Math.round(HEIGHT * (top - Math.max(level, LOWEST_LEVEL)) / (top - LOWEST_LEVEL));
  }
}
