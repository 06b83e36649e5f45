package org.tonebench.analysis.repair;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.system.Pager;

/**
 * One written address, or one entry of a radio's tone table: what a repair changes or keeps whole.
 *
 * @param index its place among the system's {@link HeldCodes}
 * @param name the pager's or group's
 * @param pages what is sent for it; a make can derive several from one address
 * @param pagers those that are programmed with it, in the order of the file
 */
record HeldCode(
    int index,
    String name,
    EObject source,
    List<PagedAddress> pages,
    List<MonitoredAddress> listeners,
    Set<Pager> pagers) {

  Optional<Address> written() {
    return source instanceof Address address ? Optional.of(address) : Optional.empty();
  }

  String text() {
    return pages.isEmpty() ? listeners.get(0).text() : pages.get(0).text();
  }
}
