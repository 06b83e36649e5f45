package org.tonebench.tests.material;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Samples that sounds are added to. It shares no code with the decoder or the encoder. */
final class SoundTrack {
  static final int RATE = 8000;
  private static final int TABLE = 4096;

  /** Pitch and level are worked out afresh after this many samples. */
  private static final int STEP = 8;

  private static final float[] SINE = sine();
  private final float[] samples;

  SoundTrack(double seconds) {
    samples = new float[(int) (seconds * RATE)];
  }

  SoundTrack(float[] samples) {
    this.samples = samples;
  }

  float[] samples() {
    return samples;
  }

  double seconds() {
    return (double) samples.length / RATE;
  }

  static double gain(double decibels) {
    return Math.pow(10, decibels / 20);
  }

  void tone(double start, double length, double hertz, double level) {
    tone(start, length, time -> hertz, time -> level);
  }

  /** A sine whose frequency and level are functions of the seconds since its start. */
  void tone(double start, double length, DoubleUnaryOperator hertz, DoubleUnaryOperator level) {
    int from = (int) (start * RATE);
    int to = Math.min(samples.length, (int) ((start + length) * RATE));
    double phase = 0;
    for (int block = from; block < to; block += STEP) {
      double time = (double) (block - from) / RATE;
      double turn = hertz.applyAsDouble(time) * TABLE / RATE;
      float now = turn < TABLE / 2.0 ? (float) level.applyAsDouble(time) : 0;
      for (int at = block; at < Math.min(to, block + STEP); at++) {
        samples[at] += now * SINE[(int) phase & TABLE - 1];
        phase += turn;
      }
      phase -= TABLE * Math.floor(phase / TABLE);
    }
  }

  /** Noise with this root mean square. */
  void noise(double start, double length, double level, SplittableRandom random) {
    for (int at = (int) (start * RATE);
        at < Math.min(samples.length, (start + length) * RATE);
        at++) {
      long bits = random.nextLong();
      int sum = (short) bits + (short) (bits >> 16) + (short) (bits >> 32) + (short) (bits >> 48);
      samples[at] += (float) (level * sum / 37_837);
    }
  }

  void mix(double start, SoundTrack other, double gain) {
    int from = (int) (start * RATE);
    for (int at = 0; at < other.samples.length && from + at < samples.length; at++) {
      samples[from + at] += (float) gain * other.samples[at];
    }
  }

  SoundTrack peakingAt(double level) {
    float peak = 1e-9f;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    for (int at = 0; at < samples.length; at++) {
      samples[at] *= (float) level / peak;
    }
    return this;
  }

  /** A filter of 6 dB an octave, which passes what is above the corner or what is below. */
  void filter(double corner, boolean highPass) {
    float share = (float) (1 - Math.exp(-2 * Math.PI * corner / RATE));
    float low = 0;
    for (int at = 0; at < samples.length; at++) {
      low += share * (samples[at] - low) + 1e-15f;
      samples[at] = highPass ? samples[at] - low : low;
    }
  }

  void clip(double limit) {
    for (int at = 0; at < samples.length; at++) {
      samples[at] = Math.max((float) -limit, Math.min((float) limit, samples[at]));
    }
  }

  void echo(double delay, double gain) {
    int lag = (int) (delay * RATE);
    for (int at = lag; at < samples.length; at++) {
      samples[at] += (float) gain * samples[at - lag] + 1e-15f;
    }
  }

  private static float[] sine() {
    float[] sine = new float[TABLE];
    for (int at = 0; at < TABLE; at++) {
      sine[at] = (float) StrictMath.sin(2 * Math.PI * at / TABLE);
    }
    return sine;
  }
}
