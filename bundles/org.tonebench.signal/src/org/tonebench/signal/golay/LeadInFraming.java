package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.nrz.DataFraming;
import org.tonebench.signal.nrz.LevelWriter;
import org.tonebench.signal.nrz.SoftBits;
import org.tonebench.signal.nrz.SyncWord;

/** Golay without battery saver: found where the 75 Hz lead-in gives way to an address's comma. */
final class LeadInFraming implements DataFraming {
  private static final int LEAD_IN_IN_SYNC = 32;
  private static final int LEAST_LEAD_IN = 128;

  private final boolean commaStartsHigh;
  private final SyncWord sync;

  LeadInFraming(boolean commaStartsHigh) {
    this.commaStartsHigh = commaStartsHigh;
    var levels = new LevelWriter();
    GolayElements.leadIn(levels, LEAD_IN_IN_SYNC);
    levels.reversals(commaStartsHigh, GolayElements.COMMA);
    sync = new SyncWord(levels, 6);
  }

  @Override
  public double baud() {
    return GolayElements.BAUD;
  }

  @Override
  public SyncWord sync() {
    return sync;
  }

  @Override
  public LevelWriter leadIn() {
    var levels = new LevelWriter();
    GolayElements.leadIn(levels, LEAST_LEAD_IN / 2);
    return levels;
  }

  @Override
  public Optional<FrameReader> open(SoftBits before, boolean inverted, Consumer<HeardPage> pages) {
    Duration start = GolayElements.earlier(before.time(), GolayElements.LEAD_IN - LEAD_IN_IN_SYNC);
    double sum = 0;
    for (int slot = LEAST_LEAD_IN - 1; slot >= 0; slot--) {
      boolean high = GolayElements.leadInLevel(slot);
      sum += high ? before.next(high) : -before.next(high);
    }
    // An equaliser has been trained on the lead-in, and cannot read it without knowing its bits.
    return sum < LEAST_LEAD_IN / 2 && !before.isDistorted()
        ? Optional.empty()
        : Optional.of(
            new GolayBlockReader(OptionalInt.empty(), inverted, start, pages)
                .afterComma(commaStartsHigh));
  }
}
