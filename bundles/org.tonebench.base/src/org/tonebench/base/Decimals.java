package org.tonebench.base;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as engineers write them, the same under every locale. */
public final class Decimals {
  /** A double holds every number of 15 digits. */
  private static final double MOST_EXACT = 1e15;

  private Decimals() {}

  /** Whether a text is one or more of the digits 0 to 9. */
  public static boolean areDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** With at least {@code least} and at most {@code most} decimal places. */
  public static String text(double value, int least, int most) {
    return rounded(value, least, most).toPlainString();
  }

  /** As {@link #text}, but still a number. */
  public static BigDecimal rounded(double value, int least, int most) {
    double scale = Math.pow(10, most);
    long scaled = Math.round(value * scale);
    // Most values need no rounding, so they skip the slow conversion through a string.
    BigDecimal placed =
        Math.abs((double) scaled) < MOST_EXACT && scaled / scale == value
            ? BigDecimal.valueOf(scaled, most)
            : BigDecimal.valueOf(value).setScale(most, RoundingMode.HALF_UP);
    BigDecimal rounded = placed.stripTrailingZeros();
    return rounded.setScale(Math.max(least, rounded.scale()));
  }

  /** With leading zeros up to {@code width} digits. */
  public static String padded(long value, int width) {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** Whether a text is one or more of the digits 0 to 9. */
  public static boolean isDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
