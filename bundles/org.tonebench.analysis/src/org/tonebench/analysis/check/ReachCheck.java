package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  /** More pagers than this that are out of reach for one cause are one finding. */
  private static final int MOST_SEPARATE = 3;

  private ReachCheck() {}

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    Set<String> reported =
        resolved.encoders().stream()
            .flatMap(encoder -> reportedBy(encoder).stream())
            .collect(Collectors.toSet());
    Map<List<Object>, List<PagingTarget>> byReason = new LinkedHashMap<>();
    for (PagingTarget target :
        resolved.encoders().isEmpty() ? List.<PagingTarget>of() : resolved.targets()) {
      List<ConfiguredEncoder> encoders = encodersOf(resolved, target);
      if (target.source() instanceof Callee
          && !encoders.isEmpty()
          && !reported.contains(target.name())
          && resolved.encodersHeardBy(target).stream()
              .noneMatch(encoder -> sends(encoder, target))) {
        byReason
            .computeIfAbsent(
                List.of(
                    causes(encoders, target),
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
          targets.size() > MOST_SEPARATE
              ? List.of(targets)
              : targets.stream().map(List::of).toList();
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

  /** The names that an encoder's own errors already report, which need no second finding. */
  static Set<String> reportedBy(ConfiguredEncoder encoder) {
    return encoder.configuration().findings().stream()
        .filter(Finding::isError)
        .flatMap(finding -> finding.subjects().stream())
        .filter(name -> !name.equals(encoder.name()))
        .collect(Collectors.toSet());
  }

  /** A wrong timing has a finding of its own. */
  private static boolean sends(ConfiguredEncoder encoder, PagingTarget target) {
    return encoder.keysFor(target).isPresent()
        || target.addresses().stream().anyMatch(address -> encoder.mistimed(address).isPresent());
  }

  private static List<ConfiguredEncoder> encodersOf(ResolvedSystem resolved, PagingTarget target) {
    return resolved.encodersHeardBy(target).stream()
        .filter(
            encoder ->
                target.addresses().stream()
                    .anyMatch(address -> address.channel().equals(encoder.channel())))
        .toList();
  }

  private static Finding finding(ResolvedSystem resolved, List<PagingTarget> targets) {
    PagingTarget shown =
        targets.stream()
            .filter(target -> WholeSystem.fileOf(target.source()) == resolved.system().root())
            .findFirst()
            .orElse(targets.get(0));
    List<ConfiguredEncoder> encoders = encodersOf(resolved, shown);
    List<String> names = targets.stream().map(PagingTarget::name).toList();
    return Finding.of(
            PlanFinding.UNREACHABLE,
            ModelPlace.of(shown.addresses().get(0).source()),
            "no encoder can reach "
                + EnglishText.and(names)
                + (targets.size() > 1 ? "; as for " + shown.name() + ", " : ": ")
                + reasons(encoders, shown))
        .about(
            Stream.concat(names.stream(), encoders.stream().map(ConfiguredEncoder::name)).toList());
  }

  private static String reasons(List<ConfiguredEncoder> encoders, PagingTarget target) {
    return encoders.stream()
        .flatMap(
            encoder ->
                target.addresses().stream()
                    .filter(encoder::serves)
                    .map(address -> encoder.name() + " " + reason(encoder.dialling(address))))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static String reason(DialResult dialling) {
    return dialling instanceof DialResult.DialKeys keys
        ? "sends " + keys.sent().code().text() + ", which is not answered"
        : ((DialResult.Unreachable) dialling).reason();
  }

  /** Each encoder's causes; an empty one stands for a page that is sent but not answered. */
  private static List<List<String>> causes(List<ConfiguredEncoder> encoders, PagingTarget target) {
    return encoders.stream()
        .map(
            encoder ->
                Stream.concat(
                        Stream.of(encoder.name()),
                        target.addresses().stream()
                            .filter(encoder::serves)
                            .map(encoder::dialling)
                            .map(
                                dialling ->
                                    dialling instanceof DialResult.Unreachable none
                                        ? none.cause()
                                        : "")
                            .distinct())
                    .toList())
        .toList();
  }
}
