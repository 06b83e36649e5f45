package org.tonebench.signal;

import java.util.Map;
import org.tonebench.base.Decimals;
import org.tonebench.base.WrittenQuantity;

/** How far off a tone may be for a pager still to accept it. */
public record Tolerance(double percent) {
  /** An assumption: makers do not publish their decoders' limits. */
  public static final Tolerance DEFAULT = new Tolerance(1);

  /** Reads {@code 1.5 %}; the inverse of {@link #toString}. */
  public static Tolerance valueOf(String text) {
    return new Tolerance(WrittenQuantity.parse(text, Map.of("%", 1.0), "%"));
  }

  public boolean accepts(Frequency tuned, Frequency heard) {
    return tuned.percentFrom(heard) <= percent + 1e-9;
  }

  public Tolerance times(double factor) {
    return new Tolerance(percent * factor);
  }

  @Override
  public String toString() {
    return Decimals.text(percent, 0, 4) + " %";
  }
}
