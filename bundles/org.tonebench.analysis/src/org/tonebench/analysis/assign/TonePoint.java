package org.tonebench.analysis.assign;

import java.util.List;
import org.tonebench.signal.Frequency;

/** One or two tones on a scale of ratios: the natural logarithms of their frequencies. */
record TonePoint(boolean pair, double first, double last) {
  /** Radios filter out what lies under 300 Hz, and the tones just above that suffer too. */
  private static final double LOW = StrictMath.log(330);

  /** Tones that lie a tenth apart fall into different groups of a vocoder, even the low ones. */
  private static final double NARROW = StrictMath.log(1.1);

  static TonePoint of(List<Frequency> tones) {
    return new TonePoint(
        tones.size() > 1,
        StrictMath.log(tones.get(0).hertz()),
        StrictMath.log(tones.get(tones.size() - 1).hertz()));
  }

  /** Whether it has a tone that is to be given out last. */
  boolean isLow() {
    return Math.min(first, last) < LOW;
  }

  /** Whether its two tones lie closer together than they need to, where any may be chosen. */
  boolean isNarrow() {
    return pair && Math.abs(first - last) < NARROW;
  }

  TonePoint then(TonePoint second) {
    return new TonePoint(true, first, second.last);
  }

  /**
   * The larger it is, the less likely falsing is. A long tone is measured against each tone of the
   * other code. A pair is measured only against pairs, by the tone that differs more, since both
   * must match to false.
   */
  double distanceTo(TonePoint other) {
    if (!pair) {
      return Math.min(Math.abs(first - other.first), Math.abs(first - other.last));
    }
    return other.pair
        ? Math.max(Math.abs(first - other.first), Math.abs(last - other.last))
        : Double.POSITIVE_INFINITY;
  }

  /** How far its tones must move in all to become the other's. */
  double travelTo(TonePoint other) {
    return Math.abs(first - other.first) + Math.abs(last - other.last);
  }
}
