package org.tonebench.signal.path;

import org.tonebench.signal.Frequency;

/**
 * A recursive filter of the first or second order, at {@link AudioFilter#RATE}. The coefficients
 * are those of the bilinear transform, scaled so that a0 is 1.
 */
public record FilterSection(double b0, double b1, double b2, double a1, double a2) {
  static FilterSection lowPass(Frequency corner, double quality) {
    double rest = 1 - Math.cos(angle(corner));
    return withPoles(corner, quality, rest / 2, rest);
  }

  static FilterSection highPass(Frequency corner, double quality) {
    double sum = 1 + Math.cos(angle(corner));
    return withPoles(corner, quality, sum / 2, -sum);
  }

  static FilterSection notch(Frequency centre, double quality) {
    return withPoles(centre, quality, 1, -2 * Math.cos(angle(centre)));
  }

  /** First order: a gain of {@code low} far below the corner, and of {@code high} far above it. */
  static FilterSection shelf(Frequency corner, double low, double high) {
    double warped = Math.tan(angle(corner) / 2);
    double a0 = warped + 1;
    return new FilterSection(
        (low * warped + high) / a0, (low * warped - high) / a0, 0, (warped - 1) / a0, 0);
  }

  static FilterSection gain(double factor) {
    return new FilterSection(factor, 0, 0, 0, 0);
  }

  /** The factor by which the amplitude of a steady tone changes. */
  public double gainAt(Frequency tone) {
    double angle = angle(tone);
    return magnitude(b0, b1, b2, angle) / magnitude(1, a1, a2, angle);
  }

  private static double magnitude(double c0, double c1, double c2, double angle) {
    return Math.hypot((c0 + c2) * Math.cos(angle) + c1, (c0 - c2) * Math.sin(angle));
  }

  private static FilterSection withPoles(Frequency at, double quality, double outer, double inner) {
    double alpha = Math.sin(angle(at)) / (2 * quality);
    double a0 = 1 + alpha;
    return new FilterSection(
        outer / a0, inner / a0, outer / a0, -2 * Math.cos(angle(at)) / a0, (1 - alpha) / a0);
  }

  private static double angle(Frequency tone) {
    return 2 * Math.PI * Math.min(tone.hertz() / AudioFilter.RATE, 0.5);
  }
}
