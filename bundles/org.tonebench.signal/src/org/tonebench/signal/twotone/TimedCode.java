package org.tonebench.signal.twotone;

import java.util.List;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;

/** A code of one or two steady tones, whose lengths come from a timing in the catalog. */
public sealed interface TimedCode extends PagerCode permits LongToneCode, TwoToneCode {
  /** The code of one tone, or of two. */
  static TimedCode of(List<Frequency> tones, TwoToneTiming timing) {
    return tones.size() == 1
        ? new LongToneCode(tones.get(0), timing)
        : new TwoToneCode(tones.get(0), tones.get(1), timing);
  }

  /** The address keyword for one tone, or for two. */
  static String keywordFor(int toneCount) {
    return toneCount == 1 ? LongToneCode.FORMAT : TwoToneCode.FORMAT;
  }

  TwoToneTiming timing();

  /** Whether the lengths that this code would use of a timing are legal. */
  boolean canTake(TwoToneTiming other);

  default TimedCode withTiming(TwoToneTiming other) {
    return of(tones(), other);
  }
}
