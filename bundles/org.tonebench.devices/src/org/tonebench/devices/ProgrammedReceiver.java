package org.tonebench.devices;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.finding.Finding;
import org.tonebench.signal.air.Reception;

/** One programmed pager or radio of a named make. */
public interface ProgrammedReceiver {
  ReceiverMake device();

  List<MonitoredAddress> monitoredAddresses();

  List<Finding> findings();

  List<SheetSection> sheet();

  /** Its values, where the make has a memory model. They must not be changed. */
  default Optional<MemoryImage> memory() {
    return Optional.empty();
  }

  /**
   * A new unit with this programming.
   *
   * @param awaited one of {@link #monitoredAddresses}, whose channel a radio is turned to; if
   *     empty, a radio starts on its first channel
   * @throws Refusal if it is programmed with nothing to listen to
   */
  ReceiverEmulator switchOn(Optional<MonitoredAddress> awaited);

  /** A new unit, after it has heard a key-up that one of its monitored addresses answers. */
  default ReceiverEmulator answering(MonitoredAddress monitored, Reception heard) {
    ReceiverEmulator emulator = switchOn(Optional.of(monitored));
    emulator.hear(monitored.channel(), heard, Duration.ZERO);
    return emulator;
  }
}
