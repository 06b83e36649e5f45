package org.tonebench.signal.pocsag;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.nrz.DataFraming;
import org.tonebench.signal.nrz.LevelWriter;
import org.tonebench.signal.nrz.SoftBits;
import org.tonebench.signal.nrz.SyncWord;

/** POCSAG at one baud rate, for the shared receiver. */
record PocsagFraming(double baud) implements DataFraming {
  private static final SyncWord SYNC = syncWord();

  /** A bit counts as preamble while the bits around it reach this share of the signal's level. */
  private static final double LEAST_LEVEL = 0.4;

  private static final double GIVE_UP = 10;

  @Override
  public SyncWord sync() {
    return SYNC;
  }

  @Override
  public int reversalsBeforeSync() {
    return 48;
  }

  /** Counts the preamble back to the point where the evidence for it was greatest. */
  @Override
  public Optional<FrameReader> open(SoftBits before, boolean inverted, Consumer<HeardPage> pages) {
    Duration syncStart = before.time();
    // Some encoders end the preamble on a 1, so both phases are tried until one fits better.
    var evidence = new double[2];
    var most = new double[2];
    var counted = new int[2];
    int leader = 0;
    for (int count = 1; before.has(1) && evidence[leader] > most[leader] - GIVE_UP; count++) {
      int sign = count % 2 == 1 ? 1 : -1;
      double soft = sign * before.next(sign > 0 == (leader == 0));
      for (int way = 0; way < 2; way++) {
        evidence[way] += Math.min(1, Math.max(-1.5, way == 0 ? soft : -soft)) - LEAST_LEVEL;
        if (evidence[way] > most[way]) {
          most[way] = evidence[way];
          counted[way] = count;
        }
      }
      leader = evidence[1] > evidence[0] ? 1 : 0;
    }
    int bits = counted[most[1] > most[0] ? 1 : 0];
    Duration start = syncStart.minus(Durations.ofSeconds(bits / baud));
    return Optional.of(
        new BatchReader(
            (int) baud, inverted, bits, start.isNegative() ? Duration.ZERO : start, pages));
  }

  private static SyncWord syncWord() {
    var levels = new LevelWriter();
    CodeWords.write(levels, CodeWords.SYNC);
    return new SyncWord(levels, 5);
  }
}
