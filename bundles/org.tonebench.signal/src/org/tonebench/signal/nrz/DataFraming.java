package org.tonebench.signal.nrz;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.tonebench.signal.air.HeardPage;

/** How a format finds its transmissions in two-level data, and reads them. */
public interface DataFraming {
  double baud();

  SyncWord sync();

  /** How many alternating bits at least come just before the first sync word. */
  default int reversalsBeforeSync() {
    return 0;
  }

  /** The bits just before the first sync word, where they are always the same and no reversals. */
  default LevelWriter leadIn() {
    return new LevelWriter();
  }

  /**
   * Examines the bits before a sync word, and gives a reader for those after it.
   *
   * @param before runs backwards from the start of the sync word
   * @return empty if this cannot be a transmission
   */
  Optional<FrameReader> open(SoftBits before, boolean inverted, Consumer<HeardPage> pages);

  /** Reads one transmission, from the end of its sync word. */
  interface FrameReader {
    /** Reads the bits that have arrived, and tells whether the transmission may go on. */
    boolean read(SoftBits bits);

    /** The stretch that is known to be data so far, if the sync word was not mere chance. */
    Optional<DataSpan> proven();

    /** There are no more bits: reports a page that is still open. */
    void finish();
  }

  /** A stretch of time. */
  record DataSpan(Duration start, Duration end) {}
}
