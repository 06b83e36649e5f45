package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.MessageRefusals;

/**
 * How a page takes a message.
 *
 * @param letters what the keys A, B, C and D put on the pager's display, as far as they do
 * @param text whether the Model 15B's terminal can type any text
 * @param closed whether the key # ends the message
 */
public record MessageRules(
    int limit, String letters, boolean text, Optional<TestMessages> tests, boolean closed) {
  private static final String CLOSING_KEY = "#";

  /** The most that a Model 15B takes from its terminal. */
  static final int TERMINAL_LIMIT = 128;

  private static final String LETTER_KEYS = "ABCD";

  /** The two alphanumeric test messages that the keys D1 and D2 send, and the code they go to. */
  public record TestMessages(PagerCode code, String second, String end) {
    private static final String FIRST = "ABCDEFGHJKLMNPQRSTUVWXYZ";
  }

  MessageRules(int limit, String letters, boolean text, Optional<TestMessages> tests) {
    this(limit, letters, text, tests, false);
  }

  /** Digits, and then the key #. */
  static MessageRules closedByKey(int limit) {
    return new MessageRules(limit, "", false, Optional.empty(), true);
  }

  /** A message without the key that ends it. */
  public String content(String message) {
    return closed && message.endsWith(CLOSING_KEY)
        ? message.substring(0, message.length() - 1)
        : message;
  }

  static MessageRules numeric(int limit, String letters) {
    return new MessageRules(limit, letters, false, Optional.empty());
  }

  /** For the dispatcher; {@code letterKeys} says what the keys A to D give. */
  static String howToKey(boolean text, String letterKeys) {
    return (text ? "Type text on the terminal. " : "")
        + "On the keypad, the # key gives a space and the * key a hyphen; "
        + letterKeys;
  }

  /** What keypad keys put on the pager's display; refuses a key with no character. */
  public String textOf(String keys) {
    var shown = new StringBuilder();
    for (char key : keys.toCharArray()) {
      int at = keys().indexOf(key);
      if (at < 0) {
        throw new Refusal("the key " + key + " has no character in this format's messages");
      }
      shown.append(characters().charAt(at));
    }
    return shown.toString();
  }

  /** The keypad keys for a message; refuses a character with no key. */
  public String keysOf(String message) {
    MessageRefusals.requireCharacters(
        message,
        c -> characters().indexOf(c) >= 0,
        "the Model 15's keypad",
        ("digits, space, - " + String.join(" ", letters.split(""))).strip());
    var keys = new StringBuilder();
    message.chars().forEach(c -> keys.append(keys().charAt(characters().indexOf(c))));
    return keys.toString();
  }

  /** The page that a message from the keypad makes. */
  public Page keyed(PagerCode code, String keys) {
    if (tests.isPresent() && keys.matches("D[12]")) {
      TestMessages test = tests.get();
      return new Page(
          test.code(), (keys.equals("D1") ? TestMessages.FIRST : test.second()) + test.end());
    }
    return new Page(code, textOf(content(keys)));
  }

  private String keys() {
    return "0123456789#*" + LETTER_KEYS.substring(0, letters.length());
  }

  private String characters() {
    return "0123456789 -" + letters;
  }
}
