package org.tonebench.analysis.check;

import java.util.List;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.address.TonePairAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.system.Callee;

/** Reports each {@code auto}, with the code that it should become. */
final class AutoCheck {
  private AutoCheck() {}

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    return CodeAssigner.autos(resolved.system()).stream()
        .map(address -> finding(address, fixSearch))
        .toList();
  }

  private static Finding finding(Address address, FixSearch fixSearch) {
    String start =
        ((Callee) address.eContainer()).getName()
            + (address instanceof TonePairAddress ? " has no tones yet" : " has no capcode yet");
    ModelPlace place = ModelPlace.of(address, AddressPackage.Literals.ADDRESS__CAPCODE);
    if (!fixSearch.isInMainFile(address)) {
      return Finding.of(PlanFinding.AUTO_CODE, place, start);
    }
    return fixSearch
        .safeCode(address)
        .map(
            safeCode ->
                Finding.of(
                        PlanFinding.AUTO_CODE,
                        place,
                        start
                            + "; "
                            + safeCode.text()
                            + " is safe"
                            + (safeCode.reachable()
                                ? ""
                                : ", though no encoder can send it as it is set"))
                    .with(
                        new SuggestedFix(
                            "Use "
                                + (safeCode.capcode().isEmpty()
                                    ? safeCode.text()
                                    : "capcode " + safeCode.capcode()),
                            List.of(safeCode.replacing(address)))))
        .orElseGet(
            () ->
                Finding.of(
                    PlanFinding.AUTO_CODE,
                    place,
                    start
                        + ", and there is no safe one: the plan is full, or the rest of the address"
                        + " is faulty or does not suit the encoders' timing or a pager's type"));
  }
}
