package org.tonebench.analysis.check;

import java.util.List;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.assign.Assigner;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.finding.Place;
import org.tonebench.model.system.Callee;

/** Reports each {@code auto}, with the code that it should become. */
final class AutoCheck {
  private AutoCheck() {}

  static List<Finding> run(Network network, Remedies remedies) {
    return Assigner.autos(network.system()).stream()
        .map(address -> finding(address, remedies))
        .toList();
  }

  private static Finding finding(Address address, Remedies remedies) {
    String start = ((Callee) address.eContainer()).getName() + " has no capcode yet";
    Place place = Place.of(address, AddressPackage.Literals.ADDRESS__CAPCODE);
    if (!remedies.isInMainFile(address)) {
      return Finding.of(PlanFinding.AUTO_CODE, place, start);
    }
    return remedies
        .offer(address)
        .map(
            offer ->
                Finding.of(
                        PlanFinding.AUTO_CODE,
                        place,
                        start
                            + "; "
                            + offer.text()
                            + " is safe"
                            + (offer.reachable()
                                ? ""
                                : ", though no encoder can send it as it is set"))
                    .with(
                        new Fix(
                            "Use capcode " + offer.capcode(), List.of(offer.replacing(address)))))
        .orElseGet(
            () ->
                Finding.of(
                    PlanFinding.AUTO_CODE,
                    place,
                    start
                        + ", and there is no safe one: the plan is full, or the rest of the address"
                        + " is faulty or does not suit the encoders' timing"));
  }
}
