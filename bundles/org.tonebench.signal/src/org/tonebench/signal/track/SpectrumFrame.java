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
  private static final int BIN_MASK = SIZE / 2 - 1;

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
  private final int[] maxima = new int[SIZE / 2];
  private final int[] peakBins = new int[PEAKS];
  private final double[] hertz = new double[PEAKS];
  private final double[] power = new double[PEAKS];
  private int maximaCount;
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
    multiply(samples, WINDOW);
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
    float total = listMaxima();
    // The window spreads a tone over bins that add up to twice its peak.
    loudness = total / 2;
    rankMaxima(Math.max(FAINTEST_POWER, total / 400));
    noise = withoutLobes(total) / (HIGHEST_BIN - LOWEST_BIN - 4 * LOBE_BINS - 1);
  }

  /**
   * Lists the bins that stand above their neighbours, and gives the power of the band. In noise a
   * branch here could not be predicted, so powers are compared by subtracting their bits.
   */
  private float listMaxima() {
    float total = 0;
    int count = 0;
    int here = Float.floatToRawIntBits(bins[LOWEST_BIN]);
    int rise = Float.floatToRawIntBits(bins[LOWEST_BIN - 1]) - here;
    for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
      total += bins[bin];
      int next = Float.floatToRawIntBits(bins[bin + 1]);
      maxima[count] = bin;
      count += (rise & ~(here - next)) >>> 31;
      rise = here - next;
      here = next;
    }
    maximaCount = count;
    return total;
  }

  /** Keeps the strongest maxima that are over {@code bar} and are no part of a guard. */
  private void rankMaxima(float bar) {
    float guard = guardPower();
    int harmonicBar = rank(Math.max(bar, guard * HARMONIC_SHARE), BIN_MASK);
    int leakBar = rank(Math.max(bar, guard * LEAK_SHARE), BIN_MASK);
    int first = 0;
    int second = 0;
    int third = 0;
    int fourth = 0;
    for (int at = maximaCount > 0 && isGuard(maxima[0]) ? 1 : 0; at < maximaCount; at++) {
      int bin = maxima[at];
      int rank = rank(bins[bin], bin);
      rank &= (bin <= HARMONICS_BIN ? harmonicBar : leakBar) - rank >> 31;
      fourth = Math.max(fourth, Math.min(third, rank));
      third = Math.max(third, Math.min(second, rank));
      second = Math.max(second, Math.min(first, rank));
      first = Math.max(first, rank);
    }
    keep(0, first);
    keep(1, second);
    keep(2, third);
    keep(3, fourth);
  }

  /** A number that sorts as the power does, and has the bin in its lowest bits. */
  private static int rank(float power, int bin) {
    return Float.floatToRawIntBits(power) & ~BIN_MASK | bin;
  }

  /** Rank 0 is no peak, and stands for bin 0, which is always empty. */
  private void keep(int peak, int rank) {
    peakBins[peak] = rank & BIN_MASK;
    power[peak] = bins[rank & BIN_MASK];
    hertz[peak] = 0;
  }

  private float guardPower() {
    int most = 0;
    for (int bin = GUARD_BIN; bin <= LOWEST_BIN; bin++) {
      most = Math.max(most, Float.floatToRawIntBits(bins[bin]));
    }
    return Float.intBitsToFloat(most);
  }

  /** What is left of the band's power without the two strongest peaks. */
  private float withoutLobes(float whole) {
    float total = whole;
    for (int peak = 0; peak < 2 && power[peak] > 0; peak++) {
      for (int bin = Math.max(LOWEST_BIN, peakBins[peak] - LOBE_BINS);
          bin <= Math.min(HIGHEST_BIN, peakBins[peak] + LOBE_BINS);
          bin++) {
        total -= bins[bin];
      }
    }
    return Math.max(0, total);
  }

  private boolean isGuard(int bin) {
    return bin == LOWEST_BIN && bins[bin] < GUARD_POWER && interpolate(bin) < GUARD_HERTZ;
  }

  /** The fourth root of this window's main lobe is close to a parabola. */
  private double interpolate(int bin) {
    double below = Math.sqrt(Math.sqrt(bins[bin - 1]));
    double here = Math.sqrt(Math.sqrt(bins[bin]));
    double above = Math.sqrt(Math.sqrt(bins[bin + 1]));
    return (bin + 0.5 * (above - below) / (2 * here - below - above + 1e-30)) * BIN_HERTZ;
  }

  static void multiply(float[] samples, float[] window) {
    for (int at = 0; at < window.length; at++) {
      samples[at] *= window[at];
    }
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
