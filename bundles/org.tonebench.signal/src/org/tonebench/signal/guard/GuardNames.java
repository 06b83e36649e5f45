package org.tonebench.signal.guard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/** Guards as people type and read them. */
public final class GuardNames {
  private static final Pattern DCS =
      Pattern.compile("(?:dcs|dpl|d)[- ]*(\\d+) *(n|normal|i|inverted)?|(\\d{3}) *(n|i)");
  private static final Pattern CTCSS =
      Pattern.compile("(?:ctcss|pl)? *(\\d{1,6}(?:\\.\\d{1,6})?) *(?:hz)?");

  private GuardNames() {}

  /**
   * Reads {@code 100.0 Hz}, {@code 100}, {@code dcs 023}, {@code dcs 023 inverted} or {@code
   * D023I}.
   */
  public static Guard parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    Matcher dcs = DCS.matcher(plain);
    if (dcs.matches()) {
      int code = dcs.start(1) >= 0 ? 1 : 3;
      return new Dcs(
          dcs.group(code), dcs.start(code + 1) >= 0 && plain.charAt(dcs.start(code + 1)) == 'i');
    }
    Matcher tone = CTCSS.matcher(plain);
    if (tone.matches() && !plain.startsWith("0")) {
      return new Ctcss(new Frequency(Double.parseDouble(tone.group(1))));
    }
    throw new Refusal(
        "'" + text + "' is not a guard; write a tone such as 100.0 Hz, or a code such as dcs 023");
  }

  /** A guard that was heard, with the other standard codes that it cannot be told from. */
  public static String describe(Guard guard) {
    List<String> others = twins(guard).stream().map(Guard::text).toList();
    return guard.text()
        + (others.isEmpty() ? "" : " (the same signal as " + String.join(", ", others) + ")");
  }

  /** The other standard codes that are the same signal. */
  public static List<Dcs> twins(Guard guard) {
    return guard instanceof Dcs dcs
        ? dcs.equivalents().stream().filter(Dcs::isStandard).toList()
        : List.of();
  }

  /** The tone of a CTCSS guard. */
  public static Optional<Frequency> tone(Guard guard) {
    return guard instanceof Ctcss ctcss ? Optional.of(ctcss.frequency()) : Optional.empty();
  }
}
