package org.tonebench.signal.golay;

import java.util.Arrays;
import org.tonebench.signal.edac.CyclicCode;
import org.tonebench.signal.nrz.LevelWriter;

/** The elements of GSC, in slots of 1/600 s. A 1 is the upward shift. */
final class Slots {
  static final int BAUD = 600;
  static final int COMMA = 28;

  /** A bit of a Golay word takes two slots. */
  static final int WORD = 46;

  /** A word pair or a data block. */
  static final int PLACE = COMMA + WORD + 1 + WORD;

  static final int PREAMBLE_WORDS = 18;
  static final int PREAMBLE = COMMA + PREAMBLE_WORDS * WORD;

  /** 1.25 s, rounded up to whole cycles of the 75 Hz square wave. */
  static final int LEAD_IN = 752;

  private Slots() {}

  static void preamble(LevelWriter out, int value) {
    out.reversals(isOdd(value), COMMA);
    for (int i = 0; i < PREAMBLE_WORDS; i++) {
      word(out, value);
    }
  }

  static void leadIn(LevelWriter out) {
    for (int i = 0; i < LEAD_IN; i++) {
      out.add(i % 8 < 4);
    }
  }

  /** The start code or the activation code. */
  static void control(LevelWriter out, int value) {
    pair(out, value, value ^ AddressWords.ALL_ONES);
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

  /** The rows go out interleaved, so that a fade takes few bits from each. */
  static void block(LevelWriter out, DataBlock block) {
    int[] words = Arrays.stream(block.rows()).map(DataBlock.BCH::word).toArray();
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
