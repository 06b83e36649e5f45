package org.tonebench.devices.memory;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.memory.ValueType;
import org.tonebench.model.system.Named;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/** What a setting can be, and how the language writes it. */
public final class SettingValues {
  /** The language writes six decimal places, so a smaller difference is none. */
  private static final double SAME = 5e-7;

  private static final int MOST_PROPOSALS = 12;
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d{1,12}(\\.\\d{1,12})?|\\.\\d{1,12})");

  private SettingValues() {}

  /** Its own choices, or those that it shares with another setting. */
  public static List<SettingChoice> choices(MemorySetting setting) {
    return (setting.getChoicesOf() == null ? setting : setting.getChoicesOf()).getChoices();
  }

  /** The first choice that has this value. */
  public static Optional<SettingChoice> choiceOf(MemorySetting setting, Object value) {
    for (SettingChoice choice : choices(setting)) {
      if (value.equals(choice.getValue())) {
        return Optional.of(choice);
      }
    }
    return Optional.empty();
  }

  public static boolean hasRange(MemorySetting setting) {
    return setting.getLeast() != null
        && setting.getMost() != null
        && setting.getType() != ValueType.OTHER;
  }

  /** A value as the language writes it, with any quotes. */
  public static String text(MemorySetting setting, Object value) {
    if (value instanceof String text && choiceOf(setting, value).isEmpty()) {
      return setting.getType() == ValueType.KEYS
          ? SourceSyntax.keys(text)
          : SourceSyntax.quoted(text);
    }
    return plainText(setting, value);
  }

  /** A value for a table or a message, with no quotes. */
  public static String plainText(MemorySetting setting, Object value) {
    Optional<SettingChoice> choice = choiceOf(setting, value);
    if (choice.isPresent()) {
      return choice.get().getWord();
    }
    if (value instanceof List<?> several) {
      return several.stream()
          .map(each -> plainText(setting, Objects.requireNonNull(each)))
          .collect(Collectors.joining(", "));
    }
    if (value instanceof CatalogEntry entry) {
      // A unit's tables are fixed: the user's entry is none of them, whatever its name.
      boolean foreign =
          !choices(setting).isEmpty() && entry.eContainer() != BuiltInCatalog.catalog();
      return (foreign ? "your own " : "") + entry.getName();
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Decimals.text(number, 0, 6) : "so many";
    }
    if (value instanceof Integer number && setting.isZeroPadded()) {
      return Decimals.padded(number, setting.getWidth());
    }
    if (value instanceof Boolean on) {
      return on ? "on" : "off";
    }
    if (value instanceof Guard guard) {
      return guard.text();
    }
    if (value instanceof Named named) {
      return String.valueOf(named.getName());
    }
    return value instanceof Duration time ? Durations.text(time) : value.toString();
  }

  /** The value that an unquoted text stands for, which need not be legal. */
  public static Optional<Object> parse(MemorySetting setting, String text) {
    for (SettingChoice choice : choices(setting)) {
      if (text.equalsIgnoreCase(choice.getWord())) {
        return Optional.of(choice.getValue());
      }
    }
    return parseAs(setting.getType(), text);
  }

  static Optional<Object> parseAs(ValueType type, String text) {
    return switch (type) {
      case FLAG ->
          text.matches("(?i)on|off") ? Optional.of(text.equalsIgnoreCase("on")) : Optional.empty();
      case WHOLE ->
          text.matches("-?\\d{1,9}") ? Optional.of(Integer.valueOf(text)) : Optional.empty();
      case NUMBER ->
          NUMBER.matcher(text).matches() ? Optional.of(Double.valueOf(text)) : Optional.empty();
      case TIME, FREQUENCY -> quantity(type, text);
      case KEYS, TEXT -> Optional.of(text);
      case CHOICE, OTHER -> Optional.empty();
    };
  }

  private static Optional<Object> quantity(ValueType type, String text) {
    try {
      return Optional.of(type == ValueType.TIME ? Durations.parse(text) : Frequency.valueOf(text));
    } catch (Refusal malformed) {
      // The caller reports it with the setting's range, which shows the unit.
      return Optional.empty();
    }
  }

  /** The value as the unit holds it, such as keys in upper case; empty where it cannot. */
  public static Optional<Object> legal(MemorySetting setting, Object value) {
    if (choiceOf(setting, value).isPresent()) {
      return Optional.of(value);
    }
    if (hasRange(setting)) {
      return nearestInRange(setting, value)
          .filter(near -> Math.abs(magnitude(near) - magnitude(value)) < SAME);
    }
    if (!choices(setting).isEmpty() && setting.getPattern() == null) {
      return Optional.empty();
    }
    return value instanceof String text ? legalText(setting, text) : Optional.of(value);
  }

  private static Optional<Object> legalText(MemorySetting setting, String written) {
    String alphabet = setting.getAlphabet();
    String text =
        setting.getType() == ValueType.KEYS || alphabet != null
            ? written.toUpperCase(Locale.ROOT)
            : written;
    if (setting.getTerminator() != null
        && text.length() == setting.getWidth()
        && text.endsWith(setting.getTerminator())) {
      text = text.substring(0, text.length() - 1);
    }
    boolean legal =
        (setting.getPattern() == null || text.matches(setting.getPattern()))
            && (alphabet == null || text.chars().allMatch(letter -> alphabet.indexOf(letter) >= 0));
    return legal ? Optional.of(text) : Optional.empty();
  }

  /** The legal number, time or frequency that is nearest to a value; empty for other types. */
  public static Optional<Object> nearest(MemorySetting setting, Object value) {
    double wanted = magnitude(value);
    return Stream.concat(
            nearestInRange(setting, value).stream(),
            choices(setting).stream().<Object>map(SettingChoice::getValue))
        .filter(each -> !Double.isNaN(wanted) && !Double.isNaN(magnitude(each)))
        .min(Comparator.comparingDouble(each -> Math.abs(magnitude(each) - wanted)));
  }

  private static Optional<Object> nearestInRange(MemorySetting setting, Object value) {
    double wanted = magnitude(value);
    if (!hasRange(setting) || Double.isNaN(wanted)) {
      return Optional.empty();
    }
    double least = setting.getLeast();
    Double step = setting.getStep();
    double stepped = step == null ? wanted : least + Math.rint((wanted - least) / step) * step;
    return Optional.of(ofMagnitude(setting, Math.max(least, Math.min(setting.getMost(), stepped))));
  }

  /** Every legal value, where they can be counted: the range upward, then the choices. */
  public static List<Object> all(MemorySetting setting) {
    Set<Object> values = new LinkedHashSet<>();
    if (hasRange(setting) && (setting.getStep() != null || setting.getType() == ValueType.WHOLE)) {
      double step = step(setting);
      for (int at = 0; setting.getLeast() + at * step < setting.getMost() + SAME; at++) {
        values.add(ofMagnitude(setting, setting.getLeast() + at * step));
      }
    }
    if (setting.getType() == ValueType.FLAG && choices(setting).isEmpty()) {
      values.addAll(List.of(false, true));
    }
    choices(setting).forEach(choice -> values.add(choice.getValue()));
    return List.copyOf(values);
  }

  /**
   * For completion: every value where they are few, or else the default, the ends and the choices.
   */
  public static List<String> proposals(MemorySetting setting) {
    List<Object> values = new ArrayList<>();
    if (setting.getDefaultValue() != null) {
      values.add(setting.getDefaultValue());
    }
    if (hasRange(setting)
        && setting.getMost() - setting.getLeast() > MOST_PROPOSALS * step(setting)) {
      choices(setting).forEach(choice -> values.add(choice.getValue()));
    } else {
      values.addAll(all(setting));
    }
    if (hasRange(setting)) {
      values.add(ofMagnitude(setting, setting.getLeast()));
      values.add(ofMagnitude(setting, setting.getMost()));
    }
    return values.stream().map(value -> text(setting, value)).distinct().toList();
  }

  /** What is legal, in words: "0 s to 5 s in steps of 0.1 s". Empty for an unchecked type. */
  public static String range(MemorySetting setting) {
    if (setting.getAccepts() != null) {
      return setting.getAccepts();
    }
    Set<String> parts = new LinkedHashSet<>();
    if (hasRange(setting)) {
      parts.add(span(setting));
    }
    choices(setting).forEach(choice -> parts.add(choice.getWord()));
    if (!parts.isEmpty()) {
      return EnglishText.or(parts);
    }
    return switch (setting.getType()) {
      case FLAG -> "off or on";
      case WHOLE -> "a whole number";
      case NUMBER -> "a number";
      case TIME -> "a time";
      case FREQUENCY -> "a frequency";
      case KEYS -> "keypad keys";
      case TEXT -> "text";
      case CHOICE, OTHER -> "";
    };
  }

  /** The ends and the step of a setting that has a range, without its choices. */
  public static String span(MemorySetting setting) {
    return plainText(setting, ofMagnitude(setting, setting.getLeast()))
        + " to "
        + plainText(setting, ofMagnitude(setting, setting.getMost()))
        + (setting.getStep() == null
            ? ""
            : " in steps of " + plainText(setting, ofMagnitude(setting, setting.getStep())));
  }

  /** For hover and forms: the line of help, then the range and the default. */
  public static String describe(MemorySetting setting) {
    List<String> sentences = new ArrayList<>();
    if (setting.getHelp() != null) {
      sentences.add(setting.getHelp());
    }
    if (!range(setting).isEmpty()) {
      sentences.add(
          "It is "
              + range(setting)
              + (setting.getUnit() == null || setting.getType() == ValueType.TIME
                  ? ""
                  : " " + setting.getUnit())
              + ".");
    }
    Object usual = setting.getDefaultValue();
    if (usual != null && !usual.equals("")) {
      sentences.add("The default is " + text(setting, usual) + ".");
    }
    return String.join(" ", sentences);
  }

  static double step(MemorySetting setting) {
    return setting.getStep() == null ? 1 : setting.getStep();
  }

  /** In seconds for a time and in hertz for a frequency; NaN for what is no quantity. */
  static double magnitude(Object value) {
    if (value instanceof Duration time) {
      return Durations.seconds(time);
    }
    if (value instanceof Frequency frequency) {
      return frequency.hertz();
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  static Object ofMagnitude(MemorySetting setting, double magnitude) {
    // Three steps of 0.1 must equal the 0.3 that is written.
    double rounded = Math.abs(magnitude) < 1e6 ? Math.round(magnitude * 1e9) / 1e9 : magnitude;
    return switch (setting.getType()) {
      case WHOLE -> Integer.valueOf((int) Math.round(magnitude));
      case TIME -> Durations.ofSeconds(magnitude);
      case FREQUENCY -> new Frequency(rounded);
      default -> Double.valueOf(rounded);
    };
  }
}
