package org.tonebench.signal.pocsag;

import org.tonebench.signal.edac.CyclicCode;
import org.tonebench.signal.nrz.LevelWriter;

/** POCSAG's 32-bit code words, and how they make up a batch. */
final class CodeWords {
  static final int SYNC = 0x7CD215D8;
  static final int IDLE = 0x7A89C197;
  static final int BITS = 32;
  static final int DATA_BITS = 20;
  static final int FRAMES = 8;

  /** The words between two sync words. */
  static final int BATCH_WORDS = 2 * FRAMES;

  static final CyclicCode BCH = new CyclicCode(21, 10, 0x769);

  private CodeWords() {}

  static int address(int ric, int functionBits) {
    return protect(ric / FRAMES << 2 | functionBits);
  }

  static int message(int data) {
    return protect(1 << DATA_BITS | data);
  }

  static boolean isMessage(int word) {
    return word < 0;
  }

  static int data(int word) {
    return word >>> 11 & (1 << DATA_BITS) - 1;
  }

  static int ric(int addressWord, int frame) {
    return (data(addressWord) >> 2) * FRAMES + frame;
  }

  static int functionBits(int addressWord) {
    return data(addressWord) & 3;
  }

  /** Whether a pager on this RIC would take {@code word} for its own address. */
  static boolean imitates(int ric, int word) {
    return ric / FRAMES == data(word) >> 2;
  }

  private static int protect(int data) {
    int word = (data << BCH.checkBits() | BCH.check(data)) << 1;
    return word | Integer.bitCount(word) & 1;
  }

  /** A 1 is the downward shift. */
  static void write(LevelWriter out, int word) {
    for (int bit = BITS - 1; bit >= 0; bit--) {
      out.add((word >>> bit & 1) == 0);
    }
  }
}
