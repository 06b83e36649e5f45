package org.tonebench.tests.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The weak-signal curves as SVG, one panel a format. */
final class SensitivityPlot {
  private static final int WIDTH = 288;
  private static final int HEIGHT = 200;
  private static final int LEFT = 52;
  private static final int GAP = 28;
  private static final int TOP = 62;
  private static final String OURS = "stroke='#0b6bcb' stroke-width='2.5'";
  private static final String THEIRS = "stroke='#c2570c' stroke-width='2' stroke-dasharray='6 4'";

  private final StringBuilder svg = new StringBuilder();

  private SensitivityPlot() {}

  static String svg(List<WeakSignals.Curves> panels) {
    var plot = new SensitivityPlot();
    int width = LEFT + panels.size() * (WIDTH + GAP);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
            + " font-size='12'>",
        width, TOP + HEIGHT + 48);
    plot.add("<rect width='100%%' height='100%%' fill='white'/>");
    plot.text(LEFT, 20, "start", "Pages decoded without error");
    plot.line(width - 280, 16, width - 250, 16, OURS);
    plot.text(width - 244, 20, "start", "Tonebench");
    plot.line(width - 150, 16, width - 120, 16, THEIRS);
    plot.text(width - 114, 20, "start", "multimon-ng");
    for (int percent = 0; percent <= 100; percent += 50) {
      plot.text(LEFT - 8, y(percent / 100.0) + 4, "end", percent + " %");
    }
    for (int i = 0; i < panels.size(); i++) {
      plot.panel(LEFT + i * (WIDTH + GAP), panels.get(i));
    }
    plot.text(
        width / 2,
        TOP + HEIGHT + 38,
        "middle",
        "Signal to white noise in dB, at 22050 samples a second");
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void panel(int left, WeakSignals.Curves curves) {
    text(left + WIDTH / 2, TOP - 14, "middle", curves.title());
    for (int percent = 0; percent <= 100; percent += 50) {
      line(left, y(percent / 100.0), left + WIDTH, y(percent / 100.0), "stroke='#bbb'");
    }
    for (int decibels = WeakSignals.WEAKEST; decibels <= WeakSignals.STRONGEST; decibels += 6) {
      line(left + x(decibels), TOP, left + x(decibels), TOP + HEIGHT, "stroke='#e4e4e4'");
      text(left + x(decibels), TOP + HEIGHT + 17, "middle", Integer.toString(decibels));
    }
    curve(left, curves.theirs(), THEIRS);
    curve(left, curves.ours(), OURS);
  }

  private void curve(int left, List<Double> shares, String style) {
    add(
        "<polyline fill='none' %s points='%s'/>",
        style,
        IntStream.range(0, shares.size())
            .mapToObj(i -> left + x(WeakSignals.STRONGEST - i) + "," + y(shares.get(i)))
            .collect(Collectors.joining(" ")));
  }

  private static int x(int decibels) {
    return (decibels - WeakSignals.WEAKEST) * WIDTH / (WeakSignals.STRONGEST - WeakSignals.WEAKEST);
  }

  private static int y(double share) {
    return TOP + (int) Math.round((1 - share) * HEIGHT);
  }

  private void line(int x1, int y1, int x2, int y2, String style) {
    add("<line x1='%d' y1='%d' x2='%d' y2='%d' %s/>", x1, y1, x2, y2, style);
  }

  private void text(int x, int y, String anchor, String text) {
    add("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  private void add(String form, Object... values) {
    svg.append(String.format(Locale.ROOT, form, values)).append('\n');
  }
}
