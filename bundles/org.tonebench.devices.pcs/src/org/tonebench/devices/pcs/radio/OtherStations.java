package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/** The carriers that other stations have on the air. */
final class OtherStations {
  private final List<StationCarrier> carriers = new ArrayList<>();

  record StationCarrier(Frequency frequency, Optional<Guard> guard, Duration end) {
    boolean hasGuardOf(ProgrammedSlot slot) {
      return ProgrammedSlot.opens(slot.receiveGuard(), guard);
    }
  }

  void add(StationCarrier carrier) {
    carriers.add(0, carrier);
  }

  /** The carrier on a slot's frequency. Of several, the radio hears the one that began last. */
  Optional<StationCarrier> on(ProgrammedSlot slot, Duration now) {
    carriers.removeIf(carrier -> carrier.end().compareTo(now) <= 0);
    return carriers.stream()
        .filter(carrier -> carrier.frequency().equals(slot.receive()))
        .findFirst();
  }
}
