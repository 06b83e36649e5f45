package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tonebench.analysis.AcceptedCases;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.path.PathFinding;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.system.Waiver;
import org.tonebench.model.text.SourceSyntax;

/**
 * Turns findings that an {@code accept} line covers into notes, offers such a line for the others,
 * and reports {@code accept} lines that cover nothing.
 */
final class WaiverCheck {
  private static final int MOST_NAMED = 20;

  private final ResolvedSystem resolved;
  private final AcceptedCases waivers;
  private final Set<Waiver> used = new HashSet<>();
  private final Map<Waiver, Finding> nearMisses = new HashMap<>();

  private WaiverCheck(ResolvedSystem resolved) {
    this.resolved = resolved;
    waivers = resolved.acceptedCases();
  }

  static List<Finding> apply(
      ResolvedSystem resolved, List<Finding> findings, Supplier<List<FindingKind>> kinds) {
    var check = new WaiverCheck(resolved);
    List<Finding> result = new ArrayList<>();
    findings.forEach(finding -> result.add(check.judged(finding)));
    // The kinds are asked for only where they are needed, since that loads every make.
    check.waivers.all().stream()
        .filter(waiver -> !check.used.contains(waiver))
        .forEach(waiver -> check.unused(waiver, kinds.get()).ifPresent(result::add));
    return result;
  }

  /**
   * An error that leaves a device with no valid settings, or a pager with no code, cannot be
   * accepted.
   */
  private static boolean canBeAccepted(Finding finding) {
    return !finding.isError()
        || finding.kind() instanceof FalsingFinding
        || finding.kind() instanceof PathFinding
        || finding.kind() == PlanFinding.TEXT_RIC
        || finding.kind() == PlanFinding.TONE_RANGE
        || finding.kind() == PlanFinding.ENCODER_TIMING;
  }

  private Finding judged(Finding finding) {
    Optional<Waiver> waiver =
        canBeAccepted(finding)
            ? waivers.accepting(finding.kind(), finding.subjects())
            : Optional.empty();
    if (waiver.isPresent()) {
      used.add(waiver.get());
      return new Finding(
          finding.kind(),
          Severity.INFO,
          finding.place(),
          finding.message() + " (accepted: " + waiver.get().getReason() + ")",
          finding.subjects(),
          List.of());
    }
    finding.subjects().stream()
        .flatMap(name -> waivers.naming(finding.kind(), name))
        .forEach(near -> nearMisses.putIfAbsent(near, finding));
    if (!canBeAccepted(finding)
        || finding.severity() == Severity.INFO
        || finding.subjects().isEmpty()
        || finding.subjects().size() > MOST_NAMED
        || !seesAll(finding)) {
      return finding;
    }
    String names =
        finding.subjects().stream()
            .filter(
                name ->
                    resolved
                        .find(name)
                        .map(target -> target.source() instanceof Named)
                        .orElse(true))
            .map(SourceSyntax::name)
            .collect(Collectors.joining(", "));
    return finding.with(
        new SuggestedFix(
            "Accept this, with a reason",
            List.of(
                new TextEdit.Append(
                    "accept "
                        + finding.kind().code()
                        + " "
                        + names
                        + " because \"known and intended\""))));
  }

  /** An imported file cannot name the pagers of another that it does not import itself. */
  private boolean seesAll(Finding finding) {
    PagingSystem file = WholeSystem.fileOf(finding.place().element());
    return file == resolved.system().root()
        || new WholeSystem(file)
            .files()
            .containsAll(
                finding.subjects().stream()
                    .flatMap(name -> resolved.find(name).stream())
                    .map(target -> WholeSystem.fileOf(target.source()))
                    .toList());
  }

  private Optional<Finding> unused(Waiver waiver, List<FindingKind> kinds) {
    List<String> codes = kinds.stream().map(FindingKind::code).toList();
    String code = waiver.getFinding();
    List<String> names = List.copyOf(waivers.namesIn(waiver));
    ModelPlace place = ModelPlace.of(waiver, SystemPackage.Literals.WAIVER__FINDING);
    if (!codes.contains(code)) {
      Finding unknown =
          Finding.of(
                  PlanFinding.UNKNOWN_FINDING,
                  place,
                  "there is no finding called "
                      + code
                      + " to accept"
                      + SpellingHints.hint(code, codes))
              .about(names);
      return Optional.of(
          SpellingHints.nearest(code, codes)
              .map(near -> unknown.with(SuggestedFix.replacing("Change to " + near, place, near)))
              .orElse(unknown));
    }
    if (!waiver.getSubjects().stream().allMatch(WholeSystem::isLinked)) {
      return Optional.empty();
    }
    String why =
        Optional.ofNullable(nearMisses.get(waiver))
            .map(
                near ->
                    canBeAccepted(near)
                        ? "the "
                            + code
                            + " finding also concerns "
                            + EnglishText.and(waivers.leftOut(waiver, near.subjects()))
                        : code + " is an error that must be mended")
            .orElse("there is no " + code + " finding on " + EnglishText.and(names));
    return Optional.of(
        Finding.of(PlanFinding.UNUSED_WAIVER, place, "this accepts nothing: " + why)
            .about(names)
            .with(SuggestedFix.replacing("Remove it", ModelPlace.of(waiver), "")));
  }
}
