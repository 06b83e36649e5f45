package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.FleetFinding;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Pager;

/** Finds pagers that would have to read two bit rates at once. A named make has its own rule. */
final class BitRateCheck {
  private record PagerOnCarrier(Pager pager, Optional<Object> carrier) {}

  private BitRateCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    List<MonitoredAddress> rated =
        resolved.monitoredAddresses().stream()
            .filter(address -> address.code().bitRate().isPresent())
            .toList();
    if (rated.stream().allMatch(address -> rate(address) == rate(rated.get(0)))) {
      return List.of();
    }
    Map<PagerOnCarrier, MonitoredAddress> first = new HashMap<>();
    // One finding for each address that does not fit, however many pagers hold it.
    Map<EObject, List<MonitoredAddress>> misfits = new LinkedHashMap<>();
    for (MonitoredAddress address : rated) {
      MonitoredAddress earlier = first.computeIfAbsent(holder(address), key -> address);
      if (rate(earlier) != rate(address) && !resolved.receivers().containsKey(address.pager())) {
        misfits.computeIfAbsent(address.source(), key -> new ArrayList<>()).add(address);
      }
    }
    return misfits.values().stream()
        .map(held -> finding(first.getOrDefault(holder(held.get(0)), held.get(0)), held))
        .toList();
  }

  private static Finding finding(MonitoredAddress earlier, List<MonitoredAddress> held) {
    MonitoredAddress shown = held.get(0);
    List<String> pagers = held.stream().map(address -> address.pager().getName()).toList();
    return Finding.of(
            FleetFinding.MIXED_RATES,
            ModelPlace.of(shown.source()),
            pagers.get(0)
                + " holds "
                + described(earlier)
                + " and "
                + described(shown)
                + ", and a pager that is set to one rate sleeps through the other"
                + (pagers.size() == 1
                    ? ""
                    : "; so it is with " + EnglishText.and(pagers.subList(1, pagers.size()))))
        .about(pagers);
  }

  private static String described(MonitoredAddress address) {
    return address.group().orElse(address.code().digits()) + " at " + rate(address) + " baud";
  }

  private static PagerOnCarrier holder(MonitoredAddress address) {
    return new PagerOnCarrier(address.pager(), ChannelGuards.carrier(address.channel()));
  }

  private static int rate(MonitoredAddress address) {
    return address.code().bitRate().orElse(0);
  }
}
