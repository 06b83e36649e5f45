package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.edac.CyclicCode;
import org.tonebench.signal.nrz.DataFraming;
import org.tonebench.signal.nrz.SoftBits;
import org.tonebench.signal.nrz.SyncWord;

/**
 * Golay with battery saver: found by its start code; the preamble before that gives the code's
 * first digit.
 */
final class SaverFraming implements DataFraming {
  private static final double LEAST_LEVEL = 0.5;

  /** An equaliser that is out of step makes the same mistakes in every word of a preamble. */
  private static final double LEAST_DISTORTED_LEVEL = 0.75;

  private final SyncWord sync = GolayElements.syncOn(AddressWords.START);
  private final MuteFraming mute;

  SaverFraming(MuteFraming mute) {
    this.mute = mute;
  }

  @Override
  public double baud() {
    return GolayElements.BAUD;
  }

  @Override
  public SyncWord sync() {
    return sync;
  }

  /** A batch has its preamble inverted, so only the start code tells the polarity. */
  @Override
  public Optional<FrameReader> open(SoftBits before, boolean inverted, Consumer<HeardPage> pages) {
    var sums = new double[AddressWords.PREAMBLES.size()];
    int best = 0;
    int words = 0;
    Duration start = before.time();
    while (words < GolayElements.PREAMBLE_WORDS && before.has(GolayElements.WORD)) {
      double[] levels = agreement(before);
      for (int number = 0; number < sums.length; number++) {
        sums[number] += levels[number];
      }
      int leader = best;
      for (int number = 0; number < sums.length; number++) {
        leader = Math.abs(sums[number]) > Math.abs(sums[leader]) ? number : leader;
      }
      if (Math.abs(levels[leader]) < LEAST_LEVEL / 2) {
        break;
      }
      best = leader;
      words++;
      start = before.time();
    }
    double least = before.isDistorted() ? LEAST_DISTORTED_LEVEL : LEAST_LEVEL;
    if (words < 2 || Math.abs(sums[best]) < least * words) {
      return Optional.empty();
    }
    mute.newTransmission();
    return Optional.of(
        new GolayBlockReader(
            OptionalInt.of(best),
            inverted,
            GolayElements.earlier(start, GolayElements.COMMA),
            pages.andThen(mute::heard)));
  }

  /** How well the word before agrees with each preamble, from -1 to 1. */
  private static double[] agreement(SoftBits before) {
    var levels = new double[AddressWords.PREAMBLES.size()];
    int[] words = AddressWords.PREAMBLES.stream().mapToInt(CyclicCode.GOLAY::word).toArray();
    for (int slot = GolayElements.WORD - 1; slot >= 0; slot--) {
      double soft = Math.max(-1.5, Math.min(1.5, before.next())) / GolayElements.WORD;
      for (int number = 0; number < levels.length; number++) {
        levels[number] += (words[number] >> slot / 2 & 1) == 1 ? soft : -soft;
      }
    }
    return levels;
  }
}
