package org.tonebench.devices.model32.call;

import java.util.Locale;
import org.tonebench.base.Refusal;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.dtmf.DtmfKeypad;

/** Keys and messages as people write them, checked against what a telephone can send. */
final class TelephoneKeys {
  private TelephoneKeys() {}

  /** Spaces are for reading only. */
  static String of(String written) {
    String keys = written.replaceAll("\\h", "").toUpperCase(Locale.ROOT);
    SourceSyntax.firstCharacterNotIn(keys, DtmfKeypad.KEYS)
        .ifPresent(
            key -> {
              throw new Refusal(
                  "a telephone has no key " + key + "; it has 0 to 9, *, # and A to D");
            });
    return keys;
  }

  /** The keys for a display message, with the # that ends it. */
  static String ofMessage(String message) {
    SourceSyntax.firstCharacterNotIn(message, "0123456789-*")
        .ifPresent(
            key -> {
              throw new Refusal(
                  "the Model 32 cannot send "
                      + key
                      + " in a message; it has digits and the hyphen");
            });
    return message.replace('-', '*') + "#";
  }
}
