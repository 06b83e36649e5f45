package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.pcs.personality.Preset;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/** The carriers that other stations have on the air. */
final class Traffic {
  private final List<Carrier> carriers = new ArrayList<>();

  record Carrier(Frequency frequency, Optional<Guard> guard, Duration end) {
    boolean hasGuardOf(Preset slot) {
      return Preset.opens(slot.receiveGuard(), guard);
    }
  }

  void add(Carrier carrier) {
    carriers.add(0, carrier);
  }

  /** Of several on one frequency, the latest captures the receiver. */
  Optional<Carrier> on(Preset slot, Duration now) {
    carriers.removeIf(carrier -> carrier.end().compareTo(now) <= 0);
    return carriers.stream()
        .filter(carrier -> carrier.frequency().equals(slot.receive()))
        .findFirst();
  }
}
