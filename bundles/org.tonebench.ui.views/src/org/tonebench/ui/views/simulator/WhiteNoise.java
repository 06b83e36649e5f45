package org.tonebench.ui.views.simulator;

import java.util.Random;

/** White noise over the whole band of the audio, always the same for the same page. */
final class WhiteNoise {
  private static final long SEED = 1;
  private static final float AUDIBLE = 1e-3f;

  private WhiteNoise() {}

  /**
   * Adds noise this many decibels below the signal's power while it sounds, and scales the sum to
   * fit.
   */
  static void add(float[] samples, int signalToNoiseDecibels) {
    double energy = 0;
    int sounding = 0;
    for (float sample : samples) {
      if (Math.abs(sample) > AUDIBLE) {
        energy += sample * sample;
        sounding++;
      }
    }
    double deviation =
        Math.sqrt(energy / Math.max(1, sounding)) / Math.pow(10, signalToNoiseDecibels / 20.0);
    var random = new Random(SEED);
    float peak = 1;
    for (int i = 0; i < samples.length; i++) {
      samples[i] += (float) (deviation * random.nextGaussian());
      peak = Math.max(peak, Math.abs(samples[i]));
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] /= peak;
    }
  }
}
