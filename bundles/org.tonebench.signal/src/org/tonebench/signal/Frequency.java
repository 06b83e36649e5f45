package org.tonebench.signal;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Decimals;
import org.tonebench.base.WrittenQuantity;

/** An audio tone or a radio carrier. */
public record Frequency(double hertz) implements Comparable<Frequency> {
  private static final Map<String, Double> UNITS = Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6);

  /** Reads {@code 410.8 Hz} or {@code 154.430 MHz}; the inverse of {@link #toString}. */
  public static Frequency valueOf(String text) {
    return new Frequency(WrittenQuantity.parse(text, UNITS, "Hz, kHz or MHz"));
  }

  /** How far {@code other} lies from this one, in percent of this one. */
  public double percentFrom(Frequency other) {
    return Math.abs(other.hertz - hertz) / hertz * 100;
  }

  @Override
  public int compareTo(Frequency other) {
    return Double.compare(hertz, other.hertz);
  }

  /** Written out, since linking a record's own takes Java tens of milliseconds at start-up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frequency frequency && compareTo(frequency) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(hertz);
  }

  @Override
  public String toString() {
    return hertz >= 1e6
        ? Decimals.text(hertz / 1e6, 3, 6) + " MHz"
        : Decimals.text(hertz, 1, 3) + " Hz";
  }
}
