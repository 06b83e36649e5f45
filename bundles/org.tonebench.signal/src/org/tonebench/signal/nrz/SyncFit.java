package org.tonebench.signal.nrz;

/**
 * How well a sync word fits the tape at one place, by least squares.
 *
 * @param middle the position at which the middle bit of the compared part begins
 * @param correlation from -1 to 1; negative where the data is inverted
 * @param swing from the middle level to the upward shift, so negative too where it is inverted
 * @param level midway between the two shifts
 */
record SyncFit(double middle, double correlation, double swing, double level) {
  static SyncFit at(Tape tape, SyncWord sync, double end, double bitLength) {
    int count = sync.compared();
    double values = 0;
    double squares = 0;
    double signs = 0;
    double products = 0;
    for (int i = 0; i < count; i++) {
      double value = tape.mean(end - (i + 1) * bitLength, end - i * bitLength);
      int sign = sync.level(sync.length() - 1 - i) ? 1 : -1;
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
        end - count / 2 * bitLength,
        covariance / Math.sqrt(spread * signSpread),
        swing,
        (values - swing * signs) / count);
  }

  /** The best fit that ends at one of {@code count} positions from {@code first} on. */
  static SyncFit best(
      Tape tape, SyncWord sync, double first, double step, int count, double bitLength) {
    SyncFit best = at(tape, sync, first, bitLength);
    for (int i = 1; i < count; i++) {
      SyncFit fit = at(tape, sync, first + i * step, bitLength);
      best = fit.quality() > best.quality() ? fit : best;
    }
    return best;
  }

  double quality() {
    return Math.abs(correlation);
  }

  /** The noise variance on a bit, relative to the swing. */
  double noise() {
    return Math.max(0, 1 / (correlation * correlation) - 1);
  }
}
