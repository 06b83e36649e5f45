package org.tonebench.signal.nrz;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.format.DecoderContext;

/**
 * Finds one format's sync word in audio, locks on to its clock, and feeds the following bits to the
 * format's reader.
 */
public final class DataReceiver implements IntegratedSamples.SampleListener {
  /** A signal only 1.3 times as strong as the noise on a bit still gives 0.79. */
  private static final double LEAST_CORRELATION = 0.62;

  /** Part of a sync word can pass for all of it, so a better fit is looked for this far ahead. */
  private static final int LOOK_AHEAD_BITS = 48;

  /** Where a sync word fits better than this, an equaliser has nothing to add. */
  private static final double UNDISTORTED = 0.95;

  private static final double CLEAN_ERROR = 0.05;

  private record ClockLock(DataFraming.FrameReader reader, SoftBits bits) {}

  private final DecoderContext context;
  private final IntegratedSamples integrated;
  private final DataFraming framing;
  private final SyncWord sync;
  private final double bitLength;
  private final SyncSearch search;
  private final EqualiserTraining training;
  private final ReversalSearch reversals;
  private Optional<ClockLock> lock = Optional.empty();
  private double takenUntil;

  private DataReceiver(DecoderContext context, DataFraming framing) {
    this.context = context;
    this.framing = framing;
    integrated = IntegratedSamples.of(context);
    sync = framing.sync();
    bitLength = integrated.rate() / framing.baud();
    search = new SyncSearch(integrated, sync, bitLength);
    training = new EqualiserTraining(integrated, bitLength, framing);
    reversals = training.search(framing);
  }

  public static void connect(DecoderContext context, DataFraming framing) {
    IntegratedSamples.of(context).add(new DataReceiver(context, framing));
  }

  @Override
  public void poll() {
    while (lock.isEmpty() || !readOn(lock.get())) {
      double limit = integrated.end() - (LOOK_AHEAD_BITS + 24) * bitLength;
      OptionalDouble runEnd = reversals.next(limit + 12 * bitLength - training.lengthAfterRun());
      double syncEnd = runEnd.orElse(Double.MAX_VALUE) + training.lengthAfterRun();
      // The equaliser has its turn first, since the plain slicer reads strangers into filtered
      // data.
      if (search.find(Math.min(limit, syncEnd - 12 * bitLength))) {
        if (search.position() > takenUntil) {
          lock = acquire(search.position());
        }
      } else if (runEnd.isPresent()) {
        reversals.drop();
        lock = syncEnd > takenUntil ? acquireFiltered(syncEnd) : lock;
      } else {
        return;
      }
    }
  }

  @Override
  public void finish() {
    lock.ifPresent(open -> open.reader().finish());
  }

  private void report(HeardPage page) {
    context.defer(() -> context.listener().page(page));
  }

  private boolean readOn(ClockLock open) {
    boolean goesOn = open.reader().read(open.bits());
    Optional<DataFraming.DataSpan> proven = open.reader().proven();
    if (proven.isPresent()) {
      context.defer(() -> context.markDecoded(proven.get().start(), proven.get().end()));
      takenUntil =
          Math.max(
              takenUntil, Durations.seconds(proven.get().end()) * integrated.rate() + bitLength);
      double read = Durations.seconds(open.bits().time()) * integrated.rate();
      search.skipTo(read - sync.length() * bitLength);
      reversals.skipTo(takenUntil);
    }
    if (!goesOn) {
      lock = Optional.empty();
    }
    return goesOn;
  }

  /**
   * Locks on through an equaliser, where the audio is too distorted for the plain slicer. An
   * equaliser learns either polarity alike, so its pages are never called inverted.
   */
  private Optional<ClockLock> acquireFiltered(double end) {
    SyncFit plain = SyncFit.best(integrated, sync, bitLength, end - 3 * bitLength, 4, 21);
    if (plain.quality() > UNDISTORTED || hasTwoCleanLevels(plain)) {
      return Optional.empty();
    }
    return training
        .near(end)
        .filter(trained -> trained.error() < plain.noise() / 2)
        .flatMap(
            trained ->
                framing
                    .open(training.before(trained), false, this::report)
                    .map(reader -> new ClockLock(reader, training.after(trained))));
  }

  /** Wrong bits in a sync word spoil its fit too, but are no distortion. */
  private boolean hasTwoCleanLevels(SyncFit fit) {
    if (fit.quality() < LEAST_CORRELATION) {
      return false;
    }
    var bits = new BitSlicer(integrated, new BitClock(fit.middle(), bitLength), fit, false);
    return EqualiserTraining.errorOf(bits) < CLEAN_ERROR;
  }

  private Optional<ClockLock> acquire(double end) {
    SyncFit fit = SyncFit.best(integrated, sync, bitLength, end - bitLength / 4, 4, 6);
    takenUntil = end + bitLength;
    if (fit.quality() < LEAST_CORRELATION
        || SyncFit.best(
                    integrated, sync, bitLength, end + 1.5 * bitLength, 2, 2 * LOOK_AHEAD_BITS - 2)
                .quality()
            > fit.quality()) {
      return Optional.empty();
    }
    // Even if the true bit rate differs, the fitted phase is right in the middle of the fit.
    int bitsToMiddle = sync.length() - sync.compared() / 2;
    var clock = new BitClock(fit.middle(), -bitLength);
    var before = new BitSlicer(integrated, clock, fit, false);
    for (int i = bitsToMiddle - 1; i >= 0; i--) {
      before.next(sync.level(i));
    }
    Optional<DataFraming.FrameReader> reader = framing.open(before, fit.swing() < 0, this::report);
    var after =
        new BitSlicer(
            integrated,
            clock.turned(fit.middle(), bitsToMiddle),
            fit,
            fit.isHighPassed(integrated, sync, bitLength));
    for (int i = 0; i < sync.length(); i++) {
      after.next(sync.level(i));
    }
    return reader.map(opened -> new ClockLock(opened, after));
  }
}
