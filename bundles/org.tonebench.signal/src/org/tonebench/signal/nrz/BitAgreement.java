package org.tonebench.signal.nrz;

/**
 * How well soft bits agree with the bits that they are taken for.
 *
 * @param strength their mean, counted in the direction of those bits: about 1 for a signal
 * @param power their mean square
 */
public record BitAgreement(double strength, double power) {
  /** {@code cost} is the sum of the soft values that disagree. */
  public static BitAgreement of(float[] soft, double cost) {
    double sum = 0;
    double squares = 0;
    for (float value : soft) {
      sum += Math.abs(value);
      squares += value * value;
    }
    return new BitAgreement((sum - 2 * cost) / soft.length, squares / soft.length);
  }

  /** From -1 to 1, whatever the loudness. */
  public double correlation() {
    return power == 0 ? 0 : strength / Math.sqrt(power);
  }

  /** The variance of what is left once the bits are taken away. */
  public double noise() {
    return Math.max(0, power - strength * strength);
  }

  /** Whether this is the signal that was locked on to, and not silence or open squelch. */
  public boolean isSignal(double leastCorrelation) {
    return strength > 0.55 && strength < 2 && correlation() >= leastCorrelation;
  }
}
