package org.tonebench.signal.nrz;

/**
 * Slices the tape at four phases of the bit clock, and stops where the bits resemble a sync word.
 */
final class SyncSearch {
  static final int PHASES = 4;

  /** The slicing level is the mean of so many bits. */
  private static final int LEVEL_BITS = 64;

  private static final int HISTORY = 2 * LEVEL_BITS * PHASES;

  private final Tape tape;
  private final SyncWord sync;
  private final double step;
  private final double[] sums = new double[HISTORY];
  private final long[] latest = new long[PHASES];
  private long steps;

  SyncSearch(Tape tape, SyncWord sync, double bitLength) {
    this.tape = tape;
    this.sync = sync;
    step = bitLength / PHASES;
  }

  /** Where the last bit that it sliced ends. */
  double position() {
    return steps * step;
  }

  /** Goes on, but not beyond {@code limit}; tells whether it stopped at a likeness. */
  boolean find(double limit) {
    int count = (int) ((long) (limit / step) - steps);
    int first = (int) steps;
    double start = position();
    for (int i = 1; i <= count; i++) {
      int at = first + i;
      double sum = tape.sum(start + i * step);
      sums[at & HISTORY - 1] = sum;
      double below =
          sum
              - sums[at - LEVEL_BITS * PHASES & HISTORY - 1]
              - (sum - sums[at - PHASES & HISTORY - 1]) * LEVEL_BITS;
      long bits = latest[at & PHASES - 1] << 1 | Double.doubleToRawLongBits(below) >>> 63;
      latest[at & PHASES - 1] = bits;
      if (sync.resembles(bits)) {
        steps += i;
        return true;
      }
    }
    steps += Math.max(0, count);
    return false;
  }

  /** Jumps ahead, leaving itself time to settle before {@code position}. */
  void skipTo(double position) {
    steps = Math.max(steps, (long) (position / step) - 2L * LEVEL_BITS * PHASES);
  }
}
