package org.tonebench.signal.twotone;

import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.track.MeasuredTone;

/** How far measured lengths lie from those that encoders send; 0.1 is about a tenth off. */
final class UsualLengths {
  /** First and second tones in seconds: Motorola, GE, NEC, and what Plectron systems are set to. */
  private static final double[][] PAIRS = {
    {1, 3},
    {0.4, 0.8},
    {2.7, 0.8},
    {1, 1.5},
    {1, 1},
    {0.5, 0.5},
    {0.4, 0.4},
    {0.75, 0.25},
    {3, 0.75},
    {1, 2}
  };

  private static final double[] LONG_TONES = {8, 6, 5, 4, 3};

  private UsualLengths() {}

  /** From the nearest of the usual timings, for a long tone or a pair. */
  static double misfit(List<MeasuredTone> page) {
    double least = Double.POSITIVE_INFINITY;
    if (page.size() == 1) {
      for (double usual : LONG_TONES) {
        least = Math.min(least, misfit(page.get(0), usual));
      }
    } else {
      for (double[] usual : PAIRS) {
        least = Math.min(least, misfit(page.get(0), usual[0]) + misfit(page.get(1), usual[1]));
      }
    }
    return least;
  }

  static double misfit(List<MeasuredTone> page, TwoToneTiming timing) {
    return page.size() == 1
        ? misfit(page.get(0), Durations.seconds(timing.group()))
        : misfit(page.get(0), Durations.seconds(timing.first()))
            + misfit(page.get(1), Durations.seconds(timing.second()));
  }

  /** A squelch that opens late, or a recording that ends, makes tones shorter but never longer. */
  private static double misfit(MeasuredTone tone, double seconds) {
    double off = Math.log(tone.length() / seconds);
    return off < 0 ? -0.6 * off : off;
  }
}
