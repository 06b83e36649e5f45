package org.tonebench.audit.verdict;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;

/** Measurements as an audit writes them. */
public final class ToneWording {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");
  private static final int MOST_LISTED = 7;

  private ToneWording() {}

  /** {@code +0.96}; a value that rounds to nothing has no sign. */
  public static String signed(double value, int decimals) {
    String size = Decimals.text(Math.abs(value), decimals, decimals);
    return (size.matches("[0.]+") ? "" : value > 0 ? "+" : "-") + size;
  }

  public static String hertz(Frequency tone) {
    return Decimals.text(tone.hertz(), 1, 1) + " Hz";
  }

  public static String decibels(Decibels ratio) {
    return signed(ratio.value(), 1).replace("+", "") + " dB";
  }

  /** {@code 0.96 % high}. */
  public static String offset(double percent) {
    return Decimals.text(Math.abs(percent), 2, 2) + " % " + (percent < 0 ? "low" : "high");
  }

  /** To the hundredth, or the thousandth for a short time. */
  public static String seconds(Duration time) {
    return number(time) + " s";
  }

  /** {@code offsets +0.96 +0.95 %}, {@code lengths 0.60 2.97 s}. */
  public static List<String> tones(AuditedPage page) {
    List<String> parts = new ArrayList<>();
    if (!page.offsets().isEmpty()) {
      parts.add("offsets " + listed(page.offsets(), offset -> signed(offset, 2)) + " %");
    }
    if (!page.lengths().isEmpty()) {
      parts.add("lengths " + listed(page.lengths(), ToneWording::number) + " s");
    }
    page.measured().quality().stream()
        .flatMapToDouble(quality -> quality.baudOffset().stream())
        .forEach(offset -> parts.add("bit rate " + signed(offset, 2) + " %"));
    return parts;
  }

  /** {@code level -3.1 dBFS}, {@code twist 0.2 dB} and so on. */
  public static List<String> quality(MeasuredPage page) {
    List<String> parts = new ArrayList<>();
    page.quality()
        .ifPresent(
            quality -> {
              parts.add("level " + decibels(quality.level()) + "FS");
              page.twist().ifPresent(twist -> parts.add("twist " + decibels(twist)));
              quality.snr().ifPresent(snr -> parts.add("SNR " + Math.round(snr.value()) + " dB"));
              parts.add("clipping " + Decimals.text(quality.clipping(), 0, 1) + " %");
            });
    return parts;
  }

  /** {@code the first tone}, or {@code the tone} where there is only one. */
  static String tone(int place, int count) {
    if (count == 1) {
      return "the tone";
    }
    return place < ORDINALS.size() ? "the " + ORDINALS.get(place) + " tone" : "tone " + (place + 1);
  }

  /** {@code 96 % of the allowance}. */
  static String used(double share) {
    return Math.round(100 * share) + " % of the allowance";
  }

  private static String number(Duration time) {
    int decimals = time.toMillis() < 200 ? 3 : 2;
    return Decimals.text(Durations.seconds(time), decimals, decimals);
  }

  /** A long list is given by its least and its greatest. */
  private static <T extends Comparable<T>> String listed(List<T> values, Function<T, String> text) {
    return values.size() <= MOST_LISTED
        ? values.stream().map(text).collect(Collectors.joining(" "))
        : text.apply(Collections.min(values)) + " to " + text.apply(Collections.max(values));
  }
}
