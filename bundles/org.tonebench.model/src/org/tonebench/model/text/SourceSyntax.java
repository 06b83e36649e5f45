package org.tonebench.model.text;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tonebench.base.Decimals;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.registry.ModelPackages;

/** Writes names and text so that the language reads them back unchanged. */
public final class SourceSyntax {
  private static final String LETTER = "[A-Za-z_\\u00C0-\\u1FFF\\u3040-\\uD7FF]";
  private static final Pattern WORD =
      Pattern.compile(LETTER + "[-\\w\\u00C0-\\u1FFF\\u3040-\\uD7FF]*+");

  /** Words joined by dots, as in {@code Pine.Station11}. They need no quotes. */
  public static final Pattern QUALIFIED_WORD = Pattern.compile(WORD + "(?:\\." + WORD + ")++");

  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

  private SourceSyntax() {}

  /** The name of a pager, group, stack, channel or encoder, quoted where it must be. */
  public static String name(String name) {
    return isWord(name) && !name.equals("nobody") || isQualifiedWord(name) ? name : quoted(name);
  }

  /** Whether a text is one word of the language, with no dot. */
  public static boolean isWord(String text) {
    return WORD.matcher(text).matches();
  }

  private static boolean isQualifiedWord(String text) {
    return text.indexOf('.') > 0 && QUALIFIED_WORD.matcher(text).matches();
  }

  /** The name of a plan, tone group or timing, quoted where it could be a keyword. */
  public static String catalogName(String name) {
    if (isQualifiedWord(name)) {
      return name;
    }
    // The only keywords with a capital are the makes.
    return name.matches("[A-Z].*") && !ModelPackages.isMakeKeyword(name)
        ? name(name)
        : quoted(name);
  }

  public static String name(CatalogEntry entry) {
    return catalogName(String.valueOf(entry.getName()));
  }

  /** Whether a word can name a pager type. That name follows a label, so it is never quoted. */
  public static boolean isTypeName(String name) {
    return isWord(name) && !name.equals("on") && !ModelPackages.isMakeKeyword(name)
        || isQualifiedWord(name);
  }

  /** Keypad keys: digits as they are, anything else quoted. */
  public static String keys(String keys) {
    return Decimals.areDigits(keys) ? keys : quoted(keys);
  }

  public static String quoted(String text) {
    var out = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        default ->
            out.append(
                Character.isISOControl(c) || turnsText(c)
                    ? "\\u" + HexFormat.of().toHexDigits(c)
                    : c);
      }
    }
    return out.append('"').toString();
  }

  /** The first character of a text that is none of the allowed ones, in quotes. */
  public static Optional<String> firstCharacterNotIn(String text, String allowed) {
    return text.codePoints()
        .filter(character -> allowed.indexOf(character) < 0)
        .mapToObj(character -> quoted(Character.toString(character)))
        .findFirst();
  }

  /**
   * Text for a one-line comment or a terminal: line breaks and control characters become spaces.
   */
  public static String oneLine(String text) {
    var line = new StringBuilder();
    for (char c : BREAKS.matcher(text).replaceAll(" ").toCharArray()) {
      line.append(turnsText(c) ? "\\u" + HexFormat.of().toHexDigits(c) : c);
    }
    return line.toString();
  }

  /** These change the direction of all that follows, and so can make one name look like another. */
  private static boolean turnsText(char c) {
    return c >= 0x202A && c <= 0x202E || c >= 0x2066 && c <= 0x2069;
  }
}
