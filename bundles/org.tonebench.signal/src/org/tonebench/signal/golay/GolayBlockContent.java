package org.tonebench.signal.golay;

/** What 121 slots of a transmission turn out to hold. */
sealed interface GolayBlockContent {
  /** Two Golay words, as the 12-bit values on the air. */
  record AddressPair(int first, int second) implements GolayBlockContent {
    boolean isControl(int value) {
      return first == value && second == (value ^ AddressWords.ALL_ONES);
    }
  }

  /** A data block; {@code sound} if its rows add up. */
  record MessageData(DataBlock block, boolean sound) implements GolayBlockContent {}

  /** Comma, or a word pair too weak to trust. */
  record FillerBlock() implements GolayBlockContent {}

  /** Not part of the transmission. */
  record EmptyBlock() implements GolayBlockContent {}
}
