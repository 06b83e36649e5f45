package org.tonebench.signal.nrz;

import java.util.Optional;
import org.tonebench.base.Durations;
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

  private record ClockLock(DataFraming.FrameReader reader, BitSlicer bits) {}

  private final DecoderContext context;
  private final IntegratedSamples integrated;
  private final DataFraming framing;
  private final SyncWord sync;
  private final double bitLength;
  private final SyncSearch search;
  private Optional<ClockLock> lock = Optional.empty();
  private double takenUntil;

  private DataReceiver(DecoderContext context, DataFraming framing) {
    this.context = context;
    this.framing = framing;
    integrated = IntegratedSamples.of(context);
    sync = framing.sync();
    bitLength = integrated.rate() / framing.baud();
    search = new SyncSearch(integrated, sync, bitLength);
  }

  public static void connect(DecoderContext context, DataFraming framing) {
    IntegratedSamples.of(context).add(new DataReceiver(context, framing));
  }

  @Override
  public void poll() {
    while (lock.isEmpty() || !readOn(lock.get())) {
      if (!search.find(integrated.end() - (LOOK_AHEAD_BITS + 2) * bitLength)) {
        return;
      }
      if (search.position() > takenUntil) {
        lock = acquire(search.position());
      }
    }
  }

  @Override
  public void finish() {
    lock.ifPresent(open -> open.reader().finish());
  }

  private boolean readOn(ClockLock open) {
    boolean goesOn = open.reader().read(open.bits());
    Optional<DataFraming.DataSpan> proven = open.reader().proven();
    if (proven.isPresent()) {
      context.markDecoded(proven.get().start(), proven.get().end());
      takenUntil =
          Math.max(
              takenUntil, Durations.seconds(proven.get().end()) * integrated.rate() + bitLength);
      search.skipTo(open.bits().position() - sync.length() * bitLength);
    }
    if (!goesOn) {
      lock = Optional.empty();
    }
    return goesOn;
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
    var before = new BitSlicer(integrated, clock, fit);
    for (int i = bitsToMiddle - 1; i >= 0; i--) {
      before.next(sync.level(i));
    }
    Optional<DataFraming.FrameReader> reader =
        framing.open(before, fit.swing() < 0, context.listener()::page);
    var after = new BitSlicer(integrated, clock.turned(fit.middle(), bitsToMiddle), fit);
    for (int i = 0; i < sync.length(); i++) {
      after.next(sync.level(i));
    }
    return reader.map(opened -> new ClockLock(opened, after));
  }
}
