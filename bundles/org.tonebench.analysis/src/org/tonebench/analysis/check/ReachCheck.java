package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.analysis.falsing.ConflictParty;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;

/** Finds the pagers and declared groups that none of their channel's encoders can reach. */
final class ReachCheck {
  /** More pagers than this whose reasons differ only in their numbers are one finding. */
  private static final int MOST_APART = 3;

  private static final Pattern NUMBERS = Pattern.compile("\\b\\d+(\\.\\d+)?\\b");

  private ReachCheck() {}

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    Set<String> judged =
        resolved.encoders().stream()
            .flatMap(unit -> judgedBy(unit).stream())
            .collect(Collectors.toSet());
    Map<List<Object>, List<PagingTarget>> byReason = new LinkedHashMap<>();
    for (PagingTarget target :
        resolved.encoders().isEmpty() ? List.<PagingTarget>of() : resolved.targets()) {
      List<ConfiguredEncoder> units = unitsOf(resolved, target);
      if (target.source() instanceof Callee
          && !units.isEmpty()
          && !judged.contains(target.name())
          && resolved.encoders().stream().noneMatch(unit -> sends(unit, target))) {
        byReason
            .computeIfAbsent(
                List.of(
                    NUMBERS.matcher(reasons(units, target)).replaceAll(""),
                    resolved
                        .acceptedCases()
                        .naming(PlanFinding.UNREACHABLE, target.name())
                        .findFirst()),
                key -> new ArrayList<>())
            .add(target);
      }
    }
    List<Finding> found = new ArrayList<>();
    for (List<PagingTarget> targets : byReason.values()) {
      List<List<PagingTarget>> parts =
          targets.size() > MOST_APART ? List.of(targets) : targets.stream().map(List::of).toList();
      for (List<PagingTarget> part : parts) {
        Finding finding = finding(resolved, part);
        List<ConflictParty> parties =
            part.stream().map(target -> ConflictParty.of(target.addresses().get(0))).toList();
        found.add(
            fixSearch.safeCodes(parties, SafeCode::reachable).map(finding::with).orElse(finding));
      }
    }
    return found;
  }

  /** Those of whom an encoder's own errors already speak. */
  static Set<String> judgedBy(ConfiguredEncoder unit) {
    return unit.configuration().findings().stream()
        .filter(Finding::isError)
        .flatMap(finding -> finding.subjects().stream())
        .filter(name -> !name.equals(unit.name()))
        .collect(Collectors.toSet());
  }

  /** A wrong timing has a finding of its own. */
  private static boolean sends(ConfiguredEncoder unit, PagingTarget target) {
    return unit.keysFor(target).isPresent()
        || target.addresses().stream().anyMatch(address -> unit.mistimed(address).isPresent());
  }

  private static List<ConfiguredEncoder> unitsOf(ResolvedSystem resolved, PagingTarget target) {
    return resolved.encoders().stream()
        .filter(
            unit ->
                target.addresses().stream()
                    .anyMatch(address -> address.channel().equals(unit.channel())))
        .toList();
  }

  private static Finding finding(ResolvedSystem resolved, List<PagingTarget> targets) {
    PagingTarget shown =
        targets.stream()
            .filter(target -> WholeSystem.fileOf(target.source()) == resolved.system().root())
            .findFirst()
            .orElse(targets.get(0));
    List<ConfiguredEncoder> units = unitsOf(resolved, shown);
    List<String> names = targets.stream().map(PagingTarget::name).toList();
    return Finding.of(
            PlanFinding.UNREACHABLE,
            ModelPlace.of(shown.addresses().get(0).source()),
            "no encoder can reach "
                + EnglishText.and(names)
                + (targets.size() > 1 ? "; as for " + shown.name() + ", " : ": ")
                + reasons(units, shown))
        .about(Stream.concat(names.stream(), units.stream().map(ConfiguredEncoder::name)).toList());
  }

  private static String reasons(List<ConfiguredEncoder> units, PagingTarget target) {
    return units.stream()
        .flatMap(
            unit ->
                target.addresses().stream()
                    .filter(unit::serves)
                    .map(address -> unit.name() + " " + reason(unit.dialling(address))))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static String reason(DialResult dialling) {
    return dialling instanceof DialResult.DialKeys keys
        ? "sends " + keys.sent().code().text() + ", which is not answered"
        : ((DialResult.Unreachable) dialling).reason();
  }
}
