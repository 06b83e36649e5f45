package org.tonebench.signal.pocsag;

import org.tonebench.signal.display.Display;
import org.tonebench.signal.display.Messages;

/** Between a message and the 20 data bits of each of its words. */
final class PocsagText {
  /** POCSAG itself sets no limit; this one is far above what pagers store. */
  static final int MAX_LENGTH = 1000;

  private static final String NUMERIC = "0123456789*U -][";
  private static final String GERMAN = "§ÄÖÜäöüß";
  private static final String GERMAN_PLACES = "@[\\]{|}~";

  private PocsagText() {}

  /** The display that the message is sent for. */
  static Display chosen(String message, Display display) {
    if (display != Display.UNSPECIFIED) {
      return display;
    }
    return message.chars().allMatch(c -> NUMERIC.indexOf(c) >= 0) ? Display.NUMERIC : Display.ALPHA;
  }

  static int[] encode(String message, Display display) {
    Messages.requireLength(message, MAX_LENGTH, "POCSAG");
    Display chosen = chosen(message, display);
    if (chosen == Display.NUMERIC) {
      String plain = message.replace('(', '[').replace(')', ']');
      Messages.requireCharacters(
          plain, c -> NUMERIC.indexOf(c) >= 0, "numeric POCSAG", "digits, space and - * U [ ]");
      String padded = plain + " ".repeat(Math.floorMod(-plain.length(), 5));
      return pack(padded.chars().map(NUMERIC::indexOf).toArray(), 4);
    }
    if (chosen == Display.GERMAN) {
      Messages.requireCharacters(
          message,
          c -> isAscii(c) && GERMAN_PLACES.indexOf(c) < 0 || GERMAN.indexOf(c) >= 0,
          "POCSAG with the German set",
          "ASCII with " + GERMAN + " in place of " + GERMAN_PLACES);
      return pack(swap(message, GERMAN, GERMAN_PLACES).chars().toArray(), 7);
    }
    Messages.requireCharacters(
        message,
        PocsagText::isAscii,
        "alphanumeric POCSAG",
        "7-bit ASCII, or with 'alpha german' also " + GERMAN);
    return pack(message.chars().toArray(), 7);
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
    var data = new int[(bits + Words.DATA_BITS - 1) / Words.DATA_BITS];
    for (int bit = 0; bit < bits; bit++) {
      int value = characters[bit / width] >> bit % width & 1;
      data[bit / Words.DATA_BITS] |= value << Words.DATA_BITS - 1 - bit % Words.DATA_BITS;
    }
    return data;
  }
}
