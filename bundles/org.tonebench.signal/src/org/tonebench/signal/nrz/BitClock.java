package org.tonebench.signal.nrz;

/** A Kalman filter on the phase and the rate of a bit clock. It can run backwards in time. */
final class BitClock {
  /** Variances are in bits squared, and in bits per bit squared. */
  private static final double FIRST_PHASE_VARIANCE = 0.15 * 0.15;

  private static final double FIRST_RATE_VARIANCE = 0.007 * 0.007;
  private static final double PHASE_WANDER = 0.003 * 0.003;
  private static final double RATE_WANDER = 1e-5 * 1e-5;
  private static final double MAX_RATE_ERROR = 0.04;

  private final double nominal;
  private double position;
  private double rateError;
  private double phaseVariance = FIRST_PHASE_VARIANCE;
  private double rateVariance = FIRST_RATE_VARIANCE;
  private double covariance;

  /** {@code nominal} is a bit's length in samples, negative to run backwards. */
  BitClock(double position, double nominal) {
    this.position = position;
    this.nominal = nominal;
  }

  /**
   * A clock that runs the other way at the rate found so far, starting {@code bits} before {@code
   * from}.
   */
  BitClock turned(double from, int bits) {
    var turned = new BitClock(from + bits * period(), -nominal);
    turned.rateError = rateError;
    turned.rateVariance = Math.min(FIRST_RATE_VARIANCE, 2 * rateVariance);
    return turned;
  }

  /** A clock at the rate found so far, which starts {@code bits} earlier. */
  BitClock earlier(int bits) {
    var earlier = new BitClock(position - bits * period(), nominal);
    earlier.rateError = rateError;
    earlier.rateVariance = rateVariance;
    return earlier;
  }

  double position() {
    return position;
  }

  double period() {
    return nominal * (1 + rateError);
  }

  /** Takes note that an edge came {@code late} bits after the present position. */
  void observe(double late, double variance) {
    double phaseGain = phaseVariance / (phaseVariance + variance);
    double rateGain = covariance / (phaseVariance + variance);
    position += phaseGain * late * nominal;
    rateError = Math.max(-MAX_RATE_ERROR, Math.min(MAX_RATE_ERROR, rateError + rateGain * late));
    rateVariance -= rateGain * covariance;
    covariance -= phaseGain * covariance;
    phaseVariance -= phaseGain * phaseVariance;
  }

  void tick() {
    position += period();
    phaseVariance += 2 * covariance + rateVariance + PHASE_WANDER;
    covariance += rateVariance;
    rateVariance += RATE_WANDER;
  }
}
