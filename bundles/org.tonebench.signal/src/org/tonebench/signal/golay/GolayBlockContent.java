package org.tonebench.signal.golay;

/** What one block of a transmission, 121 slots of 1/600 s, was decoded as. */
sealed interface GolayBlockContent {
  /** Two Golay words, as the 12-bit values on the air. */
  record AddressPair(int first, int second) implements GolayBlockContent {
    boolean isControl(int value) {
      return first == value && second == (value ^ AddressWords.ALL_ONES);
    }
  }

  /** A data block; {@code checksumValid} if its last row is the sum of the others. */
  record MessageData(DataBlock block, boolean checksumValid) implements GolayBlockContent {}

  /** Comma (GSC's name for bit reversals), or a word pair too weak to trust. */
  record FillerBlock() implements GolayBlockContent {}

  /** Not part of the transmission. */
  record EmptyBlock() implements GolayBlockContent {}
}
