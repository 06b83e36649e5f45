package org.tonebench.recording.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.golay.GolayCode;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.pocsag.PocsagDetail;

/**
 * The preamble of a page of data. It repeats itself, so its spectrum is a row of lines, and the
 * noise can be read between them. Powers are mean squares.
 *
 * @param percentFast how far its bit rate is above the nominal one
 */
record PreambleFit(double power, double noise, double percentFast) {
  /** A Golay preamble is 18 words of 23 bits at 300 baud, after a comma of 47 ms. */
  private static final double GOLAY_WORD_SECONDS = 23 / 300.0;

  private static final int GOLAY_WORDS = 18;
  private static final double MARGIN_SECONDS = 0.06;
  private static final int FEWEST_PERIODS = 8;
  private static final double LEAST_LIKENESS = 0.5;
  private static final double MOST_OFF = 0.02;
  private static final double BAND_HERTZ = 300;

  /** A bin with more than this many times the mean noise is taken for a line. */
  private static final double LINE = 3;

  /** The mean of the noise's bins that stay under that limit, as a share of the mean of all. */
  private static final double MEAN_BELOW_LINE = 0.8428;

  /** Empty where the page does not begin with a preamble. */
  static Optional<PreambleFit> of(HeardPage page, SampleHistory history) {
    double period;
    double length;
    if (page.page().code() instanceof PocsagCode code) {
      period = 2.0 / code.baud();
      length = PocsagDetail.of(page).map(PocsagDetail::preambleBits).orElse(0) * period / 2;
    } else if (page.page().code() instanceof GolayCode) {
      period = GOLAY_WORD_SECONDS;
      length = GOLAY_WORDS * period;
    } else {
      return Optional.empty();
    }
    double start = Durations.seconds(page.start());
    float[] samples =
        history.between(start + Math.min(MARGIN_SECONDS, length / 8), start + Math.min(2, length));
    return of(samples, history.rate(), period * history.rate());
  }

  private static Optional<PreambleFit> of(float[] samples, double rate, double period) {
    if (samples.length < FEWEST_PERIODS * period) {
      return Optional.empty();
    }
    double lag = bestLag(samples, period, (int) Math.ceil(MOST_OFF * period));
    int periods = 1;
    for (; 4 * lag < samples.length; periods *= 2) {
      lag = bestLag(samples, 2 * lag, 1);
    }
    double power = likeness(samples, 0);
    if (power <= 0 || likeness(samples, (int) Math.round(lag)) < LEAST_LIKENESS * power) {
      return Optional.empty();
    }
    double[] density = new SampleStretch(samples, 0, samples.length, rate).density();
    double step = rate / 2 / density.length;
    double noise = 0;
    for (double from = SampleStretch.NOISE_FROM_HERTZ;
        from < SampleStretch.NOISE_TO_HERTZ;
        from += BAND_HERTZ) {
      noise +=
          BAND_HERTZ
              * floor(
                  Arrays.copyOfRange(
                      density, (int) (from / step), (int) ((from + BAND_HERTZ) / step)));
    }
    return Optional.of(
        new PreambleFit(
            Math.max(power - noise, power / 10), noise, (period * periods / lag - 1) * 100));
  }

  /** The mean of the bins that are no lines. */
  private static double floor(double[] band) {
    Arrays.sort(band);
    double mean = band[band.length / 2];
    for (int round = 0; round < 8; round++) {
      double limit = LINE * mean;
      mean =
          DoubleStream.of(band).filter(bin -> bin <= limit).average().orElse(0) / MEAN_BELOW_LINE;
    }
    return mean;
  }

  /** The shift, in samples, at which the samples are most like themselves. */
  private static double bestLag(float[] samples, double near, int reach) {
    int middle = (int) Math.round(near);
    int best = middle;
    double most = Double.NEGATIVE_INFINITY;
    for (int lag = middle - reach; lag <= middle + reach; lag++) {
      double likeness = likeness(samples, lag);
      if (likeness > most) {
        most = likeness;
        best = lag;
      }
    }
    double below = likeness(samples, best - 1);
    double above = likeness(samples, best + 1);
    double curve = below - 2 * most + above;
    return curve < 0 ? best + Math.max(-1, Math.min(1, (below - above) / curve / 2)) : best;
  }

  /** The covariance of the samples with themselves, {@code lag} samples later. */
  private static double likeness(float[] samples, int lag) {
    int count = samples.length - lag;
    double product = 0;
    double sum = 0;
    for (int at = 0; at < count; at++) {
      product += samples[at] * samples[at + lag];
      sum += samples[at];
    }
    return product / count - sum * sum / count / count;
  }
}
