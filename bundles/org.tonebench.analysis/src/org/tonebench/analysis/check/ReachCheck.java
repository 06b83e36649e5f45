package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.assign.Offer;
import org.tonebench.analysis.falsing.Party;
import org.tonebench.devices.Dialling;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.text.Words;

/** Finds the pagers and declared groups that none of their channel's encoders can reach. */
final class ReachCheck {
  /** More pagers than this whose reasons differ only in their numbers are one finding. */
  private static final int MOST_APART = 3;

  private static final Pattern NUMBERS = Pattern.compile("\\b\\d+(\\.\\d+)?\\b");

  private ReachCheck() {}

  static List<Finding> run(Network network, Remedies remedies) {
    Set<String> judged =
        network.units().stream()
            .flatMap(unit -> judgedBy(unit).stream())
            .collect(Collectors.toSet());
    Map<List<Object>, List<Target>> byReason = new LinkedHashMap<>();
    for (Target target : network.units().isEmpty() ? List.<Target>of() : network.targets()) {
      List<Unit> units = unitsOf(network, target);
      if (target.source() instanceof Callee
          && !units.isEmpty()
          && !judged.contains(target.name())
          && network.units().stream().noneMatch(unit -> sends(unit, target))) {
        byReason
            .computeIfAbsent(
                List.of(
                    NUMBERS.matcher(reasons(units, target)).replaceAll(""),
                    network.waivers().naming(PlanFinding.UNREACHABLE, target.name()).findFirst()),
                key -> new ArrayList<>())
            .add(target);
      }
    }
    List<Finding> found = new ArrayList<>();
    for (List<Target> targets : byReason.values()) {
      List<List<Target>> parts =
          targets.size() > MOST_APART ? List.of(targets) : targets.stream().map(List::of).toList();
      for (List<Target> part : parts) {
        Finding finding = finding(network, part);
        List<Party> parties =
            part.stream().map(target -> Party.of(target.addresses().get(0))).toList();
        found.add(remedies.safeCodes(parties, Offer::reachable).map(finding::with).orElse(finding));
      }
    }
    return found;
  }

  /** Those of whom an encoder's own errors already speak. */
  static Set<String> judgedBy(Unit unit) {
    return unit.setup().findings().stream()
        .filter(Finding::isError)
        .flatMap(finding -> finding.subjects().stream())
        .filter(name -> !name.equals(unit.name()))
        .collect(Collectors.toSet());
  }

  /** A wrong timing has a finding of its own. */
  private static boolean sends(Unit unit, Target target) {
    return unit.keysFor(target).isPresent()
        || target.addresses().stream().anyMatch(address -> unit.mistimed(address).isPresent());
  }

  private static List<Unit> unitsOf(Network network, Target target) {
    return network.units().stream()
        .filter(
            unit ->
                target.addresses().stream()
                    .anyMatch(address -> address.channel().equals(unit.channel())))
        .toList();
  }

  private static Finding finding(Network network, List<Target> targets) {
    Target shown =
        targets.stream()
            .filter(target -> WholeSystem.fileOf(target.source()) == network.system().root())
            .findFirst()
            .orElse(targets.get(0));
    List<Unit> units = unitsOf(network, shown);
    List<String> names = targets.stream().map(Target::name).toList();
    return Finding.of(
            PlanFinding.UNREACHABLE,
            Place.of(shown.addresses().get(0).source()),
            "no encoder can reach "
                + Words.and(names)
                + (targets.size() > 1 ? "; as for " + shown.name() + ", " : ": ")
                + reasons(units, shown))
        .about(Stream.concat(names.stream(), units.stream().map(Unit::name)).toList());
  }

  private static String reasons(List<Unit> units, Target target) {
    return units.stream()
        .flatMap(
            unit ->
                target.addresses().stream()
                    .filter(unit::serves)
                    .map(address -> unit.name() + " " + reason(unit.dialling(address))))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static String reason(Dialling dialling) {
    return dialling instanceof Dialling.Keys keys
        ? "sends " + keys.sent().code().text() + ", which is not answered"
        : ((Dialling.Unreachable) dialling).reason();
  }
}
