package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/**
 * One address of a pager or group, with the pagers that must answer it.
 *
 * @param name the pager's or group's
 * @param source where the address is written
 * @param text the address in the language's syntax
 */
public record PagedAddress(
    String name,
    EObject source,
    Optional<Channel> channel,
    String text,
    PagerCode code,
    List<MonitoredAddress> monitoredAddresses) {
  /** Whether, over a wire, every pager that should alert does so for this page instead. */
  public boolean isReachedBy(Page sent) {
    Reception heard =
        RadioLink.predict(
            Transmission.of(List.of(sent)).withGuard(ChannelGuards.sentOn(channel, sent.code())));
    return monitoredAddresses.isEmpty()
        ? code.answers(heard, DecoderTolerances.DEFAULT)
        : monitoredAddresses.stream().allMatch(monitored -> monitored.answers(heard));
  }
}
