package org.tonebench.signal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as engineers write them, the same under every locale. */
public final class Decimals {
  private Decimals() {}

  /** With at least {@code least} and at most {@code most} decimal places. */
  public static String text(double value, int least, int most) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).setScale(most, RoundingMode.HALF_UP).stripTrailingZeros();
    return rounded.setScale(Math.max(least, rounded.scale())).toPlainString();
  }

  /** With leading zeros up to {@code width} digits. */
  public static String padded(long value, int width) {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
