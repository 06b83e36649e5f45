package org.tonebench.signal.guard;

import java.util.Optional;
import org.tonebench.signal.edac.CyclicCode;

/** Finds a DCS word that comes twice running, at any phase of the bit clock. */
final class DcsTracker implements GuardDetector.GuardTracker {
  private static final double BIT = GuardDetector.RATE / Dcs.BAUD;
  private static final int PHASES = 4;
  private static final int MAX_GAP_HOPS = 12;
  private static final int WINDOW_HOPS = GuardDetector.HISTORY / GuardDetector.HOP;

  private final double[] sums = new double[GuardDetector.HISTORY + 2];
  private final double[] bits = new double[2 * Dcs.BITS];
  private Optional<GuardRun> run = Optional.empty();

  @Override
  public Optional<GuardRun> next(float[] history, long hop, double leastAmplitude) {
    for (int i = 0; i < history.length; i++) {
      sums[i + 1] = sums[i] + history[i];
    }
    Optional<Dcs> found = Optional.empty();
    for (int phase = 0; phase < PHASES && found.isEmpty(); phase++) {
      found = read(history.length - (bits.length + (double) phase / PHASES) * BIT, leastAmplitude);
    }
    if (found.isPresent() && run.isPresent() && run.get().guard().equals(found.get())) {
      run = Optional.of(run(found.get(), run.get().first(), hop, run.get().hops() + 1));
    } else if (found.isPresent() || run.isPresent() && hop - run.get().last() > MAX_GAP_HOPS) {
      Optional<GuardRun> ended = current();
      run = found.map(dcs -> run(dcs, hop - WINDOW_HOPS, hop, 1));
      return ended;
    }
    return Optional.empty();
  }

  @Override
  public Optional<GuardRun> current() {
    return run;
  }

  /**
   * A vowel or data can repeat a word by chance, but not for long. Audio may begin with a short
   * key-up.
   */
  private static GuardRun run(Dcs dcs, long first, long last, int hops) {
    return new GuardRun(dcs, first, last, hops, hops >= WINDOW_HOPS || first <= 0);
  }

  private Optional<Dcs> read(double start, double leastAmplitude) {
    double high = -Double.MAX_VALUE;
    double low = Double.MAX_VALUE;
    double mean = 0;
    for (int bit = 0; bit < bits.length; bit++) {
      bits[bit] = (sum(start + (bit + 1) * BIT) - sum(start + bit * BIT)) / BIT;
      mean += bits[bit] / bits.length;
      high = bits[bit] > high ? bits[bit] : high;
      low = bits[bit] < low ? bits[bit] : low;
    }
    // A word has 7 to 16 ones, so its mean lies off the middle; its peaks are noisy.
    double level = (mean + (high + low) / 2) / 2;
    int word = 0;
    int disagreements = 0;
    for (int bit = 0; bit < Dcs.BITS; bit++) {
      word |= bits[bit] + bits[bit + Dcs.BITS] > 2 * level ? 1 << bit : 0;
      disagreements += bits[bit] > level == bits[bit + Dcs.BITS] > level ? 0 : 1;
    }
    boolean valid =
        high - low > 2 * leastAmplitude
            && disagreements <= 2
            && word == CyclicCode.GOLAY.word(word & 0xFFF);
    return valid ? Dcs.sending(word) : Optional.empty();
  }

  private double sum(double position) {
    int whole = (int) position;
    return sums[whole] + (sums[whole + 1] - sums[whole]) * (position - whole);
  }
}
