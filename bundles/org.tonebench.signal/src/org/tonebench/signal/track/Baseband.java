package org.tonebench.signal.track;

import org.tonebench.signal.format.DecoderContext;

/** A stretch of audio mixed down from one frequency: a complex amplitude for each millisecond. */
final class Baseband {
  /** The samples in a tick, which is one millisecond. */
  static final int TICK = DecoderContext.VOICE_RATE / 1000;

  /** Half the width of a box: a moving average over the ticks on both sides of a position. */
  static final int HALF_BOX = 6;

  private final double[] tickCos = new double[TICK];
  private final double[] tickSin = new double[TICK];
  private float[] samples = new float[0];

  /** Running sums, so that any box costs one subtraction. */
  private double[] real = new double[1];

  private double[] imaginary = new double[1];
  private int ticks;

  void mix(RecentSamples recent, long from, int count, double hertz) {
    ticks = count;
    if (real.length <= ticks) {
      samples = new float[(ticks + 256) * TICK];
      real = new double[ticks + 257];
      imaginary = new double[ticks + 257];
    }
    recent.copy(from, samples, ticks * TICK);
    double stepCos = Math.cos(2 * Math.PI * hertz / DecoderContext.VOICE_RATE);
    double stepSin = -Math.sin(2 * Math.PI * hertz / DecoderContext.VOICE_RATE);
    double turnCos = 1;
    double turnSin = 0;
    for (int at = 0; at < TICK; at++) {
      tickCos[at] = turnCos * 2 / TICK;
      tickSin[at] = turnSin * 2 / TICK;
      double turned = turnCos * stepCos - turnSin * stepSin;
      turnSin = turnCos * stepSin + turnSin * stepCos;
      turnCos = turned;
    }
    sum(turnCos, turnSin);
  }

  private void sum(double turnCos, double turnSin) {
    double cos = 1;
    double sin = 0;
    for (int tick = 0; tick < ticks; tick++) {
      double x = 0;
      double y = 0;
      for (int at = 0; at < TICK; at++) {
        x += samples[tick * TICK + at] * tickCos[at];
        y += samples[tick * TICK + at] * tickSin[at];
      }
      real[tick + 1] = real[tick] + x * cos - y * sin;
      imaginary[tick + 1] = imaginary[tick] + x * sin + y * cos;
      double turned = cos * turnCos - sin * turnSin;
      sin = cos * turnSin + sin * turnCos;
      cos = turned;
    }
  }

  double level(int box) {
    double x = real[box + HALF_BOX] - real[box - HALF_BOX];
    double y = imaginary[box + HALF_BOX] - imaginary[box - HALF_BOX];
    return Math.sqrt(x * x + y * y) / (2 * HALF_BOX);
  }

  double phase(int box) {
    return angle(
        real[box + HALF_BOX] - real[box - HALF_BOX],
        imaginary[box + HALF_BOX] - imaginary[box - HALF_BOX]);
  }

  /**
   * The likeliest tick for the edge of the tone that fills {@code box}. It lies as far in {@code
   * direction} as the samples resemble that tone's continuation more than silence.
   *
   * @param turn the tone's offset from the mixing frequency, in radians a tick
   */
  int edge(int box, int direction, double turn, int reach) {
    double phase = phase(box) + direction * turn / 2;
    double cos = Math.cos(phase);
    double sin = Math.sin(phase);
    double turnCos = Math.cos(turn);
    double turnSin = direction * Math.sin(turn);
    double half = level(box) / 2;
    double gain = 0;
    double best = 0;
    int edge = box;
    for (int at = box + direction;
        at >= 0 && at <= ticks && Math.abs(at - box) <= reach;
        at += direction) {
      gain +=
          direction
                  * ((real[at] - real[at - direction]) * cos
                      + (imaginary[at] - imaginary[at - direction]) * sin)
              - half;
      if (gain > best) {
        best = gain;
        edge = at;
      }
      double turned = cos * turnCos - sin * turnSin;
      sin = cos * turnSin + sin * turnCos;
      cos = turned;
    }
    return edge;
  }

  /** The arc tangent to within 0.002 radians, several times faster than the library's. */
  private static double angle(double x, double y) {
    double wide = Math.abs(x);
    double tall = Math.abs(y);
    double ratio = wide > tall ? tall / wide : wide / (tall + 1e-30);
    double small = ratio * (Math.PI / 4 + (1 - ratio) * (0.2447 + 0.0663 * ratio));
    double angle = wide > tall ? small : Math.PI / 2 - small;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }
}
