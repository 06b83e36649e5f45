package org.tonebench.signal.golay;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Decimals;
import org.tonebench.signal.edac.CyclicCode;

/**
 * What a six-digit code puts on the air.
 *
 * @param preamble its number, from 0 to 9; empty for a code without battery saver
 * @param first the 12-bit value of the first word, before the function inverts it
 */
record AddressWords(OptionalInt preamble, int first, int second) {
  static final List<Integer> PREAMBLES =
      List.of(2030, 1628, 3198, 647, 191, 3315, 1949, 2540, 1560, 2335);
  static final int START = 713;
  static final int ACTIVATION = 2563;
  static final int ALL_ONES = 0xFFF;
  static final char NO_SAVER = 'N';

  static final List<Integer> FIRST_WORDS =
      List.of(
          721, 2731, 2952, 1387, 1578, 1708, 2650, 1747, 2580, 1376, 2692, 696, 1667, 3800, 3552,
          3424, 1384, 3595, 876, 3124, 2285, 2608, 899, 3684, 3129, 2124, 1287, 2616, 1647, 3216,
          375, 1232, 2824, 1840, 408, 3127, 3387, 882, 3468, 3267, 1575, 3463, 3152, 2572, 1252,
          2592, 1552, 835, 1440, 160);

  private static final int SECOND_WORDS = 2000;
  private static final BitSet ILLEGAL_SECOND = illegalSecondWords();

  static AddressWords of(String digits) {
    int group = Integer.parseInt(digits.substring(1, 3));
    int unit = Integer.parseInt(digits.substring(3));
    char index = digits.charAt(0);
    return new AddressWords(
        index == NO_SAVER ? OptionalInt.empty() : OptionalInt.of((index - '0' + group) % 10),
        FIRST_WORDS.get(group % 50),
        unit / 50 * 100 + unit % 50 + group / 50 * 50);
  }

  /** Inverting a value inverts all 23 bits of its word. */
  static int inverted(int value, boolean invert) {
    return invert ? value ^ ALL_ONES : value;
  }

  /** Why no pager may have these words, if that is so. */
  Optional<String> fault() {
    if (!FIRST_WORDS.contains(first) || second >= SECOND_WORDS) {
      return Optional.of("no code has these words");
    }
    if (ILLEGAL_SECOND.get(second)) {
      return Optional.of(
          second == 0
              ? "its second word would be a steady level"
              : "its second word would imitate the start code");
    }
    if (preamble.isEmpty() && FIRST_WORDS.indexOf(first) == 40) {
      return Optional.of("a code without battery saver cannot be N40 or N90");
    }
    return Optional.empty();
  }

  /** The inverse of {@link #of}, for words that have no fault. */
  String digits() {
    int group = FIRST_WORDS.indexOf(first) + second % 100 / 50 * 50;
    char index =
        preamble.isEmpty()
            ? NO_SAVER
            : (char) ('0' + Math.floorMod(preamble.getAsInt() - group, 10));
    return index + Decimals.padded(group, 2) + Decimals.padded(second / 100 * 50 + second % 50, 3);
  }

  private static BitSet illegalSecondWords() {
    var illegal = new BitSet();
    illegal.set(0);
    int length = CyclicCode.GOLAY.length();
    int start = CyclicCode.GOLAY.word(START);
    for (int turn = 0; turn < length; turn++) {
      int value = (start >>> turn | start << length - turn) & ALL_ONES;
      illegal.set(value);
      illegal.set(value ^ ALL_ONES);
    }
    return illegal;
  }
}
