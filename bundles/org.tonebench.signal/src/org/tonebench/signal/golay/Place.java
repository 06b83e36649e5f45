package org.tonebench.signal.golay;

/** What 121 slots of a transmission turn out to hold. */
sealed interface Place {
  /** Two Golay words, as the 12-bit values on the air. */
  record Pair(int first, int second) implements Place {
    boolean isControl(int value) {
      return first == value && second == (value ^ AddressWords.ALL_ONES);
    }
  }

  /** A data block; {@code sound} if its rows add up. */
  record Data(DataBlock block, boolean sound) implements Place {}

  /** Comma, or a word pair too weak to trust. */
  record Filler() implements Place {}

  /** Not part of the transmission. */
  record Nothing() implements Place {}
}
