package org.tonebench.devices.model32.call;

import java.util.Locale;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.dtmf.Keypad;

/** Keys and messages as people write them, checked against what a telephone can send. */
final class TelephoneKeys {
  private TelephoneKeys() {}

  /** Spaces are for reading only. */
  static String of(String written) {
    String keys = written.replaceAll("\\h", "").toUpperCase(Locale.ROOT);
    keys.codePoints()
        .filter(key -> Keypad.KEYS.indexOf(key) < 0)
        .findFirst()
        .ifPresent(
            key -> {
              throw new Refusal(
                  "a telephone has no key "
                      + Syntax.quoted(Character.toString(key))
                      + "; it has 0 to 9, *, # and A to D");
            });
    return keys;
  }

  /** The keys for a display message, with the # that ends it. */
  static String ofMessage(String message) {
    message
        .codePoints()
        .filter(key -> "0123456789-*".indexOf(key) < 0)
        .findFirst()
        .ifPresent(
            key -> {
              throw new Refusal(
                  "the Model 32 cannot send "
                      + Syntax.quoted(Character.toString(key))
                      + " in a message; it has digits and the hyphen");
            });
    return message.replace('-', '*') + "#";
  }
}
