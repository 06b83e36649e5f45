package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Call;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Sound;
import org.tonebench.analysis.Timings;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Watch;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.address.TimedAddress;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.finding.Place;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;

/** Checks that each address, sent as it is written, alerts those whom it should. */
final class MissedCheck {
  private MissedCheck() {}

  static List<Finding> run(Network network) {
    List<Finding> found = new ArrayList<>();
    for (Sound sound : network.sounds()) {
      for (Call call : sound.calls()) {
        if (call.unit().isPresent()) {
          continue;
        }
        List<Watch> deaf = new ArrayList<>();
        for (Watch watch : call.destination().watches()) {
          if (!watch.answers(sound.heard())) {
            deaf.add(watch);
          }
        }
        if (!deaf.isEmpty()) {
          found.add(finding(network, call.destination(), deaf));
        }
      }
    }
    return found;
  }

  private static Finding finding(Network network, Destination address, List<Watch> deaf) {
    List<String> names = Audience.names(deaf);
    List<ToneTiming> timings = Timings.accepted(network.system().charts(), address);
    String why =
        timings.isEmpty()
            ? "; check its guard, tolerance and tone-share"
            : " ("
                + Timings.lengths(address.code())
                + "); timing "
                + Syntax.name(timings.get(0))
                + " works";
    Finding finding =
        Finding.of(
                FalsingFinding.MISSED_PAGE,
                Place.of(address.source()),
                "paging "
                    + address.name()
                    + " does not alert "
                    + (names.equals(List.of(address.name())) ? "it" : Words.and(names))
                    + ": "
                    + address.text()
                    + " is not accepted"
                    + why)
            .about(Stream.concat(Stream.of(address.name()), names.stream()).toList());
    if (timings.isEmpty() || !(address.source() instanceof TimedAddress written)) {
      return finding;
    }
    String name = Syntax.name(timings.get(0));
    return finding.with(
        new Fix(
            "Use timing " + name,
            List.of(
                written.getTiming() == null
                    ? new Edit.InsertAfter(written, " timing " + name)
                    : new Edit.Replace(
                        Place.of(written, AddressPackage.Literals.TIMED_ADDRESS__TIMING), name))));
  }
}
