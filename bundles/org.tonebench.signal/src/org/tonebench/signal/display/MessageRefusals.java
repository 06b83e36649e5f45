package org.tonebench.signal.display;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.tonebench.base.Refusal;

/** Refusals of messages, worded alike for every format. */
public final class MessageRefusals {
  private MessageRefusals() {}

  /**
   * Refuses the first character that is not {@code carried}; {@code has} describes those that are.
   */
  public static void requireCharacters(
      String message, IntPredicate carried, String carrier, String has) {
    for (int i = 0; i < message.length(); i++) {
      int character = message.codePointAt(i);
      if (!carried.test(character)) {
        throw new Refusal(
            carrier
                + " cannot carry "
                + name(character)
                + " (character "
                + (i + 1)
                + " of the message); it has "
                + has);
      }
    }
  }

  public static void requireLength(String message, int limit, String carrier) {
    if (message.length() > limit) {
      throw new Refusal(
          "the message has "
              + message.length()
              + " characters, and the limit for "
              + carrier
              + " is "
              + limit);
    }
  }

  /** Refuses any message; {@code why} completes "cannot carry a message". */
  public static void requireNone(String message, String address, String why) {
    if (!message.isEmpty()) {
      throw new Refusal(address + " cannot carry a message: " + why);
    }
  }

  private static String name(int character) {
    boolean visible =
        !Character.isISOControl(character)
            && !Character.isSpaceChar(character)
            && Character.getType(character) != Character.FORMAT;
    return visible
        ? "'" + Character.toString(character) + "'"
        : String.format(Locale.ROOT, "U+%04X", character);
  }
}
