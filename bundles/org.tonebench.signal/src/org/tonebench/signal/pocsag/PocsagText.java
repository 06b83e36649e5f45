package org.tonebench.signal.pocsag;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.display.MessageDetail;
import org.tonebench.signal.display.MessageLikelihood;
import org.tonebench.signal.display.MessageRefusals;

/** Converts between a message and the 20 data bits of each of its words. */
final class PocsagText {
  /** POCSAG itself sets no limit; this one is far above what pagers store. */
  static final int MAX_LENGTH = 1000;

  static final int MAX_WORDS_HEARD = 4000;

  /** Stands for the data of a word that could not be decoded. */
  static final int LOST = -1;

  /** NUL, ETX and EOT, with which encoders end a text and fill its last word. */
  private static final String FILL = "\0\3\4";

  private static final String NUMERIC = "0123456789*U -][";
  private static final String GERMAN = "§ÄÖÜäöüß";
  private static final String GERMAN_PLACES = "@[\\]{|}~";

  private PocsagText() {}

  /** The display that the message is sent for. */
  static DisplayKind chosen(String message, DisplayKind display) {
    if (display != DisplayKind.UNSPECIFIED) {
      return display;
    }
    return message.chars().allMatch(c -> NUMERIC.indexOf(c) >= 0)
        ? DisplayKind.NUMERIC
        : DisplayKind.ALPHA;
  }

  static int[] encode(String message, DisplayKind display) {
    MessageRefusals.requireLength(message, MAX_LENGTH, "POCSAG");
    DisplayKind chosen = chosen(message, display);
    if (chosen == DisplayKind.NUMERIC) {
      String plain = message.replace('(', '[').replace(')', ']');
      MessageRefusals.requireCharacters(
          plain, c -> NUMERIC.indexOf(c) >= 0, "numeric POCSAG", "digits, space and - * U [ ]");
      String padded = plain + " ".repeat(Math.floorMod(-plain.length(), 5));
      return pack(padded.chars().map(NUMERIC::indexOf).toArray(), 4);
    }
    if (chosen == DisplayKind.GERMAN) {
      MessageRefusals.requireCharacters(
          message,
          c -> isAscii(c) && GERMAN_PLACES.indexOf(c) < 0 || GERMAN.indexOf(c) >= 0,
          "POCSAG with the German set",
          "ASCII with " + GERMAN + " in place of " + GERMAN_PLACES);
      return pack(swap(message, GERMAN, GERMAN_PLACES).chars().toArray(), 7);
    }
    MessageRefusals.requireCharacters(
        message,
        PocsagText::isAscii,
        "alphanumeric POCSAG",
        "7-bit ASCII, or with 'alpha german' also " + GERMAN);
    return pack(message.chars().toArray(), 7);
  }

  /** The message without its fill. */
  static String decode(List<Integer> data, DisplayKind display) {
    if (display == DisplayKind.NUMERIC) {
      return unpack(data, 4, NUMERIC::charAt).stripTrailing();
    }
    String text = unpack(data, 7, code -> code);
    int end = text.length();
    while (end > 0 && FILL.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return display == DisplayKind.GERMAN
        ? swap(text.substring(0, end), GERMAN_PLACES, GERMAN)
        : text.substring(0, end);
  }

  /** How much likelier these words are as text than as digits, in nats. */
  static double leanToText(List<Integer> data) {
    if (data.stream().allMatch(word -> word == 0)) {
      // Zeros and an empty text are the same bits.
      return 0;
    }
    String text = decode(data, DisplayKind.ALPHA);
    int spareBits = data.size() * CodeWords.DATA_BITS % 7;
    int last = data.get(data.size() - 1);
    boolean filledWithZeros = last == LOST || (last & (1 << spareBits) - 1) == 0;
    boolean wordWasted = text.length() * 7 + 7 <= (data.size() - 1) * CodeWords.DATA_BITS;
    double oddFill = (filledWithZeros ? 0 : 2 + spareBits * Math.log(2)) + (wordWasted ? 12 : 0);
    return MessageLikelihood.asNumeric(decode(data, DisplayKind.NUMERIC))
        - MessageLikelihood.asText(text)
        - oddFill;
  }

  private static String unpack(List<Integer> data, int width, IntUnaryOperator character) {
    var text = new StringBuilder();
    for (int first = 0; first + width <= data.size() * CodeWords.DATA_BITS; first += width) {
      int code = 0;
      for (int bit = first; bit < first + width; bit++) {
        int word = data.get(bit / CodeWords.DATA_BITS);
        code |=
            word == LOST
                ? LOST
                : (word >> CodeWords.DATA_BITS - 1 - bit % CodeWords.DATA_BITS & 1) << bit - first;
      }
      text.append(code == LOST ? MessageDetail.LOST : (char) character.applyAsInt(code));
    }
    return text.toString();
  }

  private static boolean isAscii(int character) {
    return character > 0 && character < 0x80;
  }

  private static String swap(String text, String from, String to) {
    String swapped = text;
    for (int i = 0; i < from.length(); i++) {
      swapped = swapped.replace(from.charAt(i), to.charAt(i));
    }
    return swapped;
  }

  /** Each character goes lowest bit first, and each word highest bit first. */
  private static int[] pack(int[] characters, int width) {
    int bits = characters.length * width;
    var data = new int[(bits + CodeWords.DATA_BITS - 1) / CodeWords.DATA_BITS];
    for (int bit = 0; bit < bits; bit++) {
      int value = characters[bit / width] >> bit % width & 1;
      data[bit / CodeWords.DATA_BITS] |=
          value << CodeWords.DATA_BITS - 1 - bit % CodeWords.DATA_BITS;
    }
    return data;
  }
}
