package org.tonebench.recording.measure;

import java.util.stream.DoubleStream;

/**
 * The tones that sound together in some samples, and what is left without them. Powers are mean
 * squares.
 *
 * @param noise from 300 to 3000 Hz, without the harmonics
 */
record ToneFit(double[] hertz, double[] powers, double noise, double harmonics) {
  /** Short enough that a tone which wanders a little is steady within it. */
  private static final double PIECE_SECONDS = 0.128;

  private static final int MOST_PIECES = 32;
  private static final double LONGEST_SECONDS = 4;

  /** How far from its rough pitch a tone is sought. */
  private static final double REACH = 0.02;

  /** The window's main lobe reaches two steps of resolution to each side. */
  private static final double LOBE = 2.2;

  static ToneFit of(float[] samples, double rate, double[] rough) {
    double[] hertz = DoubleStream.of(rough).map(one -> pitch(samples, rate, one)).toArray();
    int size = (int) Math.min(samples.length, PIECE_SECONDS * rate);
    int pieces = Math.min(MOST_PIECES, 2 * samples.length / size - 1);
    var powers = new double[hertz.length];
    double noise = 0;
    double harmonics = 0;
    for (int piece = 0; piece < pieces; piece++) {
      int from = (int) ((long) piece * (samples.length - size) / Math.max(1, pieces - 1));
      var stretch = new SampleStretch(samples, from, size, rate);
      for (int tone = 0; tone < hertz.length; tone++) {
        powers[tone] += stretch.remove(stretch.peakNear(hertz[tone], 0)) / pieces;
      }
      double[] density = stretch.density();
      double step = rate / 2 / density.length;
      double lobe = LOBE * stretch.resolution();
      double floor = floor(density, step, hertz, lobe);
      noise += floor * (SampleStretch.NOISE_TO_HERTZ - SampleStretch.NOISE_FROM_HERTZ) / pieces;
      for (int bin = 0; bin < density.length; bin++) {
        if (isNearMultiple(bin * step, hertz, lobe, 2)) {
          harmonics += (density[bin] - floor) * step / pieces;
        }
      }
    }
    return new ToneFit(hertz, powers, noise, Math.max(0, harmonics));
  }

  /** Each stretch is longer than the last, and so narrows down the pitch that the last found. */
  private static double pitch(float[] samples, double rate, double rough) {
    int most = (int) Math.min(samples.length, LONGEST_SECONDS * rate);
    double hertz = rough;
    double reach = REACH * rough;
    for (int size = (int) Math.min(most, PIECE_SECONDS * rate); ; size = Math.min(most, 4 * size)) {
      var stretch = new SampleStretch(samples, (samples.length - size) / 2, size, rate);
      hertz = stretch.peakNear(hertz, reach);
      reach = stretch.resolution() / 2;
      if (size == most) {
        return hertz;
      }
    }
  }

  /**
   * The mean density of the band, away from the tones and, if that leaves enough, their harmonics.
   */
  private static double floor(double[] density, double step, double[] hertz, double lobe) {
    double clear = 0;
    double all = 0;
    int clearBins = 0;
    int bins = 0;
    for (int bin = (int) Math.ceil(SampleStretch.NOISE_FROM_HERTZ / step);
        bin * step <= SampleStretch.NOISE_TO_HERTZ;
        bin++) {
      all += density[bin];
      bins++;
      if (!isNearMultiple(bin * step, hertz, lobe, 1)) {
        clear += density[bin];
        clearBins++;
      }
    }
    return clearBins * 4 >= bins ? clear / clearBins : all / bins;
  }

  private static boolean isNearMultiple(double at, double[] hertz, double lobe, int least) {
    for (double tone : hertz) {
      long multiple = Math.round(at / tone);
      if (multiple >= least && Math.abs(at - multiple * tone) <= lobe) {
        return true;
      }
    }
    return false;
  }
}
