package org.tonebench.signal.air;

import java.util.List;
import java.util.Optional;

/**
 * One key-up of a transmitter: its parts back to back, so a pause is a silent part.
 *
 * @param inverted whether two-level data goes out upside down
 */
public record Transmission(List<KeyUpPart> parts, Optional<Guard> guard, boolean inverted) {
  public Transmission {
    parts = List.copyOf(parts);
  }

  public static Transmission of(List<? extends KeyUpPart> parts) {
    return new Transmission(List.copyOf(parts), Optional.empty(), false);
  }

  public Transmission withGuard(Optional<Guard> other) {
    return new Transmission(parts, other, inverted);
  }

  public List<Page> pages() {
    return parts.stream().filter(Page.class::isInstance).map(Page.class::cast).toList();
  }
}
