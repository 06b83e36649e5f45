package org.tonebench.signal.track;

import java.util.Arrays;
import org.tonebench.signal.dsp.PowerSpectrum;
import org.tonebench.signal.format.DecoderContext;

/** The strongest peaks in 24 ms of the voice band. One object is filled again for each frame. */
public final class SpectrumFrame {
  /** How many peaks a frame holds, the strongest first. One that is absent has no power. */
  public static final int PEAKS = 4;

  static final int WIDTH = 192;
  private static final int SIZE = 256;
  private static final double BIN_HERTZ = (double) DecoderContext.VOICE_RATE / SIZE;
  private static final int LOWEST_BIN = 8;
  private static final int HIGHEST_BIN = 118;
  private static final int LOBE_BINS = 2;

  /** Squelch tones reach up to here. Below it, only a loud tone is a paging tone. */
  private static final double GUARD_HERTZ = 263;

  private static final double GUARD_POWER = 0.25 * 0.25;
  private static final int GUARD_BIN = 3;

  /**
   * A peak this far below the guard or the hum is taken for its harmonic up to this bin, and for
   * its spectral leakage beyond.
   */
  private static final float HARMONIC_SHARE = 0.02f;

  private static final int HARMONICS_BIN = 25;
  private static final float LEAK_SHARE = 0.0003f;
  private static final float FAINTEST_POWER = 1e-8f;

  /** A peak this far above the noise is worth following; noise alone seldom makes one. */
  private static final double PROMINENT = 9;

  private static final float[] WINDOW = window(WIDTH);

  private final PowerSpectrum spectrum = new PowerSpectrum(SIZE);
  private final float[] samples = new float[SIZE];
  private final float[] bins = new float[SIZE / 2];
  private final int[] peakBins = new int[PEAKS];
  private final double[] hertz = new double[PEAKS];
  private final double[] power = new double[PEAKS];
  private double noise;
  private double loudness;
  private long centre;

  /** The number of the sample in its middle. */
  public long centre() {
    return centre;
  }

  public double hertz(int peak) {
    if (hertz[peak] == 0 && power[peak] > 0) {
      hertz[peak] = interpolate(peakBins[peak]);
    }
    return hertz[peak];
  }

  /** The square of the peak's level. */
  public double power(int peak) {
    return power[peak];
  }

  /** The mean power of a bin away from the two strongest peaks. */
  public double noise() {
    return noise;
  }

  /** The square of the level of one tone that is as loud as the whole band. */
  double loudness() {
    return loudness;
  }

  boolean isTonal() {
    return power[0] > PROMINENT * noise;
  }

  void look(RecentSamples recent, long at) {
    centre = at;
    recent.copy(at - WIDTH / 2, samples, WIDTH);
    for (int sample = 0; sample < WIDTH; sample++) {
      samples[sample] *= WINDOW[sample];
    }
    spectrum.of(samples, bins);
    findPeaks();
  }

  /** A frame in which nothing sounds. */
  void blank(long at) {
    centre = at;
    noise = 0;
    loudness = 0;
    Arrays.fill(power, 0);
  }

  private void findPeaks() {
    float total = 0;
    for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
      total += bins[bin];
    }
    // The window spreads a tone over bins that add up to twice its peak.
    loudness = total / 2;
    float guard = 0;
    for (int bin = GUARD_BIN; bin <= LOWEST_BIN; bin++) {
      guard = bins[bin] > guard ? bins[bin] : guard;
    }
    Arrays.fill(power, 0);
    Arrays.fill(hertz, 0);
    // Most bins lie under this threshold, which spares the peak search a branch that is hard to
    // predict.
    float bar = Math.max(FAINTEST_POWER, total / 400);
    for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
      float here = bins[bin];
      if (here > bar
          && here > bins[bin - 1]
          && here >= bins[bin + 1]
          && !isGuard(bin)
          && here > guard * (bin <= HARMONICS_BIN ? HARMONIC_SHARE : LEAK_SHARE)) {
        insert(bin);
        bar = Math.max(bar, (float) power[PEAKS - 1]);
      }
    }
    for (int peak = 0; peak < 2 && power[peak] > 0; peak++) {
      for (int bin = Math.max(LOWEST_BIN, peakBins[peak] - LOBE_BINS);
          bin <= Math.min(HIGHEST_BIN, peakBins[peak] + LOBE_BINS);
          bin++) {
        total -= bins[bin];
      }
    }
    noise = Math.max(0, total) / (HIGHEST_BIN - LOWEST_BIN - 4 * LOBE_BINS - 1);
  }

  private boolean isGuard(int bin) {
    return bin == LOWEST_BIN && bins[bin] < GUARD_POWER && interpolate(bin) < GUARD_HERTZ;
  }

  private void insert(int bin) {
    int place = PEAKS - 1;
    for (; place > 0 && power[place - 1] < bins[bin]; place--) {
      power[place] = power[place - 1];
      peakBins[place] = peakBins[place - 1];
    }
    power[place] = bins[bin];
    peakBins[place] = bin;
  }

  /** The fourth root of this window's main lobe is close to a parabola. */
  private double interpolate(int bin) {
    double below = Math.sqrt(Math.sqrt(bins[bin - 1]));
    double here = Math.sqrt(Math.sqrt(bins[bin]));
    double above = Math.sqrt(Math.sqrt(bins[bin + 1]));
    return (bin + 0.5 * (above - below) / (2 * here - below - above + 1e-30)) * BIN_HERTZ;
  }

  /** A Hann window, scaled so that a tone's peak is the square of its level. */
  static float[] window(int width) {
    float[] window = new float[width];
    for (int at = 0; at < width; at++) {
      window[at] = (float) ((1 - StrictMath.cos(2 * Math.PI * (at + 0.5) / width)) * 2 / width);
    }
    return window;
  }
}
