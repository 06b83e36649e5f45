package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.StackEntry;
import org.tonebench.signal.path.RadioPath;

/** Walks through the planned stages, checks each, and says what changes from one to the next. */
final class StageSequence {
  private final MatchedVersions versions;
  private final StageChecks checks;
  private final List<String> pathChanges;
  private final List<StageLayout> layouts;
  private final List<CutOverStage> stages = new ArrayList<>();
  private StageSystem previous;
  private DispatchTable previousTable;
  private Map<VersionPair<ConfiguredEncoder>, StageLayout.EncoderState> previousStates = Map.of();
  private SystemVersion previousPaths = SystemVersion.OLD;

  private StageSequence(MatchedVersions versions) {
    this.versions = versions;
    checks = new StageChecks(versions);
    pathChanges = pathChanges(versions);
    layouts = StagePlanner.plan(versions, checks, !pathChanges.isEmpty());
    previous = StageSystem.of(versions, SystemVersion.OLD);
    previousTable = new DispatchTable(versions, previous, Set.of());
  }

  static List<CutOverStage> of(MatchedVersions versions) {
    var sequence = new StageSequence(versions);
    sequence.layouts.forEach(sequence::addVisits);
    sequence.addEnd();
    return List.copyOf(sequence.stages);
  }

  private static List<String> pathChanges(MatchedVersions versions) {
    List<String> lines = new ArrayList<>();
    for (Channel now : versions.system(SystemVersion.NEW).system().all(PagingSystem::getChannels)) {
      RadioPath after = ChannelPaths.of(Optional.of(now));
      versions
          .pathBefore(now)
          .map(old -> ChannelPaths.of(Optional.of(old)))
          .filter(before -> !before.equals(after))
          .ifPresent(
              before ->
                  lines.add(now.getName() + ": " + text(after) + " (was " + text(before) + ")"));
    }
    return lines;
  }

  private static String text(RadioPath path) {
    return path.text().isEmpty() ? "no filter or vocoder" : path.text();
  }

