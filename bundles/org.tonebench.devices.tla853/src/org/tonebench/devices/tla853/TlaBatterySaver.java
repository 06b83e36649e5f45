package org.tonebench.devices.tla853;

import java.time.Duration;
import java.util.SortedSet;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;

/**
 * The battery saver, which turns the receiver on only to search for preamble and for its own
 * frames.
 *
 * @param searchBits how long each search for preamble lasts; there is one a batch
 * @param warmUp how long the receiver is on before it can take a bit
 */
record TlaBatterySaver(int baud, int searchBits, Duration warmUp) {
  static final int WORD_BITS = 32;
  static final int FRAME_BITS = 2 * WORD_BITS;
  static final int BATCH_BITS = WORD_BITS + 8 * FRAME_BITS;

  /** An assumption: so many reversals are recognised as preamble. */
  static final int RECOGNISED_BITS = 16;

  /** The shortest preamble that some search meets for long enough, wherever the searches fall. */
  int surePreamble() {
    return BATCH_BITS - searchBits + 2 * RECOGNISED_BITS;
  }

  double warmUpBits() {
    return bits(warmUp);
  }

  /** The share of time for which the receiver is on while nothing is sent. */
  double standbyShare() {
    return Math.min(1, (searchBits + warmUpBits()) / BATCH_BITS);
  }

  /** The share of time for which it is on while batches with pages for others are sent. */
  double lockedShare(SortedSet<Integer> frames) {
    double on = 0;
    for (int frame : frames) {
      int before = frames.headSet(frame).isEmpty() ? frames.last() : frames.headSet(frame).last();
      int off = Math.floorMod((frame - before - 1) * FRAME_BITS, BATCH_BITS);
      on += FRAME_BITS + Math.min(off, warmUpBits());
    }
    return on / BATCH_BITS;
  }

  double bits(Duration time) {
    return Durations.seconds(time) * baud;
  }

  Duration time(double bits) {
    return Durations.ofSeconds(bits / baud);
  }

  static String percent(double share) {
    return Decimals.text(100 * share, 1, 1) + " %";
  }
}
