package org.tonebench.analysis.falsing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.AddressCall;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;

/** An address of a pager or group that takes part in a falsing conflict. */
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

  /**
   * Identifies the address without its place in the file, since radios that share a group call each
   * have their own copy of it.
   */
  List<String> key() {
    return List.of(name, text);
  }
}
