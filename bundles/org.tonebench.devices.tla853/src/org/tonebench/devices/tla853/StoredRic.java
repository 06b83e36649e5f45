package org.tonebench.devices.tla853;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.pocsag.PocsagCode;

/** One RIC in the EEPROM, with the address of the system that it comes from. */
record StoredRic(PocsagCode code, MonitoredAddress monitored) {
  static boolean isFor(PocsagCode code, HeardPage page) {
    return code.answers(
        new Reception(List.of(), List.of(page), Optional.empty()), DecoderTolerances.DEFAULT);
  }
}
