package org.tonebench.signal.air;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.path.RadioPath;

/**
 * One key-up of a transmitter: its parts back to back, so a pause is a silent part.
 *
 * @param inverted whether two-level data goes out upside down
 * @param path what lies between the encoder and the pagers
 */
public record Transmission(
    List<KeyUpPart> parts, Optional<Guard> guard, boolean inverted, RadioPath path) {
  public Transmission {
    parts = List.copyOf(parts);
  }

  /** Over a wire. */
  public Transmission(List<KeyUpPart> parts, Optional<Guard> guard, boolean inverted) {
    this(parts, guard, inverted, RadioPath.WIRE);
  }

  public static Transmission of(List<? extends KeyUpPart> parts) {
    return new Transmission(List.copyOf(parts), Optional.empty(), false);
  }

  public Transmission withGuard(Optional<Guard> other) {
    return new Transmission(parts, other, inverted, path);
  }

  public Transmission withPath(RadioPath other) {
    return other == path ? this : new Transmission(parts, guard, inverted, other);
  }

  public Transmission withParts(List<? extends KeyUpPart> others) {
    return new Transmission(List.copyOf(others), guard, inverted, path);
  }

  /** Whether anything but pages and silence is sent, such as an alert or a station ID. */
  public boolean hasSounds() {
    return parts.stream().anyMatch(part -> part instanceof Signal signal && !signal.isSilent());
  }

  public List<Page> pages() {
    return parts.stream().filter(Page.class::isInstance).map(Page.class::cast).toList();
  }
}
