package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.check.PlanFinding;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.analysis.falsing.ConflictSearch;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.path.PathFinding;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Severity;
import org.tonebench.signal.ToneGrid;

/** One text of a system, as {@code check} judges it today and after a move to a vocoder. */
final class RepairTrial {
  private final EditableSystem text;
  private final RepairOptions options;
  private final List<AirView> views;
  private final Map<Optional<ToneGrid>, List<ClashingCodes.CodeClash>> clashes = new HashMap<>();

  RepairTrial(EditableSystem text, RepairOptions options) {
    this.text = text;
    this.options = options;
    views = AirView.of(text, options.vocoder());
  }

  EditableSystem text() {
    return text;
  }

  ResolvedSystem resolved() {
    return text.resolved();
  }

  List<AirView> views() {
    return views;
  }

  RepairOptions options() {
    return options;
  }

  private List<Finding> findings(ResolvedSystem resolved) {
    return options.imports()
        ? SystemChecks.runWithImportsOpen(resolved)
        : SystemChecks.run(resolved);
  }

  private boolean counts(Finding finding) {
    return finding.isError() || options.warnings() && finding.severity() == Severity.WARNING;
  }

  /** The findings that a repair must clear, other than the conflicts of single pages. */
  List<Finding> toClear(AirView view) {
    Set<List<Object>> conflicts =
        ConflictSearch.of(view.resolved()).stream()
            .map(conflict -> List.<Object>of(conflict.kind(), conflict.subjects()))
            .collect(Collectors.toSet());
    return findings(view.resolved()).stream()
        .filter(finding -> counts(finding) && isInScope(finding))
        .filter(finding -> !conflicts.contains(List.<Object>of(finding.kind(), finding.subjects())))
        .filter(finding -> !isOnlyReported(view, finding))
        .toList();
  }

  /** The findings that are mended where that costs no pager, though a repair may leave them. */
  List<Finding> worthClearing(AirView view) {
    return view.grid().isPresent()
        ? List.of()
        : findings(view.resolved()).stream()
            .filter(this::counts)
            .filter(
                finding ->
                    finding.kind() == PlanFinding.ENCODER_TIMING
                        || finding.kind() == PathFinding.LATE_OPENING)
            .toList();
  }

  List<ClashingCodes.CodeClash> clashes(AirView view) {
    return clashes.computeIfAbsent(
        view.grid(), key -> ClashingCodes.of(view.resolved(), options.warnings()));
  }

  boolean hasClashes() {
    return views.stream().anyMatch(view -> !clashes(view).isEmpty());
  }

  /** How much is left to mend, for comparing two texts. */
  int faultCount() {
    return views.stream()
        .mapToInt(view -> toClear(view).size() + worthClearing(view).size() + clashes(view).size())
        .sum();
  }

  /** The errors that are no business of a repair, and that an earlier text did not have. */
  List<Finding> errorsAddedTo(RepairTrial earlier) {
    List<FindingKind> known = new ArrayList<>(earlier.otherErrors().map(Finding::kind).toList());
    Set<List<Object>> same =
        earlier.otherErrors().map(RepairTrial::identity).collect(Collectors.toSet());
    List<Finding> fresh = new ArrayList<>();
    otherErrors()
        .filter(finding -> same.contains(identity(finding)))
        .forEach(finding -> known.remove(finding.kind()));
    otherErrors()
        .filter(finding -> !same.contains(identity(finding)) && !known.remove(finding.kind()))
        .forEach(fresh::add);
    return fresh;
  }

  /** The codes of an earlier text that an encoder sent then, and does not send now. */
  List<HeldCode> lostSince(RepairTrial earlier) {
    HeldCodes before = earlier.views.get(0).codes();
    HeldCodes now = views.get(0).codes();
    List<ConfiguredEncoder> old = earlier.resolved().encoders();
    List<ConfiguredEncoder> encoders = resolved().encoders();
    Map<Integer, HeldCode> lost = new TreeMap<>();
    for (int at = 0; at < Math.min(old.size(), encoders.size()); at++) {
      ConfiguredEncoder encoder = encoders.get(at);
      for (HeldCode code : before.on(old.get(at).channel())) {
        if (sends(old.get(at), code)
            && now.twinOf(code, before).filter(twin -> sends(encoder, twin)).isEmpty()) {
          lost.put(code.index(), code);
        }
      }
    }
    return List.copyOf(lost.values());
  }

  private static boolean sends(ConfiguredEncoder encoder, HeldCode code) {
    return code.pages().stream().anyMatch(page -> encoder.keysFor(page).isPresent());
  }

  private static List<Object> identity(Finding finding) {
    return List.of(finding.kind(), finding.subjects());
  }

  private Stream<Finding> otherErrors() {
    return findings(resolved()).stream()
        .filter(finding -> finding.isError() && !isInScope(finding));
  }

  private static boolean isInScope(Finding finding) {
    FindingKind kind = finding.kind();
    return kind instanceof FalsingFinding
        || kind == PathFinding.LOST_TONE
        || kind == PathFinding.WEAK_TONE
        || kind == PlanFinding.TONE_RANGE && finding.place().element() instanceof Address;
  }

  /** After a move, a page that only data and analog pagers miss is for the report. */
  private static boolean isOnlyReported(AirView view, Finding finding) {
    if (view.grid().isEmpty() || finding.kind() != FalsingFinding.VOCODER_TONES) {
      return false;
    }
    return view.codes()
        .find(finding.place().element())
        .map(code -> CodeOnAir.of(view.resolved(), code))
        .filter(
            onAir ->
                onAir.decoders().stream()
                    .map(CodeOnAir.CodeDecoder::first)
                    .filter(view::mustHear)
                    .allMatch(
                        first ->
                            onAir.pages().stream().anyMatch(page -> first.answers(page.heard()))))
        .isPresent();
  }
}
