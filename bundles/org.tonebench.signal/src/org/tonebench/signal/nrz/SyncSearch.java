package org.tonebench.signal.nrz;

/**
 * Slices the audio into bits at four phases of the bit clock, and stops where the bits resemble a
 * sync word. This runs on all audio at every baud rate, so it works in whole samples and whole
 * numbers.
 */
final class SyncSearch {
  private static final int PHASES = 4;

  /** The slicing level is the mean of 64 bits. */
  private static final int LEVEL_SHIFT = 6;

  private static final int FRACTION_BITS = 20;

  private final IntegratedSamples integrated;
  private final SyncWord sync;
  private final int bitSamples;

  /** This and the position are in samples, with {@link #FRACTION_BITS} binary places. */
  private final long step;

  private final long[] latest = new long[PHASES];
  private long position;
  private int phase;

  SyncSearch(IntegratedSamples integrated, SyncWord sync, double bitLength) {
    this.integrated = integrated;
    this.sync = sync;
    bitSamples = (int) Math.round(bitLength);
    step = fixed(bitLength / PHASES);
  }

  /** Where the last bit that it sliced ends. */
  double position() {
    return (double) position / (1 << FRACTION_BITS);
  }

  /** Searches on, but not beyond {@code limit}; true if it stopped at a possible sync word. */
  boolean find(double limit) {
    int count = (int) Math.max(0, (fixed(limit) - position) / step);
    int sliced = slice(count);
    int done = Math.min(count, sliced + 1);
    position += done * step;
    phase += done;
    return sliced < count;
  }

  /** Gives the number of steps before the first possible sync word. */
  private int slice(int count) {
    long place = position + (1 << FRACTION_BITS - 1);
    for (int i = 0; i < count; i++) {
      place += step;
      int at = (int) (place >> FRACTION_BITS);
      int sum = integrated.sumBefore(at);
      int below =
          (sum - integrated.sumBefore(at - (bitSamples << LEVEL_SHIFT)) >> LEVEL_SHIFT)
              - (sum - integrated.sumBefore(at - bitSamples));
      int slot = phase + i & PHASES - 1;
      long bits = latest[slot] << 1 | below >>> 31;
      latest[slot] = bits;
      if (sync.resembles(bits)) {
        return i;
      }
    }
    return count;
  }

  /** Jumps ahead, leaving itself time to settle before {@code samples}. */
  void skipTo(double samples) {
    position = Math.max(position, fixed(samples - Long.SIZE * (bitSamples + 1)));
  }

  private static long fixed(double samples) {
    return Math.round(samples * (1 << FRACTION_BITS));
  }
}
