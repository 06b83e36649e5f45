package org.tonebench.signal.nrz;

import java.util.Optional;
import org.tonebench.signal.Durations;
import org.tonebench.signal.format.Tuner;

/** Finds one format's sync word in audio, locks on to its clock, and has its reader read on. */
public final class DataReceiver implements Tape.Listener {
  /** A signal only 1.3 times as strong as the noise on a bit still gives 0.79. */
  private static final double LEAST_CORRELATION = 0.62;

  /** Part of a sync word can pass for all of it, so a better fit is looked for this far ahead. */
  private static final int LOOK_AHEAD_BITS = 48;

  private record Lock(Framing.Reader reader, Slicer bits) {}

  private final Tuner tuner;
  private final Tape tape;
  private final Framing framing;
  private final SyncWord sync;
  private final double bitLength;
  private final SyncSearch search;
  private Optional<Lock> lock = Optional.empty();
  private double takenUntil;

  private DataReceiver(Tuner tuner, Framing framing) {
    this.tuner = tuner;
    this.framing = framing;
    tape = Tape.of(tuner);
    sync = framing.sync();
    bitLength = tape.rate() / framing.baud();
    search = new SyncSearch(tape, sync, bitLength);
  }

  public static void connect(Tuner tuner, Framing framing) {
    Tape.of(tuner).add(new DataReceiver(tuner, framing));
  }

  @Override
  public void poll() {
    while (lock.isEmpty() || !readOn(lock.get())) {
      if (!search.find(tape.end() - (LOOK_AHEAD_BITS + 2) * bitLength)) {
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

  private boolean readOn(Lock open) {
    boolean goesOn = open.reader().read(open.bits());
    Optional<Framing.Stretch> proven = open.reader().proven();
    if (proven.isPresent()) {
      tuner.claim(proven.get().start(), proven.get().end());
      takenUntil =
          Math.max(takenUntil, Durations.seconds(proven.get().end()) * tape.rate() + bitLength);
      search.skipTo(open.bits().position() - sync.length() * bitLength);
    }
    if (!goesOn) {
      lock = Optional.empty();
    }
    return goesOn;
  }

  private Optional<Lock> acquire(double end) {
    SyncFit fit = SyncFit.best(tape, sync, bitLength, end - bitLength / 4, 4, 6);
    takenUntil = end + bitLength;
    if (fit.quality() < LEAST_CORRELATION
        || SyncFit.best(tape, sync, bitLength, end + 1.5 * bitLength, 2, 2 * LOOK_AHEAD_BITS - 2)
                .quality()
            > fit.quality()) {
      return Optional.empty();
    }
    // Whatever the true rate, the fit has the right phase in its middle.
    int bitsToMiddle = sync.length() - sync.compared() / 2;
    var clock = new BitClock(fit.middle(), -bitLength);
    var before = new Slicer(tape, clock, fit);
    for (int i = bitsToMiddle - 1; i >= 0; i--) {
      before.next(sync.level(i));
    }
    Optional<Framing.Reader> reader = framing.open(before, fit.swing() < 0, tuner.findings()::page);
    var after = new Slicer(tape, clock.turned(fit.middle(), bitsToMiddle), fit);
    for (int i = 0; i < sync.length(); i++) {
      after.next(sync.level(i));
    }
    return reader.map(opened -> new Lock(opened, after));
  }
}
