package org.tonebench.signal.golay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.display.MessageDetail;
import org.tonebench.signal.display.MessageLikelihood;
import org.tonebench.signal.display.MessageRefusals;

/** Converts between a message and its data blocks. */
final class GolayText {
  static final int MAX_NUMERIC = 24;
  static final int MAX_ALPHA = 80;

  /** Stands for the bits of a block that could not be decoded. */
  static final long LOST = -1;

  /** In each set, {@code \0} is the fill and {@code \1} a code that shows nothing. */
  private static final String NUMERIC = "0123456789\0U -*\1";

  private static final String SHIFTED = "ABCDE FGHJ\0LNPR\1";
  private static final String ALPHA =
      " !\"#$%&'()*+,-./0123456789:;<=>?\\ABCDEFGHIJKLMNOPQRSTUVWXYZ{\n}\0\1";
  private static final int SHIFT = 0xF;

  /** A bias towards digits, in nats, since most Golay display pagers are numeric. */
  private static final double LEAN_TO_DIGITS = 2;

  private GolayText() {}

  /** At least one block, since only a block tells a pager that this is a data page. */
  static List<DataBlock> encode(String message, DisplayKind display) {
    boolean numeric =
        display == DisplayKind.NUMERIC
            || display == DisplayKind.UNSPECIFIED
                && message.length() <= MAX_NUMERIC
                && message.chars().allMatch(c -> has(NUMERIC, c));
    if (numeric) {
      MessageRefusals.requireCharacters(
          message,
          c -> has(NUMERIC, capital(c)) || has(SHIFTED, capital(c)),
          "numeric Golay",
          "digits, space, - * and the letters A to H, J, L, N, P, R and U");
      int[] codes =
          message
              .chars()
              .map(GolayText::capital)
              .flatMap(
                  c ->
                      has(NUMERIC, c)
                          ? IntStream.of(NUMERIC.indexOf(c))
                          : IntStream.of(SHIFT, SHIFTED.indexOf(c)))
              .toArray();
      MessageRefusals.requireLength(message, MAX_NUMERIC, "numeric Golay");
      if (codes.length > MAX_NUMERIC) {
        throw new Refusal(
            "the message takes "
                + codes.length
                + " places, a letter taking two, and the limit for numeric Golay is "
                + MAX_NUMERIC);
      }
      return pack(codes, 4, NUMERIC.indexOf(0));
    }
    MessageRefusals.requireCharacters(
        message,
        c -> has(ALPHA, capital(c)),
        "alphanumeric Golay",
        "A to Z, digits, space, new line and !\"#$%&'()*+,-./:;<=>?\\{}");
    MessageRefusals.requireLength(message, MAX_ALPHA, "alphanumeric Golay");
    return pack(message.chars().map(c -> ALPHA.indexOf(capital(c))).toArray(), 6, ALPHA.indexOf(0));
  }

  static String decode(List<Long> blocks, DisplayKind display) {
    return unpack(blocks, display == DisplayKind.NUMERIC).replace("\0", "").replace("\1", "");
  }

  static DisplayKind likelyDisplay(List<Long> blocks) {
    double tooLong = Math.max(0, blocks.size() - MAX_NUMERIC / 12) * 3;
    return MessageLikelihood.asNumeric(withoutFill(unpack(blocks, true))) + tooLong
            <= MessageLikelihood.asText(withoutFill(unpack(blocks, false))) + LEAN_TO_DIGITS
        ? DisplayKind.NUMERIC
        : DisplayKind.ALPHA;
  }

  private static String withoutFill(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == 0) {
      end--;
    }
    return text.substring(0, end);
  }

  private static String unpack(List<Long> blocks, boolean numeric) {
    int width = numeric ? 4 : 6;
    var text = new StringBuilder();
    boolean shifted = false;
    for (long bits : blocks) {
      for (int first = 0; first < DataBlock.BITS; first += width) {
        int code = (int) (bits >> first) & (1 << width) - 1;
        text.append(
            bits == LOST
                ? MessageDetail.LOST
                : (!numeric ? ALPHA : shifted ? SHIFTED : NUMERIC).charAt(code));
        shifted = !shifted && code == SHIFT;
      }
    }
    return text.toString();
  }

  private static boolean has(String set, int character) {
    return character > 1 && set.indexOf(character) >= 0;
  }

  private static int capital(int character) {
    return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
  }

  private static List<DataBlock> pack(int[] codes, int width, int fill) {
    int each = DataBlock.BITS / width;
    List<DataBlock> blocks = new ArrayList<>();
    for (int first = 0; first == 0 || first < codes.length; first += each) {
      long bits = 0;
      for (int i = 0; i < each; i++) {
        bits |= (long) (first + i < codes.length ? codes[first + i] : fill) << i * width;
      }
      blocks.add(new DataBlock(bits, first + each < codes.length));
    }
    return blocks;
  }
}
