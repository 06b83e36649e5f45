package org.tonebench.generator.sheet.font;

import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.IntStream;

/** What is printed for a character that the typefaces lack. */
public final class MissingGlyphs {
  private MissingGlyphs() {}

  /**
   * The text with each missing character as its Unicode number, so that no two names print alike.
   */
  public static String printable(String text) {
    if (isPlain(text)) {
      return text;
    }
    var printed = new StringBuilder();
    composed(text)
        .forEach(
            character ->
                printed.append(
                    isMissing(character)
                        ? String.format(Locale.ROOT, "[U+%04X]", character)
                        : Character.toString(character)));
    return printed.toString();
  }

  public static boolean lacksAnyOf(String text) {
    return !isPlain(text) && composed(text).anyMatch(MissingGlyphs::isMissing);
  }

  /** Whether a text is all printable ASCII, as nearly every one is. Those need no further look. */
  public static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }

  private static IntStream composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).codePoints();
  }

  private static boolean isMissing(int character) {
    return !isAscii(character) && !(Typeface.TEXT.has(character) && Typeface.BOLD.has(character));
  }

  private static boolean isAscii(int character) {
    return character < 0x80;
  }
}
