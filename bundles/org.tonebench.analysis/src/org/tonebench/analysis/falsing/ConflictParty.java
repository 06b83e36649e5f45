package org.tonebench.analysis.falsing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.AddressCall;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;

/** One side of a clash: an address of a pager or group. */
public record ConflictParty(String name, String text, EObject source) {
  public static ConflictParty of(PagedAddress address) {
    return new ConflictParty(address.name(), address.text(), address.source());
  }

  static ConflictParty of(AddressCall call) {
    return of(call.address());
  }

  static ConflictParty of(MonitoredAddress monitored) {
    return new ConflictParty(
        monitored.group().orElse(monitored.pager().getName()),
        monitored.text(),
        monitored.source());
  }

  /** Equal for the radios that share a call, each of which has it written in a place of its own. */
  List<String> key() {
    return List.of(name, text);
  }
}
