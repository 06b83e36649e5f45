package org.tonebench.signal.nrz;

/**
 * How well a sync word fits the audio at one position, by least squares.
 *
 * @param middle the position at which the middle bit of the compared part begins
 * @param correlation from -1 to 1; negative where the data is inverted
 * @param swing from the middle level to the upward shift, so negative too where it is inverted
 * @param level midway between the two shifts
 */
record SyncFit(double middle, double correlation, double swing, double level) {
  /**
   * The best fit that ends at one of {@code positions} positions, {@code perBit} to a bit, from
   * {@code firstEnd} on.
   */
  static SyncFit best(
      IntegratedSamples integrated,
      SyncWord sync,
      double bitLength,
      double firstEnd,
      int perBit,
      int positions) {
    double step = bitLength / perBit;
    double start = firstEnd - sync.compared() * bitLength;
    var means = new double[(sync.compared() - 1) * perBit + positions];
    for (int i = 0; i < means.length; i++) {
      means[i] = integrated.mean(start + i * step, start + i * step + bitLength);
    }
    var best = new SyncFit(0, 0, 0, 0);
    for (int place = 0; place < positions; place++) {
      SyncFit fit =
          of(sync, means, place, perBit, firstEnd + place * step - sync.compared() / 2 * bitLength);
      best = fit.quality() > best.quality() ? fit : best;
    }
    return best;
  }

  private static SyncFit of(SyncWord sync, double[] means, int first, int stride, double middle) {
    int count = sync.compared();
    double values = 0;
    double squares = 0;
    double signs = 0;
    double products = 0;
    for (int i = 0; i < count; i++) {
      double value = means[first + i * stride];
      int sign = sync.level(sync.length() - count + i) ? 1 : -1;
      values += value;
      squares += value * value;
      signs += sign;
      products += sign * value;
    }
    double covariance = products - signs * values / count;
    double signSpread = count - signs * signs / count;
    double spread = Math.max(1e-12, squares - values * values / count);
    double swing = covariance / signSpread;
    return new SyncFit(
        middle,
        covariance / Math.sqrt(spread * signSpread),
        swing,
        (values - swing * signs) / count);
  }

  /** Whether a level fades where it is held for more than a bit, as a high-pass filter makes it. */
  boolean isHighPassed(IntegratedSamples integrated, SyncWord sync, double bitLength) {
    int first = sync.length() - sync.compared();
    double start = middle - sync.compared() / 2 * bitLength;
    double afterEdge = 0;
    double later = 0;
    int edges = 0;
    int run = 0;
    for (int i = 1; i < sync.compared(); i++) {
      boolean high = sync.level(first + i);
      run = high == sync.level(first + i - 1) ? run + 1 : 0;
      double value =
          (integrated.mean(start + i * bitLength, start + (i + 1) * bitLength) - level)
              / (high ? swing : -swing);
      afterEdge += run == 0 ? value : 0;
      later += run == 0 ? 0 : value;
      edges += run == 0 ? 1 : 0;
    }
    return later / (sync.compared() - 1 - edges) < 0.35 * afterEdge / edges;
  }

  double quality() {
    return Math.abs(correlation);
  }

  /** The noise variance on a bit, relative to the swing. */
  double noise() {
    return Math.max(0, 1 / (correlation * correlation) - 1);
  }
}
