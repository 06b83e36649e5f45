package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.Arrays;
import org.tonebench.base.Durations;
import org.tonebench.signal.edac.CyclicCode;
import org.tonebench.signal.nrz.LevelWriter;
import org.tonebench.signal.nrz.SyncWord;

/** The elements of GSC, in slots of 1/600 s. A 1 is the upward shift. */
final class GolayElements {
  static final int BAUD = 600;
  static final int COMMA = 28;

  /** A bit of a Golay word takes two slots. */
  static final int WORD = 46;

  /** The slots in a block, which is a word pair or a data block. */
  static final int BLOCK = COMMA + WORD + 1 + WORD;

  static final int PREAMBLE_WORDS = 18;

  /** 1.25 s, rounded up to whole cycles of the 75 Hz square wave. */
  static final int LEAD_IN = 752;

  static final int LEAD_IN_CYCLE = 8;

  private GolayElements() {}

  static void preamble(LevelWriter out, int value) {
    out.reversals(isOdd(value), COMMA);
    for (int i = 0; i < PREAMBLE_WORDS; i++) {
      word(out, value);
    }
  }

  static void leadIn(LevelWriter out, int slots) {
    for (int slot = 0; slot < slots; slot++) {
      out.add(leadInLevel(slot));
    }
  }

  static boolean leadInLevel(int slot) {
    return slot % LEAD_IN_CYCLE < LEAD_IN_CYCLE / 2;
  }

  /** The time {@code slots} before another, but not before the audio began. */
  static Duration earlier(Duration time, int slots) {
    return Durations.ofSeconds(Math.max(0, Durations.seconds(time) - (double) slots / BAUD));
  }

  /** The start code or the activation code. */
  static void control(LevelWriter out, int value) {
    pair(out, value, value ^ AddressWords.ALL_ONES);
  }

  static SyncWord syncOn(int controlValue) {
    var levels = new LevelWriter();
    control(levels, controlValue);
    return new SyncWord(levels, 13);
  }

  static void pair(LevelWriter out, int first, int second) {
    out.reversals(isOdd(first), COMMA);
    word(out, first);
    out.add(!isOdd(second));
    word(out, second);
  }

  static void word(LevelWriter out, int value) {
    int word = CyclicCode.GOLAY.word(value);
    for (int slot = 0; slot < WORD; slot++) {
      out.add(isOdd(word >> slot / 2));
    }
  }

  /** The rows of a data block go out interleaved, so that a fade takes few bits from each. */
  static void rows(LevelWriter out, int[] rows) {
    int[] words = Arrays.stream(rows).map(DataBlock.BCH::word).toArray();
    out.add(!isOdd(words[0]));
    for (int bit = 0; bit < DataBlock.BCH.length(); bit++) {
      for (int word : words) {
        out.add(isOdd(word >> bit));
      }
    }
  }

  private static boolean isOdd(int value) {
    return (value & 1) != 0;
  }
}
