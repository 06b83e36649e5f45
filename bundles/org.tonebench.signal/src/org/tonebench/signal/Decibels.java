package org.tonebench.signal;

import java.util.Map;
import org.tonebench.base.Decimals;
import org.tonebench.base.WrittenQuantity;

/** A ratio of two levels. */
public record Decibels(double value) {
  public static final Decibels ZERO = new Decibels(0);

  /** Reads {@code -6 dB}; the inverse of {@link #toString}. */
  public static Decibels valueOf(String text) {
    String signed = text.strip();
    double size = WrittenQuantity.parse(signed.replaceFirst("^[-+]", ""), Map.of("db", 1.0), "dB");
    return new Decibels(signed.startsWith("-") && size != 0 ? -size : size);
  }

  /** To the nearest tenth, for messages. */
  public Decibels rounded() {
    return new Decibels(Math.round(value * 10) / 10.0);
  }

  @Override
  public String toString() {
    return Decimals.text(value, 0, 3) + " dB";
  }
}
