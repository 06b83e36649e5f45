package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.text.SourceSyntax;

/** The names of the unit's keys, and of the other things that can be done to it. */
final class KeyNames {
  static final String PAGE = "<page>";
  static final String ENTER = Model15Settings.ENTER;
  static final String CLEAR = "<clear>";
  static final String CLEAR_WITH_C = "<clear+c>";
  static final String BUSY = "<busy>";
  static final String FREE = "<free>";
  static final String POWER = "<power>";
  static final String POWER_WITH_0 = "<power+0>";
  static final String TONE_TEST = "<power+page>";
  static final String DTMF_TEST = "<power+enter>";
  static final String DATA_TEST = "<power+d>";
  private static final List<String> NAMED =
      List.of(
          PAGE,
          ENTER,
          CLEAR,
          CLEAR_WITH_C,
          BUSY,
          FREE,
          POWER,
          POWER_WITH_0,
          TONE_TEST,
          DTMF_TEST,
          DATA_TEST);
  private static final Pattern KEY = Pattern.compile("<[^<>]*>|\\H");
  private static final Pattern TIMED =
      Pattern.compile("<(wait|talk|stop) (\\d{1,4}(?:\\.\\d{1,3})?) ?s?>");

  private KeyNames() {}

  /** The keys of a string, one by one; refuses one that the unit does not have. */
  static List<String> of(String keys) {
    return KEY.matcher(keys).results().map(found -> checked(found.group())).toList();
  }

  static String checked(String written) {
    String key =
        written.length() == 1
            ? written.toUpperCase(Locale.ROOT)
            : written.toLowerCase(Locale.ROOT).replace("<reset>", CLEAR);
    if (!isDigit(key) && !NAMED.contains(key) && !TIMED.matcher(key).matches()) {
      throw new Refusal(
          "the Model 15 has no key '"
              + SourceSyntax.oneLine(written)
              + "'; it has 0 to 9, A to D, *, #, <page>, <enter> and <clear>");
    }
    return key;
  }

  /** Whether it is one of the 16 keys of the keypad. */
  static boolean isDigit(String key) {
    return key.length() == 1 && FormatSlot.KEYS.contains(key);
  }

  /** The seconds in a key such as {@code <wait 30>}, if it starts with this word. */
  static Optional<Duration> timeOf(String word, String key) {
    return Optional.of(TIMED.matcher(key))
        .filter(timed -> timed.matches() && timed.group(1).equals(word))
        .map(timed -> Durations.ofSeconds(Double.parseDouble(timed.group(2))));
  }
}
