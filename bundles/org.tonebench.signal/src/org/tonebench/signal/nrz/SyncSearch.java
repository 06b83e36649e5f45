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
  private static final int HALF_SAMPLE = 1 << FRACTION_BITS - 1;

  private final IntegratedSamples integrated;
  private final SyncWord sync;
  private final int bitSamples;

  /** This and the position are in samples, with {@link #FRACTION_BITS} binary places. */
  private final long step;

  private final long[] latest = new long[PHASES];

  /** Where the last phase of the last bit that it sliced ends. */
  private long position;

  /** One bit for each phase of that bit which ends a possible sync word, and is yet to be given. */
  private int hits;

  private long found;

  SyncSearch(IntegratedSamples integrated, SyncWord sync, double bitLength) {
    this.integrated = integrated;
    this.sync = sync;
    bitSamples = (int) Math.round(bitLength);
    step = fixed(bitLength / PHASES);
  }

  /** Where the possible sync word ends at which it last stopped. */
  double position() {
    return (double) found / (1 << FRACTION_BITS);
  }

  /** Searches on, but not beyond {@code limit}; true if it stopped at a possible sync word. */
  boolean find(double limit) {
    if (hits == 0) {
      slice((int) Math.max(0, (fixed(limit) - position) / (PHASES * step)));
    }
    if (hits == 0) {
      return false;
    }
    found = position - (PHASES - 1 - Integer.numberOfTrailingZeros(hits)) * step;
    hits &= hits - 1;
    return true;
  }

  /** Slices up to {@code count} bits, and stops after the first that has a hit. */
  private void slice(int count) {
    long first = latest[0];
    long second = latest[1];
    long third = latest[2];
    long fourth = latest[3];
    long place = position + HALF_SAMPLE;
    int hit = 0;
    for (int left = count; left > 0 && hit == 0; left--) {
      int level = sumUpTo(place + 2 * step, bitSamples << LEVEL_SHIFT) >> LEVEL_SHIFT;
      first = first << 1 | level - sumUpTo(place + step, bitSamples) >>> 31;
      second = second << 1 | level - sumUpTo(place + 2 * step, bitSamples) >>> 31;
      third = third << 1 | level - sumUpTo(place + 3 * step, bitSamples) >>> 31;
      place += PHASES * step;
      fourth = fourth << 1 | level - sumUpTo(place, bitSamples) >>> 31;
      hit = sync.hit(first) | sync.hit(second) << 1 | sync.hit(third) << 2 | sync.hit(fourth) << 3;
    }
    latest[0] = first;
    latest[1] = second;
    latest[2] = third;
    latest[3] = fourth;
    position = place - HALF_SAMPLE;
    hits = hit;
  }

  private int sumUpTo(long place, int samples) {
    int at = (int) (place >> FRACTION_BITS);
    return integrated.sumBefore(at) - integrated.sumBefore(at - samples);
  }

  /** Jumps ahead, leaving itself time to settle before {@code samples}. */
  void skipTo(double samples) {
    long ahead = fixed(samples - Long.SIZE * (bitSamples + 1));
    if (ahead > position) {
      position = ahead;
      hits = 0;
    }
  }

  private static long fixed(double samples) {
    return Math.round(samples * (1 << FRACTION_BITS));
  }
}
