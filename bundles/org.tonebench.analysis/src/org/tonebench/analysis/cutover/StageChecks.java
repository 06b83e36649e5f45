package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.check.PlanFinding;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Severity;

/** Checks a stage, and keeps what the cut-over causes: what neither version has by itself. */
final class StageChecks {
  private final MatchedVersions versions;
  private final List<StageSystem> ends;
  private @Nullable Set<List<Object>> knownStrays;
  private @Nullable Set<List<Object>> knownMisses;
  private @Nullable Map<List<Object>, List<Set<Object>>> knownFindings;

  StageChecks(MatchedVersions versions) {
    this.versions = versions;
    ends =
        Stream.of(SystemVersion.values())
            .map(version -> StageSystem.of(versions, version))
            .toList();
  }

  List<StageSystem.StrayAlert> strayAlerts(StageSystem stage) {
    return stage.strayAlerts().stream()
        .filter(stray -> !knownStrays().contains(stray.parties()))
        .toList();
  }

  /** A pager that misses its page in one version is excused only while it is in that state. */
  List<StageSystem.MissedPager> missedPagers(StageSystem stage) {
    return stage.missedPagers().stream()
        .filter(missed -> !knownMisses().contains(List.of(missed.target(), missed.pager())))
        .filter(
            missed ->
                versions.visits().containsKey(missed.pager().pair())
                    || !knownMisses()
                        .contains(
                            List.of(
                                missed.target(),
                                new StageSystem.TargetOrigin(
                                    missed.pager().pair(), SystemVersion.OLD))))
        .toList();
  }

  /**
   * The errors and warnings of all the checks.
   *
   * @param missed those of this stage
   */
  List<Finding> findings(StageSystem stage, List<StageSystem.MissedPager> missed) {
    Set<Object> unreached =
        missed.stream().map(StageSystem.MissedPager::target).collect(Collectors.toSet());
    return SystemChecks.run(stage.resolved()).stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .filter(
            finding ->
                finding.kind() != PlanFinding.UNREACHABLE
                    || subjects(stage, finding).stream().anyMatch(unreached::contains))
        .filter(finding -> !isMeant(stage, finding) && !isKnown(stage, finding))
        .toList();
  }

  /** The two states of a pager, or the two codes of a group, may alert each other. */
  private boolean isMeant(StageSystem stage, Finding finding) {
    if (!(finding.kind() instanceof FalsingFinding)
        || finding.kind() == FalsingFinding.MISSED_PAGE) {
      return false;
    }
    List<VersionPair<PagingTarget>> targets =
        finding.subjects().stream()
            .flatMap(name -> stage.originOf(name).stream())
            .map(StageSystem.TargetOrigin::pair)
            .distinct()
            .toList();
    List<VersionPair<PagingTarget>> pagers =
        targets.stream()
            .filter(pair -> pair.latest().kind() == PagingTarget.TargetKind.PAGER)
            .toList();
    return !pagers.isEmpty()
        && targets.stream().anyMatch(target -> versions.meantBy(target).containsAll(pagers));
  }

  private boolean isKnown(StageSystem stage, Finding finding) {
    Set<Object> subjects = subjects(stage, finding);
    Object any = subjects.isEmpty() ? finding.message() : subjects.iterator().next();
    return knownFindings().getOrDefault(List.of(finding.kind(), any), List.of()).stream()
        .anyMatch(known -> known.containsAll(subjects));
  }

  private static Set<Object> subjects(StageSystem system, Finding finding) {
    return finding.subjects().stream()
        .map(
            name ->
                system
                    .originOf(name)
                    .<Object>map(StageSystem.TargetOrigin::pair)
                    .or(() -> system.encoderPair(name))
                    .orElse(name.replace(StageModel.OLD_SUFFIX, "")))
        .collect(Collectors.toSet());
  }

  private Set<List<Object>> knownStrays() {
    Set<List<Object>> known = knownStrays;
    if (known == null) {
      known =
          ends.stream()
              .flatMap(end -> end.strayAlerts().stream())
              .map(StageSystem.StrayAlert::parties)
              .collect(Collectors.toSet());
      knownStrays = known;
    }
    return known;
  }

  private Set<List<Object>> knownMisses() {
    Set<List<Object>> known = knownMisses;
    if (known == null) {
      known =
          ends.stream()
              .flatMap(end -> end.missedPagers().stream())
              .map(missed -> List.<Object>of(missed.target(), missed.pager()))
              .collect(Collectors.toSet());
      knownMisses = known;
    }
    return known;
  }

  /** The subjects of each finding of the two versions, by its kind and each one of them. */
  private Map<List<Object>, List<Set<Object>>> knownFindings() {
    Map<List<Object>, List<Set<Object>>> known = knownFindings;
    if (known == null) {
      known = new HashMap<>();
      for (StageSystem end : ends) {
        for (Finding finding : SystemChecks.run(end.resolved())) {
          Set<Object> subjects = subjects(end, finding);
          for (Object subject : subjects.isEmpty() ? Set.<Object>of(finding.message()) : subjects) {
            known
                .computeIfAbsent(List.of(finding.kind(), subject), key -> new ArrayList<>())
                .add(subjects);
          }
        }
      }
      knownFindings = known;
    }
    return known;
  }
}
