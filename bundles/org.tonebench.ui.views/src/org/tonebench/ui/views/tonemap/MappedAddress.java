package org.tonebench.ui.views.tonemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.Severity;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.ui.views.drawing.StateSymbol;

/**
 * One tone address on the map. A long tone lies on the diagonal.
 *
 * @param finding the worst error or warning about it
 */
record MappedAddress(
    PagingTarget target,
    PagedAddress address,
    Frequency first,
    Frequency second,
    Tolerance tolerance,
    Optional<TextDiagnostic> finding) {
  /** The addresses of one or two tones, in the order written. */
  static List<MappedAddress> all(ParsedSystem parsed) {
    ResolvedSystem resolved = parsed.resolved();
    Map<String, List<TextDiagnostic>> findings = findings(parsed);
    List<MappedAddress> addresses = new ArrayList<>();
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        List<Frequency> tones = address.code().tones();
        if (tones.size() <= 2
            && address.code().signatures().contains(new CodeSignature.ToneSignature(tones))) {
          Tolerance widest =
              address.monitoredAddresses().stream()
                  .map(monitored -> monitored.limits().tolerance())
                  .max(Comparator.comparingDouble(Tolerance::percent))
                  .orElse(Tolerance.DEFAULT);
          addresses.add(
              new MappedAddress(
                  target,
                  address,
                  tones.get(0),
                  tones.get(tones.size() - 1),
                  widest,
                  worst(findings.getOrDefault(target.name(), List.of()), target, address)));
        }
      }
    }
    return addresses;
  }

  String name() {
    return target.name();
  }

  StateSymbol symbol() {
    return finding
        .map(found -> found.isError() ? StateSymbol.ERROR : StateSymbol.WARNING)
        .orElse(
            target.kind() == PagingTarget.TargetKind.GROUP ? StateSymbol.GROUP : StateSymbol.PAGER);
  }

  boolean isLongTone() {
    return address.code().tones().size() == 1;
  }

  /** How far apart two addresses are: by the tone that differs more, since a pager needs both. */
  double percentFrom(MappedAddress other) {
    return Math.max(first.percentFrom(other.first), second.percentFrom(other.second));
  }

  String tip() {
    return name()
        + (target.label().isEmpty() ? "" : ", " + target.label())
        + "\n"
        + address.text()
        + "\n"
        + (isLongTone() ? first : first + ", then " + second)
        + ", each ±"
        + tolerance
        + finding.map(found -> "\n" + found.severity().word() + ": " + found.message()).orElse("");
  }

  /** The errors and warnings, by the name of each thing that they are about. */
  private static Map<String, List<TextDiagnostic>> findings(ParsedSystem parsed) {
    Map<String, List<TextDiagnostic>> byName = new HashMap<>();
    for (TextDiagnostic found : parsed.diagnostics()) {
      if (found.severity() != Severity.INFO) {
        found
            .subjects()
            .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(found));
      }
    }
    return byName;
  }

  /** A finding about the target alone, which is marked on another of its addresses, is left out. */
  private static Optional<TextDiagnostic> worst(
      List<TextDiagnostic> findings, PagingTarget target, PagedAddress address) {
    return findings.stream()
        .filter(
            found ->
                found.subjects().size() > 1
                    || isMarkedOn(found, address)
                    || target.addresses().stream().noneMatch(other -> isMarkedOn(found, other)))
        .min(Comparator.comparing(found -> !found.isError()));
  }

  private static boolean isMarkedOn(TextDiagnostic found, PagedAddress address) {
    return TextPlaces.whole(address.source()).getTextRegion().contains(found.offset());
  }
}
