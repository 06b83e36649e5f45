package org.tonebench.exchange.column;

import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Numbers as people and spreadsheets write them, in any country. */
public final class CellNumbers {
  private static final Pattern SPACES = Pattern.compile("[\\h'’]");
  private static final Pattern PLAIN = Pattern.compile("\\d{1,12}([.,]\\d{0,20})?|[.,]\\d{1,20}");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([.,])\\d{3}(?:\\2\\d{3}){0,2})(?:(?!\\2)[.,](\\d{1,20}))?");
  private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d{1,20})?e\\+?0?\\d");
  private static final Pattern WHOLE_POWER = Pattern.compile("(\\d)[.,](\\d+)[eE]\\+(\\d\\d?)");
  private static final Pattern WITH_UNIT =
      Pattern.compile("\\+?([^a-z%]++(?:e\\+?\\d++)?)([a-z%]*+)");
  private static final Pattern MINUS_ONE = Pattern.compile("[-−–]1([.,]0+)?");
  private static final Set<String> NOTHING =
      Set.of("", "na", "none", "no", "null", "off", "0", "00", "000", "0000", "00000");

  /** Below this, a tolerance with no percent sign is a fraction. */
  private static final double LARGEST_FRACTION = 0.2;

  private CellNumbers() {}

  /** A number and its unit, which is in lower case, and empty where none was written. */
  public record MeasuredNumber(double value, String unit) {}

  /** Whether a cell says that there is no value: empty, a dash, "n/a", zero or -1. */
  public static boolean isNothing(String text) {
    // #N/A is a spreadsheet's failed look-up, and so a value that is missing by mistake.
    return NOTHING.contains(ListField.key(text)) && !text.contains("?") && !text.equals("#N/A")
        || MINUS_ONE.matcher(text).matches();
  }

  /**
   * With {@code thousands}, 1,153 and 1.153 are whole numbers; without, they have three decimals.
   */
  public static Optional<MeasuredNumber> measure(String text, boolean thousands) {
    Matcher parts =
        WITH_UNIT.matcher(
            SPACES
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String number = parts.group(1);
    Matcher grouped = GROUPED.matcher(number);
    boolean plain = PLAIN.matcher(number).matches() || EXPONENT.matcher(number).matches();
    if (grouped.matches() && (thousands || !plain)) {
      number =
          grouped.group(1).replace(grouped.group(2), "")
              + "."
              + Objects.toString(grouped.group(3), "");
    } else if (!plain) {
      return Optional.empty();
    }
    return Optional.of(
        new MeasuredNumber(Double.parseDouble(number.replace(',', '.')), parts.group(2)));
  }

  /** An audio tone in hertz or kilohertz. */
  public static Frequency tone(String text) {
    // 358.125 has decimals, since no tone is that high; 1.153 has none, since none is that low.
    boolean thousands = text.matches("(?i)\\d{1,2}[.,]\\d{3}\\h*(hz)?");
    return new Frequency(
        scaled(text, thousands, Map.of("", 1.0, "hz", 1.0, "khz", 1e3), "a tone in Hz"));
  }

  /** A radio frequency; with no unit it is in the one that puts it between 1 MHz and 10 GHz. */
  public static Frequency carrier(String text) {
    double bare = measure(text, false).map(MeasuredNumber::value).orElse(0.0);
    return new Frequency(
        Math.rint(
            scaled(
                text,
                false,
                Map.of(
                    "", bare < 1e4 ? 1e6 : bare < 1e7 ? 1e3 : 1, "hz", 1.0, "khz", 1e3, "mhz", 1e6),
                "a frequency in MHz")));
  }

  /** A time, in seconds unless it names milliseconds. */
  public static Duration time(String text) {
    // Nobody gives a millisecond three decimals.
    boolean thousands = text.matches("(?i)\\d{1,2}[.,]\\d{3}\\h*ms");
    return Durations.ofSeconds(
        scaled(
            text,
            thousands,
            Map.of("", 1.0, "s", 1.0, "sec", 1.0, "ms", 1e-3),
            "a time in seconds"));
  }

  /** {@code 2 %}, {@code 2} or {@code 0.02}. */
  public static Tolerance tolerance(String text) {
    return percentage(text, bare -> bare < LARGEST_FRACTION);
  }

  /** A tolerance in hertz as a share of the lowest of the tones, which is the widest reading. */
  public static Tolerance tolerance(double hertz, List<Frequency> tones) {
    double lowest =
        tones.stream()
            .mapToDouble(Frequency::hertz)
            .filter(tone -> tone > 0)
            .min()
            .orElseThrow(() -> new Refusal("it is in hertz, and the row gives no tones"));
    return new Tolerance(Math.rint(hertz / lowest * 1e4) / 100);
  }

  /** {@code 60 %}, {@code 60} or {@code 0.6}. */
  public static Tolerance share(String text) {
    return percentage(text, bare -> bare <= 1);
  }

  private static Tolerance percentage(String text, DoublePredicate isFraction) {
    double bare = measure(text, false).map(MeasuredNumber::value).orElse(0.0);
    return new Tolerance(
        scaled(
            text,
            false,
            Map.of("", isFraction.test(bare) ? 100.0 : 1.0, "%", 1.0),
            "a percentage"));
  }

  /** A code's digits, without the grouping or the decimals that a spreadsheet gave it. */
  public static String digits(String text) {
    if (text.matches("'\\d+")) {
      return text.substring(1);
    }
    if (text.matches("\\d{1,3}([.,\\h'’]\\d{3}){1,3}")) {
      return text.replaceAll("\\D", "");
    }
    Matcher power = WHOLE_POWER.matcher(text);
    // With fewer decimals than that, the spreadsheet has rounded the code.
    if (power.matches() && power.group(2).length() == Integer.parseInt(power.group(3))) {
      return power.group(1) + power.group(2);
    }
    return text.replaceFirst("^(\\d++)[.,]0{1,2}$", "$1");
  }

  private static double scaled(
      String text, boolean thousands, Map<String, Double> units, String wanted) {
    return measure(text, thousands)
        .filter(measure -> units.containsKey(measure.unit()))
        .map(measure -> measure.value() * units.get(measure.unit()))
        .filter(value -> value < 1e11)
        .orElseThrow(() -> new Refusal(SystemDraft.excerpt(text) + " is not " + wanted));
  }
}
