package org.tonebench.signal.render;

import org.tonebench.signal.Frequency;

/** A sine wave that keeps its phase when it is retuned. */
final class Oscillator {
  private final int rate;
  private double cos = 1;
  private double sin;
  private double stepCos;
  private double stepSin;
  private double glideCos;
  private double glideSin;

  Oscillator(int rate) {
    this.rate = rate;
  }

  /** Starts again from a zero crossing. */
  void reset() {
    cos = 1;
    sin = 0;
  }

  /** Goes from one frequency to the other in {@code count} samples. */
  void tune(Frequency from, Frequency to, long count) {
    double step = 2 * Math.PI * from.hertz() / rate;
    double glide = 2 * Math.PI * (to.hertz() - from.hertz()) / rate / Math.max(1, count);
    // StrictMath, so that every machine makes the same bytes.
    stepCos = StrictMath.cos(step);
    stepSin = StrictMath.sin(step);
    glideCos = StrictMath.cos(glide);
    glideSin = StrictMath.sin(glide);
  }

  void addTo(float[] samples, int offset, int count, double level) {
    for (int at = offset; at < offset + count; at++) {
      samples[at] += (float) (level * sin);
      double turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
      if (glideSin != 0) {
        double faster = stepCos * glideCos - stepSin * glideSin;
        stepSin = stepSin * glideCos + stepCos * glideSin;
        stepCos = faster;
      }
    }
  }
}
