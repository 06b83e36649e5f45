package org.tonebench.base;

import java.time.Duration;
import java.util.Map;

/** Times in the units of the language. */
public final class Durations {
  private static final Map<String, Double> UNITS =
      Map.of("ms", 1e-3, "s", 1.0, "min", 60.0, "h", 3600.0);

  private Durations() {}

  public static Duration ofSeconds(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  public static double seconds(Duration time) {
    return time.getSeconds() + time.getNano() / 1e9;
  }

  /** Reads {@code 1.5 s}, {@code 70 ms} or {@code 15 min}. */
  public static Duration parse(String text) {
    return ofSeconds(WrittenQuantity.parse(text, UNITS, "ms, s or min"));
  }

  /** In seconds: {@code 0.25 s}. */
  public static String text(Duration time) {
    return Decimals.text(seconds(time), 0, 6) + " s";
  }

  /** In milliseconds: {@code 70 ms}. */
  public static String millisText(Duration time) {
    return Decimals.text(seconds(time) * 1000, 0, 3) + " ms";
  }

  public static Duration min(Duration one, Duration other) {
    return one.compareTo(other) <= 0 ? one : other;
  }

  public static Duration max(Duration one, Duration other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  /** A measured time in whole steps of {@code stepMillis}, kept within its limits. */
  public static Duration rounded(double seconds, int stepMillis, Duration least, Duration most) {
    return max(
        least, min(most, Duration.ofMillis(stepMillis * Math.round(seconds * 1000 / stepMillis))));
  }
}