  private void addVisits(StageLayout layout) {
    StageSystem stage = StageModel.build(versions, layout);
    List<StageSystem.MissedPager> missed = checks.missedPagers(stage);
    Set<VersionPair<PagingTarget>> singly = new HashSet<>();
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : checks.findings(stage, missed)) {
      unsafeStack(stage, finding).ifPresentOrElse(singly::add, () -> findings.add(finding));
    }
    var table = new DispatchTable(versions, stage, singly);
    MatchedVersions matched = versions;
    stages.add(
        new CutOverStage(
            stages.size() + 1,
            layout.paths() == previousPaths ? List.of() : pathChanges,
            encoderSteps(stage, layout.encoders()),
            table.since(previousTable),
            versions.visits().entrySet().stream()
                .filter(
                    visit ->
                        layout.started().test(visit.getKey())
                            && !layout.finished().test(visit.getKey()))
                .map(Map.Entry::getValue)
                .toList(),
            missed.stream().map(one -> gap(one, layout)).distinct().toList(),
            checks.strayAlerts(stage).stream()
                .map(
                    stray ->
                        new CutOverStage.FalseAlert(
                            stray.target().pair().name(),
                            stray.pager().pair().name(),
                            programming(stray.pager())))
                .distinct()
                .toList(),
            List.copyOf(findings),
            () -> StageModel.build(matched, layout).resolved()));
    previous = stage;
    previousTable = table;
    previousStates = layout.encoders();
    previousPaths = layout.paths();
  }

  /** A declared stack with an error in one stage need not be sent: its entries can go singly. */
  private static Optional<VersionPair<PagingTarget>> unsafeStack(
      StageSystem stage, Finding finding) {
    EObject place = finding.place().element();
    return finding.isError()
            && finding.kind() instanceof FalsingFinding
            && (place instanceof StackEntry ? place.eContainer() : place) instanceof Stack stack
        ? stage.originOf(stack.getName()).map(StageSystem.TargetOrigin::pair)
        : Optional.empty();
  }

  private void addEnd() {
    StageSystem end = StageSystem.of(versions, SystemVersion.NEW);
    Map<VersionPair<ConfiguredEncoder>, StageLayout.EncoderState> states = new HashMap<>();
    versions.encoders().forEach(pair -> states.put(pair, StageLayout.EncoderState.NEW));
    List<String> paths = previousPaths == SystemVersion.NEW ? List.of() : pathChanges;
    List<EncoderStep> steps = encoderSteps(end, states);
    List<DispatchOrder> dispatch = new DispatchTable(versions, end, Set.of()).since(previousTable);
    boolean hasWork = !paths.isEmpty() || !steps.isEmpty() || !dispatch.isEmpty();
    if (!hasWork && stages.isEmpty()) {
      return;
    }
    List<Finding> errors =
        SystemChecks.run(end.resolved()).stream().filter(Finding::isError).toList();
    List<CutOverStage.ReachGap> lost = lostForGood();
    if (hasWork || !errors.isEmpty() || !lost.isEmpty()) {
      stages.add(
          new CutOverStage(
              stages.size() + 1,
              paths,
              steps,
              dispatch,
              List.of(),
              lost,
              List.of(),
              errors,
              end::resolved));
    }
  }

  /** Those that an encoder reaches today, and that none reaches in the new version. */
  private List<CutOverStage.ReachGap> lostForGood() {
    List<CutOverStage.ReachGap> gaps = new ArrayList<>();
    for (VersionPair<PagingTarget> pair : versions.targets()) {
      if (pair.now().filter(target -> !target.addresses().isEmpty()).isPresent()
          && versions.hasEncoder(pair, SystemVersion.OLD)
          && !versions.hasEncoder(pair, SystemVersion.NEW)) {
        versions
            .pagersOf(pair, SystemVersion.NEW)
            .forEach(
                pager ->
                    gaps.add(
                        new CutOverStage.ReachGap(
                            pager.name(),
                            pair.name(),
                            Optional.empty(),
                            "from then on",
                            "no encoder of the new version sends its code")));
      }
    }
    return gaps;
  }

  /** Encoders that come or change are listed before those that go. */
  private List<EncoderStep> encoderSteps(
      StageSystem stage, Map<VersionPair<ConfiguredEncoder>, StageLayout.EncoderState> states) {
    List<EncoderStep> steps = new ArrayList<>();
    for (VersionPair<ConfiguredEncoder> pair : versions.encoders()) {
      StageLayout.EncoderState from =
          previousStates.getOrDefault(pair, StageLayout.EncoderState.OLD);
      StageLayout.EncoderState to = states.getOrDefault(pair, from);
      if (to == from && to != StageLayout.EncoderState.INTERIM) {
        continue;
      }
      Optional<ConfiguredEncoder> before =
          from == StageLayout.EncoderState.OLD ? pair.old() : previous.encoder(pair);
      Optional<ConfiguredEncoder> after =
          to == StageLayout.EncoderState.NEW ? pair.now() : stage.encoder(pair);
      if (after.isEmpty()) {
        steps.add(
            new EncoderStep(
                pair.latest(),
                versions.system(SystemVersion.OLD),
                SystemComparison.ChangeKind.REMOVED,
                false,
                true,
                new InstallerChanges(List.of(), Map.of()),
                List.of()));
        continue;
      }
      InstallerChanges changes =
          SystemComparison.changes(
              before.map(ConfiguredEncoder::configuration), after.get().configuration());
      List<String> details = new ArrayList<>(changes.summary());
      before.flatMap(old -> retuning(old, after.get())).ifPresent(details::add);
      if (!details.isEmpty() || !changes.files().isEmpty()) {
        steps.add(
            new EncoderStep(
                after.get(),
                to == StageLayout.EncoderState.NEW
                    ? versions.system(SystemVersion.NEW)
                    : stage.resolved(),
                before.isEmpty()
                    ? SystemComparison.ChangeKind.ADDED
                    : SystemComparison.ChangeKind.CHANGED,
                to == StageLayout.EncoderState.INTERIM,
                from == StageLayout.EncoderState.OLD && to == StageLayout.EncoderState.NEW,
                changes,
                details));
      }
    }
    return steps;
  }

  private Optional<String> retuning(ConfiguredEncoder old, ConfiguredEncoder now) {
    String before = new DispatchOrder.DispatchPage("", old.channel(), Map.of()).tuning();
    String after = new DispatchOrder.DispatchPage("", now.channel(), Map.of()).tuning();
    return Optional.of("its transmitter: " + after + " (was " + before + ")")
        .filter(any -> versions.bothStateChannels() && !before.equals(after));
  }

  private Optional<SystemVersion> programming(StageSystem.TargetOrigin pager) {
    return Optional.of(pager.version()).filter(any -> versions.visits().containsKey(pager.pair()));
  }

  private CutOverStage.ReachGap gap(StageSystem.MissedPager missed, StageLayout layout) {
    Optional<SystemVersion> programming = programming(missed.pager());
    VersionPair<PagingTarget> pager = missed.pager().pair();
    int number = stages.size() + 1;
    boolean visitedNow = layout.started().test(pager) && !layout.finished().test(pager);
    String when =
        programming.isEmpty() || !visitedNow
            ? "throughout stage " + number
            : programming.get() == SystemVersion.OLD
                ? "from the start of stage " + number + " until its visit"
                : "from its visit until the end of stage " + number;
    String code = programming.map(version -> version.word() + " code").orElse("code");
    List<String> senders =
        versions.encoders().stream()
            .filter(
                pair ->
                    pair.in(missed.pager().version())
                        .flatMap(
                            encoder ->
                                missed
                                    .target()
                                    .in(missed.pager().version())
                                    .flatMap(encoder::keysFor))
                        .isPresent())
            .map(VersionPair::name)
            .toList();
    String cause =
        missed.isSent()
            ? "it does not answer its "
                + code
                + " over the "
                + layout.paths().word()
                + " radio path"
            : (senders.isEmpty() ? "the encoders" : EnglishText.and(senders))
                + " cannot send its "
                + code
                + " then";
    return new CutOverStage.ReachGap(
        pager.name(), missed.target().name(), programming, when, cause);
  }
}
