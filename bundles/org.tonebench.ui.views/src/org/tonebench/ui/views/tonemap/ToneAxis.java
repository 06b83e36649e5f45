package org.tonebench.ui.views.tonemap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.signal.Frequency;

/** A range of tones on a logarithmic scale. */
record ToneAxis(double lowHertz, double highHertz) {
  private static final double NARROWEST = 1.02;
  private static final double WIDEST = 200;

  /** The range that holds these tones, with a margin. */
  static ToneAxis around(Stream<Frequency> tones) {
    var range = tones.mapToDouble(Frequency::hertz).summaryStatistics();
    if (range.getCount() == 0) {
      return new ToneAxis(250, 3500);
    }
    double margin = Math.max(1.05, Math.pow(range.getMax() / range.getMin(), 0.14));
    return new ToneAxis(range.getMin() / margin, range.getMax() * margin);
  }

  /** From 0 at the low end to 1 at the high end. */
  double share(double hertz) {
    return Math.log(hertz / lowHertz) / Math.log(highHertz / lowHertz);
  }

  double hertzAt(double share) {
    return lowHertz * Math.pow(highHertz / lowHertz, share);
  }

  ToneAxis shifted(double share) {
    return new ToneAxis(hertzAt(share), hertzAt(1 + share));
  }

  /** A range {@code factor} times as wide, in which the tone at {@code share} stays in place. */
  ToneAxis zoomed(double share, double factor) {
    var zoomed =
        new ToneAxis(hertzAt(share - share * factor), hertzAt(share + (1 - share) * factor));
    double ratio = zoomed.highHertz / zoomed.lowHertz;
    return factor < 1 && ratio < NARROWEST || factor > 1 && ratio > WIDEST ? this : zoomed;
  }

  /** The roundest frequencies for tick marks that are at least {@code apart} of the axis apart. */
  List<Double> ticks(double apart) {
    List<Double> ticks = new ArrayList<>();
    for (double step : new double[] {10_000, 5000, 1000, 500, 100, 50, 10, 5, 1}) {
      for (double tick = Math.ceil(lowHertz / step) * step; tick < highHertz; tick += step) {
        double at = share(tick);
        if (share(tick + step) - at < apart / 2) {
          break;
        }
        if (ticks.stream().allMatch(other -> Math.abs(share(other) - at) >= apart)) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }
}
