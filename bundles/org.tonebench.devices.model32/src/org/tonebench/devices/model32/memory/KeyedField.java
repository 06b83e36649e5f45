package org.tonebench.devices.model32.memory;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.text.SourceSyntax;

/**
 * The keys that state one value, and the same value in the language.
 *
 * @param width the most keys that it has
 * @param endsAtHash whether the # key ends it sooner
 * @param range what it can be, in words
 * @param toText from keys to the language
 * @param toKeys from the language, unquoted; what comes back need not be legal
 */
public record KeyedField(
    int width,
    boolean endsAtHash,
    Pattern legal,
    String range,
    UnaryOperator<String> toText,
    UnaryOperator<String> toKeys) {
  static final KeyedField FLAG = listed(0, "off", "on");
  static final KeyedField SECRET =
      new KeyedField(
          3,
          false,
          Pattern.compile("[0-9A-D#]{3}"),
          "three keys out of 0 to 9, # and A to D",
          SourceSyntax::keys,
          text -> text.toUpperCase(Locale.ROOT));
  static final KeyedField PHONE_NUMBER =
      new KeyedField(
          8,
          true,
          Pattern.compile("\\d{8}|\\d{0,7}#"),
          "up to 8 digits",
          keys -> SourceSyntax.keys(keys.replace("#", "")),
          text -> text.length() < 8 ? text + "#" : text);
  static final KeyedField CALL_SIGN =
      new KeyedField(
          17,
          true,
          Pattern.compile("(?:0\\d|[1-3][2-9]|[12]0){0,8}#"),
          "up to 8 letters and digits",
          keys -> SourceSyntax.quoted(CallSign.letters(keys)),
          CallSign::keys);

  /** Choices that are numbered from {@code first}. */
  static KeyedField listed(int first, String... names) {
    List<String> choices = List.of(names);
    return numbered(first, choices, EnglishText.or(choices));
  }

  static KeyedField count(int most) {
    return numbered(
        0, IntStream.rangeClosed(0, most).mapToObj(Integer::toString).toList(), "0 to " + most);
  }

  /** A count of equal steps, each written by {@code text}. */
  static KeyedField steps(int most, IntFunction<String> text) {
    return numbered(
        0,
        IntStream.rangeClosed(0, most).mapToObj(text).toList(),
        text.apply(0) + " to " + text.apply(most) + " in steps of " + text.apply(1));
  }

  static KeyedField time(int stepMillis, int most) {
    return steps(most, step -> Durations.text(Duration.ofMillis((long) step * stepMillis)));
  }

  /** A choice of times, numbered from 0. */
  static KeyedField minutes(int... choices) {
    KeyedField listed =
        listed(
            0, IntStream.of(choices).mapToObj(minutes -> minutes + " min").toArray(String[]::new));
    return new KeyedField(
        1,
        false,
        listed.legal,
        listed.range,
        listed.toText,
        text ->
            listed.toKeys.apply(
                Decimals.text(Durations.seconds(Durations.parse(text)) / 60, 0, 6) + " min"));
  }

  static KeyedField digits(int width) {
    return new KeyedField(
        width,
        false,
        Pattern.compile("\\d{" + width + "}"),
        EnglishText.count(width, "digit"),
        keys -> keys,
        text -> text);
  }

  /** One digit from {@code first} to {@code last}, or the # key, which is written {@code word}. */
  static KeyedField digitOrHash(int first, int last, String word) {
    return new KeyedField(
        1,
        false,
        Pattern.compile("[" + first + "-" + last + "#]"),
        first + " to " + last + " or " + word,
        keys -> keys.equals("#") ? word : keys,
        text -> text.equalsIgnoreCase(word) ? "#" : text);
  }

  private static KeyedField numbered(int first, List<String> choices, String range) {
    int width = Integer.toString(first + choices.size() - 1).length();
    List<String> keys =
        IntStream.range(0, choices.size())
            .mapToObj(at -> Decimals.padded(first + at, width))
            .toList();
    return new KeyedField(
        width,
        false,
        Pattern.compile(String.join("|", keys)),
        range,
        keyed -> choices.get(keys.indexOf(keyed)),
        text -> choices.contains(text) ? keys.get(choices.indexOf(text)) : "");
  }

  public boolean allows(String keys) {
    return legal.matcher(keys).matches();
  }

  /** Legal keys as the language writes them. */
  public String text(String keys) {
    return toText.apply(keys);
  }

  /** Empty where the terminal cannot be set to this. */
  public Optional<String> keys(String text) {
    return Optional.of(toKeys.apply(text)).filter(this::allows);
  }

  boolean isEndedBy(String keys) {
    return keys.length() >= width || endsAtHash && keys.endsWith("#");
  }
}
