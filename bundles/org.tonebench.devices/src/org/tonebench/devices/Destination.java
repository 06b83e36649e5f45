package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;

/**
 * One address of a pager or group, with the pagers that must answer it.
 *
 * @param name the pager's or group's
 * @param source where the address is written
 * @param text the address in the language's syntax
 */
public record Destination(
    String name,
    EObject source,
    Optional<Channel> channel,
    String text,
    Code code,
    List<Watch> watches) {
  /** Whether every pager that should alert does so when an encoder sends this page instead. */
  public boolean isReachedBy(Page sent) {
    Reception heard =
        Air.ideal(Transmission.of(List.of(sent)).withGuard(Guards.sentOn(channel, sent.code())));
    return watches.isEmpty()
        ? code.answers(heard, Acceptance.DEFAULT)
        : watches.stream().allMatch(watch -> watch.answers(heard));
  }
}
