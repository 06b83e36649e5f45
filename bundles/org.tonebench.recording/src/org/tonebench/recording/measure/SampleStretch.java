package org.tonebench.recording.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tonebench.signal.dsp.PowerSpectrum;

/** Some samples, seen through a Hann window. */
final class SampleStretch {
  /** Noise is counted in the band that a radio passes. */
  static final double NOISE_FROM_HERTZ = 300;

  static final double NOISE_TO_HERTZ = 3000;

  private final float[] samples;
  private final float[] window;
  private final double rate;
  private final double weight;

  SampleStretch(float[] all, int from, int count, double rate) {
    samples = Arrays.copyOfRange(all, from, from + count);
    this.rate = rate;
    window = new float[count];
    for (int at = 0; at < count; at++) {
      window[at] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * (at + 0.5) / count));
    }
    weight = count / 2.0;
  }

  /** The least step of frequency that it tells apart, in hertz. */
  double resolution() {
    return rate / samples.length;
  }

  /** The mean square of the tone at this frequency. */
  double powerAt(double hertz) {
    double[] parts = cosineAndSine(hertz);
    return (parts[0] * parts[0] + parts[1] * parts[1]) / 2;
  }

  /** The strongest frequency within {@code reach} hertz. */
  double peakNear(double hertz, double reach) {
    double step = resolution() / 2;
    double best = hertz;
    double most = -1;
    int steps = (int) Math.ceil(reach / step);
    for (int at = -steps; at <= steps; at++) {
      double power = powerAt(hertz + at * step);
      if (power > most) {
        most = power;
        best = hertz + at * step;
      }
    }
    for (int round = 0; round < 2; round++, step /= 4) {
      double below = powerAt(best - step);
      double above = powerAt(best + step);
      double curve = below - 2 * powerAt(best) + above;
      if (curve < 0) {
        best += step * Math.max(-1, Math.min(1, (below - above) / curve / 2));
      }
    }
    return best;
  }

  /** Takes a tone out of the samples, and returns its mean square. */
  double remove(double hertz) {
    double[] parts = cosineAndSine(hertz);
    double turn = 2 * Math.PI * hertz / rate;
    for (int at = 0; at < samples.length; at++) {
      samples[at] -= (float) (parts[0] * Math.cos(turn * at) + parts[1] * Math.sin(turn * at));
    }
    return (parts[0] * parts[0] + parts[1] * parts[1]) / 2;
  }

  /** The power in each hertz, at even steps from 0 Hz to half the rate. */
  double[] density() {
    int size = Integer.highestOneBit(Math.max(8, samples.length) - 1) * 2;
    var padded = new float[size];
    double energy = 0;
    for (int at = 0; at < samples.length; at++) {
      padded[at] = samples[at] * window[at];
      energy += window[at] * window[at];
    }
    var power = new float[size / 2 + 1];
    new PowerSpectrum(size).of(padded, power);
    double scale = 2 / (energy * rate);
    return IntStream.range(0, size / 2).mapToDouble(bin -> power[bin] * scale).toArray();
  }

  private double[] cosineAndSine(double hertz) {
    double turnCos = Math.cos(2 * Math.PI * hertz / rate);
    double turnSin = Math.sin(2 * Math.PI * hertz / rate);
    double cos = 1;
    double sin = 0;
    double withCos = 0;
    double withSin = 0;
    for (int at = 0; at < samples.length; at++) {
      double sample = samples[at] * window[at];
      withCos += sample * cos;
      withSin += sample * sin;
      double next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    return new double[] {2 * withCos / weight, 2 * withSin / weight};
  }
}
