package org.tonebench.signal.nrz;

/**
 * Undoes what a receiver's voice filters do to two-level data. It estimates each bit from the audio
 * around it and from the bits before, with weights that are learnt by recursive least squares.
 */
final class FeedbackEqualiser {
  /** The audio is taken in half bits: so many before the bit starts, and so many in all. */
  private static final int HALVES_BEFORE = 4;

  private static final int HALVES = 9;
  private static final int EARLIER_BITS = 4;
  private static final int WEIGHTS = HALVES + EARLIER_BITS;
  static final int BITS_AHEAD = 4;

  /** How far the weights are expected to lie from zero, as a variance. */
  private static final double FIRST_UNCERTAINTY = 30;

  private static final double MEMORY = 0.998;

  private final IntegratedSamples integrated;
  private final double gain;
  private final double[] inputs = new double[WEIGHTS];
  private final double[] weights = new double[WEIGHTS];
  private final double[][] uncertainty = new double[WEIGHTS][WEIGHTS];
  private final double[] direction = new double[WEIGHTS];
  private double estimate;

  /** {@code gain} brings the audio to a level of about 1. */
  FeedbackEqualiser(IntegratedSamples integrated, double gain) {
    this.integrated = integrated;
    this.gain = gain;
    for (int i = 0; i < WEIGHTS; i++) {
      uncertainty[i][i] = FIRST_UNCERTAINTY;
    }
  }

  FeedbackEqualiser copy() {
    var copy = new FeedbackEqualiser(integrated, gain);
    System.arraycopy(inputs, 0, copy.inputs, 0, WEIGHTS);
    System.arraycopy(weights, 0, copy.weights, 0, WEIGHTS);
    for (int i = 0; i < WEIGHTS; i++) {
      copy.uncertainty[i] = uncertainty[i].clone();
    }
    return copy;
  }

  /** The bit that starts at a position, as about 1 or -1. */
  double estimate(double position, double bitLength) {
    estimate = 0;
    for (int i = 0; i < WEIGHTS; i++) {
      inputs[i] = i < HALVES ? halfBit(i, position, bitLength) : inputs[i];
      estimate += weights[i] * inputs[i];
    }
    return estimate;
  }

  /** The part of the latest estimate that came from the audio, and not from the bits before. */
  double heard() {
    double fed = 0;
    for (int i = HALVES; i < WEIGHTS; i++) {
      fed += weights[i] * inputs[i];
    }
    return estimate - fed;
  }

  /** Moves a clock towards where the latest estimate would have missed by less. */
  void steer(BitClock clock, double miss, double noise) {
    double slope = slope(clock.position(), clock.period());
    if (Math.abs(slope) > 1) {
      clock.observe(miss / slope, 0.02 + 4 * noise / (slope * slope));
    }
  }

  /** How much the estimate grows for each bit that the position moves on. */
  private double slope(double position, double bitLength) {
    double change = 0;
    for (int i = 0; i < HALVES; i++) {
      change += weights[i] * (halfBit(i, position + bitLength / 8, bitLength) - inputs[i]);
    }
    return 8 * change;
  }

  /** Learns that the latest estimate should have been {@code sign}; gives the squared error. */
  double learn(int sign) {
    double most = 0;
    for (int i = 0; i < WEIGHTS; i++) {
      direction[i] = withInputs(uncertainty[i]);
      most = uncertainty[i][i] > most ? uncertainty[i][i] : most;
    }
    double spread = MEMORY + withInputs(direction);
    double miss = sign - estimate;
    // Forgetting stops where the audio says nothing new, or the uncertainty would grow for ever.
    double growth = most < FIRST_UNCERTAINTY ? 1 / MEMORY : 1;
    for (int i = 0; i < WEIGHTS; i++) {
      weights[i] += direction[i] * miss / spread;
      narrow(uncertainty[i], direction[i], 1 / spread, growth);
    }
    return miss * miss / spread;
  }

  private double withInputs(double[] factors) {
    double sum = 0;
    for (int i = 0; i < WEIGHTS; i++) {
      sum += factors[i] * inputs[i];
    }
    return sum;
  }

  /** The two directions are multiplied first, which keeps the matrix exactly symmetric. */
  private void narrow(double[] row, double ownDirection, double scale, double growth) {
    for (int i = 0; i < WEIGHTS; i++) {
      row[i] = (row[i] - ownDirection * direction[i] * scale) * growth;
    }
  }

  /** Moves on to the next bit. */
  void follow(int sign) {
    System.arraycopy(inputs, HALVES, inputs, HALVES + 1, EARLIER_BITS - 1);
    inputs[HALVES] = sign;
  }

  private double halfBit(int index, double position, double bitLength) {
    double from = position + (index - HALVES_BEFORE) * bitLength / 2;
    return gain * integrated.mean(from, from + bitLength / 2);
  }
}
