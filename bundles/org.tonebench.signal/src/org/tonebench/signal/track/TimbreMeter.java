package org.tonebench.signal.track;

import java.util.Arrays;
import org.tonebench.signal.dsp.PowerSpectrum;
import org.tonebench.signal.format.DecoderContext;

/**
 * Measures a tone's timbre in a few fine spectra along it. Only what is in all of them counts as a
 * companion, which leaves out speech and noise.
 */
final class TimbreMeter {
  private static final int SIZE = 512;
  private static final double BIN_HERTZ = (double) DecoderContext.VOICE_RATE / SIZE;
  private static final int MOST_SPECTRA = 8;
  private static final int LOWEST_BIN = 18;
  private static final int HIGHEST_BIN = 236;
  private static final int OWN_BINS = 4;
  private static final int HARMONIC_BINS = 2;

  /** The resampler folds harmonics up to here back into the voice band. */
  private static final double FOLDED_HERTZ = 5400;

  /** The strongest peak of plain noise here, over the noise in a bin of a {@link SpectrumFrame}. */
  private static final double HISS = 3;

  private static final int HIGHEST_HARMONIC = 8;
  private static final double AUDIBLE = 0.002;
  private static final float[] WINDOW = SpectrumFrame.window(SIZE);

  private final RecentSamples recent;
  private final PowerSpectrum spectrum = new PowerSpectrum(SIZE);
  private final float[] samples = new float[SIZE];
  private final float[] bins = new float[SIZE / 2];
  private final float[] steady = new float[SIZE / 2];

  TimbreMeter(RecentSamples recent) {
    this.recent = recent;
  }

  /** The tone with its timbre, or as it is where it is too short to have one. */
  MeasuredTone measure(MeasuredTone tone) {
    long from = Math.round(tone.start() * DecoderContext.VOICE_RATE);
    int length = (int) (tone.length() * DecoderContext.VOICE_RATE);
    int own = (int) Math.round(tone.hertz() / BIN_HERTZ);
    if (length < SIZE || own >= bins.length - 1) {
      return tone;
    }
    int count = Math.min(MOST_SPECTRA, length / SIZE);
    double[] powers = new double[count];
    Arrays.fill(steady, Float.MAX_VALUE);
    for (int at = 0; at < count; at++) {
      look(from + (2L * at + 1) * length / (2 * count) - SIZE / 2);
      powers[at] = bins[own] + 1e-20;
    }
    Arrays.sort(powers);
    // One spectrum may hold a crackle or a dropout.
    double least = powers[count > 4 ? 1 : 0];
    double sway = 10 * Math.log10(powers[count - 1] / least) - 16 * Math.sqrt(tone.noise());
    double hiss = HISS * tone.noise() / count;
    double octave = Math.max(0, near(2 * tone.hertz()) / least - hiss);
    clearHarmonics(tone.hertz());
    int strongest = strongest();
    double companion = Math.max(0, steady[strongest] / least - hiss);
    return tone.withTimbre(
        new ToneTimbre(
            Math.max(0, sway),
            companion,
            strongest * BIN_HERTZ,
            octave,
            companion > AUDIBLE ? root(tone.hertz(), steady[strongest]) : 0));
  }

  private void look(long from) {
    recent.copy(from, samples, SIZE);
    SpectrumFrame.multiply(samples, WINDOW);
    spectrum.of(samples, bins);
    for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
      steady[bin] = bins[bin] < steady[bin] ? bins[bin] : steady[bin];
    }
  }

  private double near(double hertz) {
    int bin = (int) Math.round(hertz / BIN_HERTZ);
    return bin > HIGHEST_BIN ? 0 : steady[bin];
  }

  private void clearHarmonics(double hertz) {
    clear(hertz, OWN_BINS);
    for (double harmonic = 2 * hertz; harmonic < FOLDED_HERTZ; harmonic += hertz) {
      clear(Math.min(harmonic, DecoderContext.VOICE_RATE - harmonic), HARMONIC_BINS);
    }
    // A tone that was clipped at this very rate has its odd harmonics folded back.
    for (int odd = 3; odd <= 7; odd += 2) {
      clear(Math.abs(Math.IEEEremainder(odd * hertz, DecoderContext.VOICE_RATE)), HARMONIC_BINS);
    }
  }

  private void clear(double hertz, int reach) {
    int bin = (int) Math.round(hertz / BIN_HERTZ);
    Arrays.fill(steady, Math.max(0, bin - reach), Math.min(steady.length, bin + reach + 1), 0);
  }

  private int strongest() {
    int strongest = LOWEST_BIN;
    for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
      strongest = steady[bin] > steady[strongest] ? bin : strongest;
    }
    return strongest;
  }

  /** The highest pitch whose harmonics are the tone and all of its stronger companions. */
  private double root(double hertz, double companionPower) {
    for (int harmonic = 2; harmonic <= HIGHEST_HARMONIC; harmonic++) {
      double root = hertz / harmonic;
      boolean fits = root > 8 * BIN_HERTZ;
      for (int bin = LOWEST_BIN; fits && bin <= HIGHEST_BIN; bin++) {
        fits =
            steady[bin] < companionPower / 30
                || Math.abs(Math.IEEEremainder(bin * BIN_HERTZ, root)) < HARMONIC_BINS * BIN_HERTZ;
      }
      if (fits) {
        return root;
      }
    }
    return 0;
  }
}
