package org.tonebench.signal.nrz;

/**
 * A model of what the audio path does to two-level data. A coupling capacitor makes each level
 * droop towards zero, which the bits decided so far can undo. The offset, the swing and the
 * interference from the previous bit are learnt as bits arrive.
 */
final class LevelModel {
  private static final double MEMORY_BITS = 96;

  private final double droop;
  private double swing;
  private double level;
  private double echo;
  private double charge;
  private double error;
  private int last;
  private double learnt = 12;

  /** {@code droop} is the share of a level that is lost in one bit's time. */
  LevelModel(double droop, double swing, double level, double noise) {
    this.droop = droop;
    this.swing = swing;
    this.level = level;
    error = noise * swing * swing;
  }

  double soft(double value) {
    return (value - level - echo * last) / swing + charge;
  }

  /** {@code sign} is the bit that was decided, as 1 or -1. */
  void follow(int sign) {
    charge += droop * (sign - charge);
    last = sign;
  }

  /** Comes before {@link #follow}. */
  void learn(double value, int sign) {
    double expected = sign - charge;
    double miss = value - level - echo * last - swing * expected;
    learnt += learnt < MEMORY_BITS ? 1 : 0;
    double step = miss / learnt;
    double grown = swing + step * expected;
    swing = grown > swing / 2 ? grown : swing;
    level += step;
    echo += step * last / 2;
    error += (miss * miss - error) * 2 / learnt;
  }

  /** The mean square of its prediction error. */
  double error() {
    return error;
  }

  double swing() {
    return swing;
  }
}
