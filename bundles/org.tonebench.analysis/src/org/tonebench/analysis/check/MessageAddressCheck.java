package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/** Finds the pagers that wake on the shared address which carries other pagers' messages. */
final class MessageAddressCheck {
  private static final String ANY_MESSAGE = "1";

  private record SharedAddress(Optional<Channel> channel, PagerCode code) {}

  private MessageAddressCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    Set<SharedAddress> seen = new HashSet<>();
    List<Finding> found = new ArrayList<>();
    for (MonitoredAddress user : resolved.monitoredAddresses()) {
      user.code()
          .messageAddress()
          .filter(code -> seen.add(new SharedAddress(user.channel(), code)))
          .ifPresent(code -> found.addAll(woken(resolved, user, code)));
    }
    return found;
  }

  private static List<Finding> woken(
      ResolvedSystem resolved, MonitoredAddress user, PagerCode code) {
    Reception heard =
        RadioLink.predict(
            ChannelGuards.keyed(
                user.channel(), Transmission.of(List.of(new Page(code, ANY_MESSAGE)))));
    return resolved.pagerPopulation().answering(user.channel(), heard).stream()
        .map(
            other ->
                Finding.of(
                        PlanFinding.TEXT_RIC,
                        ModelPlace.of(other.source()),
                        other.pager().getName()
                            + " wakes for every message to "
                            + user.group().orElse(user.pager().getName())
                            + ", which goes out on "
                            + code.digits())
                    .about(List.of(other.pager().getName())))
        .toList();
  }
}
