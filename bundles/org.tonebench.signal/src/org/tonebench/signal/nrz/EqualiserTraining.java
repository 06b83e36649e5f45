package org.tonebench.signal.nrz;

import java.util.Optional;

/**
 * Finds a sync word in filtered audio, beside the end of a run of alternating bits, by training an
 * equaliser on the known bits at each likely place.
 */
final class EqualiserTraining {
  /** The bits after the sync word on which the result is tried. */
  private static final int TRIAL_BITS = 48;

  private static final int SHORTEST_RUN = 16;
  private static final int EARLIEST_HALF = -6;
  private static final int LATEST_HALF = 3;
  private static final int BITS_BEFORE = 900;
  private static final int FIRST_BITS = 6;

  /** After so many bits the weights have settled, and what then changes is the sender's clock. */
  private static final int SETTLING_BITS = 60;

  private static final double MOST_TRAINING_ERROR = 0.15;
  private static final double MOST_TRIAL_ERROR = 0.15;

  private final IntegratedSamples integrated;
  private final double bitLength;
  private final SyncWord sync;

  /** The preamble's last bits, then the sync word. */
  private final boolean[] known;

  private final int runEnd;
  private final boolean followsReversals;

  /**
   * An equaliser that has learnt the known bits.
   *
   * @param clock where the sync word ends, and at the rate found in it
   * @param error the mean squared error of a bit
   */
  record TrainedEqualiser(FeedbackEqualiser equaliser, BitClock clock, double error) {}

  EqualiserTraining(IntegratedSamples integrated, double bitLength, DataFraming framing) {
    this.integrated = integrated;
    this.bitLength = bitLength;
    sync = framing.sync();
    followsReversals = framing.reversalsBeforeSync() > 0;
    LevelWriter leadIn = framing.leadIn();
    leadIn.reversals(!sync.level(0), Math.min(framing.reversalsBeforeSync(), SHORTEST_RUN));
    int before = leadIn.count();
    known = new boolean[before + sync.length()];
    int run = 0;
    int end = 0;
    for (int i = 0; i < known.length; i++) {
      known[i] = i < before ? leadIn.level(i) : sync.level(i - before);
      run = i > 0 && known[i] != known[i - 1] ? run + 1 : 1;
      end = run >= SHORTEST_RUN ? i + 1 : end;
    }
    // A run that ends the sync word goes on into the first half of a Golay bit.
    runEnd = end == known.length ? end + 1 : end;
  }

  ReversalSearch search(DataFraming framing) {
    return new ReversalSearch(
        integrated, bitLength, Math.max(SHORTEST_RUN, framing.reversalsBeforeSync()));
  }

  /** From the end of the alternating bits to the end of the sync word, in samples. */
  double lengthAfterRun() {
    return (known.length - runEnd) * bitLength;
  }

  /** Empty where the known bits are not there, or the bits after them are no clean data. */
  Optional<TrainedEqualiser> near(double syncEnd) {
    double power = 0;
    for (int half = 0; half < 2 * known.length; half++) {
      double level =
          integrated.mean(syncEnd - (half + 1) * bitLength / 2, syncEnd - half * bitLength / 2);
      power += level * level / (2 * known.length);
    }
    Optional<TrainedEqualiser> best = Optional.empty();
    for (int half = EARLIEST_HALF; half <= LATEST_HALF && power > 0; half++) {
      double most = best.map(TrainedEqualiser::error).orElse(MOST_TRIAL_ERROR);
      Optional<TrainedEqualiser> tried =
          train(syncEnd + half * bitLength / 2, 1 / Math.sqrt(power))
              .map(this::tried)
              .filter(trained -> trained.error() < most);
      best = tried.isPresent() ? tried : best;
    }
    return best;
  }

  /** The bits after the sync word. */
  EqualisedSlicer after(TrainedEqualiser trained) {
    return slicer(trained, 0, true);
  }

  /**
   * The bits before the sync word, backwards. They may begin in silence or noise, so the equaliser
   * learns nothing from them.
   */
  SoftBits before(TrainedEqualiser trained) {
    double start = trained.clock().earlier(sync.length()).position();
    if (followsReversals) {
      return new EarlierReversals(integrated, bitLength, start);
    }
    int count = (int) Math.max(0, Math.min(BITS_BEFORE, (start - integrated.start()) / bitLength));
    return new EarlierBits(slicer(trained, sync.length() + count, false), start, 2 * count);
  }

  private EqualisedSlicer slicer(TrainedEqualiser trained, int bitsEarlier, boolean learns) {
    return new EqualisedSlicer(
        integrated,
        trained.equaliser().copy(),
        trained.clock().earlier(bitsEarlier),
        trained.error(),
        learns);
  }

  private Optional<TrainedEqualiser> train(double end, double gain) {
    var equaliser = new FeedbackEqualiser(integrated, gain);
    var clock = new BitClock(end - known.length * bitLength, bitLength);
    double error = 0;
    for (int i = 0; i < known.length; i++) {
      int sign = known[i] ? 1 : -1;
      if (i >= FIRST_BITS) {
        double miss = sign - equaliser.estimate(clock.position(), clock.period());
        if (i >= SETTLING_BITS) {
          equaliser.steer(clock, miss, error);
        }
        error += equaliser.learn(sign) / (known.length - FIRST_BITS);
        if (error > MOST_TRAINING_ERROR) {
          return Optional.empty();
        }
      }
      equaliser.follow(sign);
      clock.tick();
    }
    return Optional.of(new TrainedEqualiser(equaliser, clock, error));
  }

  /** Training alone can fit anything, so the error is taken with bits that it has not seen. */
  private TrainedEqualiser tried(TrainedEqualiser trained) {
    double error = errorOf(after(trained));
    return new TrainedEqualiser(
        trained.equaliser(), trained.clock(), (error + trained.error()) / 2);
  }

  /** The mean squared distance of the next bits from the nearer level. */
  static double errorOf(SoftBits bits) {
    double error = 0;
    for (int i = 0; i < TRIAL_BITS; i++) {
      double miss = Math.abs(bits.next()) - 1;
      error += miss * miss / TRIAL_BITS;
    }
    return error;
  }
}
