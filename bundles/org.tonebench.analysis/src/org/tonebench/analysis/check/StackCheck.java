package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.StackConflict;
import org.tonebench.analysis.falsing.StackSearch;
import org.tonebench.analysis.falsing.StackedPages;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Checks each stack as a whole: those that are declared, and those that an encoder holds. */
final class StackCheck {
  private final FixSearch fixSearch;
  private final PagingTarget target;
  private final StackSearch search;
  private boolean searched;

  private StackCheck(FixSearch fixSearch, PagingTarget target, StackSearch search) {
    this.fixSearch = fixSearch;
    this.target = target;
    this.search = search;
  }

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    List<Finding> found = new ArrayList<>();
    for (PagingTarget target : resolved.targets(PagingTarget.TargetKind.STACK)) {
      found.addAll(new StackCheck(fixSearch, target, new StackSearch(resolved, target)).findings());
      guards(target).ifPresent(found::add);
    }
    EncoderCalls.of(resolved)
        .all()
        .filter(call -> call.preset().isPresent())
        .map(call -> new StackCheck(fixSearch, call.target(), new StackSearch(resolved, call)))
        .forEach(check -> found.addAll(check.findings()));
    return found;
  }

  private List<Finding> findings() {
    List<StackConflict> conflicts = search.conflicts();
    List<MonitoredAddress> missed = search.missed();
    searched =
        !(conflicts.isEmpty() && missed.isEmpty())
            && fixSearch.isInMainFile(target.source())
            && fixSearch.allowsSearch();
    List<SuggestedFix> order = searched ? reordering().stream().toList() : List.of();
    List<Finding> found = new ArrayList<>();
    for (StackConflict conflict : conflicts) {
      found.add(finding(conflict, order));
    }
    search.missingRun().ifPresent(run -> found.add(finding(run, missed, order)));
    return found;
  }

  private Finding finding(StackConflict conflict, List<SuggestedFix> order) {
    FalsingFinding kind = conflict.kind();
    MonitoredAddress woken = conflict.woken().get(0);
    boolean atPager =
        !fixSearch.isInMainFile(target.source()) && fixSearch.isInMainFile(woken.source());
    List<SuggestedFix> fixes = new ArrayList<>(order);
    if (kind == FalsingFinding.STACK_FALSING) {
      spacing(conflict.pageRun()).ifPresent(fixes::add);
    }
    if (fixes.isEmpty()) {
      fixSearch
          .safeCode(woken.group().orElse(woken.pager().getName()), woken.source(), safeCode -> true)
          .ifPresent(fixes::add);
    }
    return new Finding(
        kind,
        conflict.severity(),
        ModelPlace.of(atPager ? woken.source() : target.source()),
        conflict.message(),
        conflict.subjects(),
        fixes);
  }

  private Finding finding(
      StackedPages run, List<MonitoredAddress> missed, List<SuggestedFix> order) {
    List<String> names = PagerPopulation.names(missed);
    return new Finding(
        FalsingFinding.MISSED_PAGE,
        Severity.ERROR,
        ModelPlace.of(target.source()),
        run.title()
            + " does not alert "
            + EnglishText.and(names)
            + ": with a gap of "
            + Durations.text(run.gap())
            + ", "
            + missed.get(0).text()
            + " runs into the page beside it",
        Stream.concat(Stream.of(run.owner()), names.stream()).toList(),
        Stream.concat(order.stream(), spacing(run).stream()).toList());
  }

  private static Optional<Finding> guards(PagingTarget stack) {
    List<PagingTarget> parts = stack.perGuard();
    if (parts.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.of(
            PlanFinding.STACK_GUARDS,
            ModelPlace.of(stack.source()),
            "stack "
                + stack.name()
                + " goes out as "
                + EnglishText.count(parts.size(), "key-up")
                + ": "
                + parts.stream()
                    .map(
                        part ->
                            EnglishText.and(
                                    part.entries().stream().map(PagingTarget::name).toList())
                                + " under guard "
                                + part.guard().orElseThrow().text())
                    .collect(Collectors.joining(", then "))));
  }

  private Optional<SuggestedFix> reordering() {
    List<ModelPlace> places = entryPlaces();
    if (places.size() != target.entries().size()) {
      return Optional.empty();
    }
    return search
        .safeOrder()
        .map(order -> order.stream().map(at -> target.entries().get(at).name()).toList())
        .map(
            names ->
                new SuggestedFix(
                    "Send in the order "
                        + (names.size() > 2 ? EnglishText.and(names) : String.join(", ", names)),
                    IntStream.range(0, names.size())
                        .<TextEdit>mapToObj(
                            at ->
                                new TextEdit.Replace(
                                    places.get(at), SourceSyntax.name(names.get(at))))
                        .toList()));
  }

  /**
   * Where each entry is named. A preset call has places only if it names its entries one by one.
   */
  private List<ModelPlace> entryPlaces() {
    EObject source = target.source();
    if (source instanceof Stack stack) {
      return stack.getEntries().stream().map(ModelPlace::of).toList();
    }
    List<EObject> entries = target.entries().stream().map(PagingTarget::source).toList();
    return source.eClass().getEAllReferences().stream()
        .filter(list -> !(source instanceof Encoder) && entries.equals(source.eGet(list)))
        .flatMap(
            list ->
                IntStream.range(0, entries.size()).mapToObj(at -> new ModelPlace(source, list, at)))
        .toList();
  }

  /** Lengthens the gap that the pages go out with: the encoder's own, or else the stack's. */
  private Optional<SuggestedFix> spacing(StackedPages run) {
    Optional<Duration> gap = searched ? search.safeGap(run.gap()) : Optional.empty();
    if (gap.isEmpty()) {
      return Optional.empty();
    }
    Optional<SuggestedFix> own =
        run.encoder().flatMap(encoder -> StackGapFix.of(encoder, gap.get(), fixSearch));
    if (!(target.source() instanceof Stack stack)
        || run.encoder().isPresent() && !run.gap().equals(target.gap())) {
      return own;
    }
    String text = Durations.text(gap.get());
    return Optional.of(
        new SuggestedFix(
            "Use a gap of " + text,
            List.of(
                stack.getGap() != null
                    ? new TextEdit.Replace(
                        ModelPlace.of(stack, SystemPackage.Literals.STACK__GAP), text)
                    : new TextEdit.InsertAfter(
                        stack.getEntries().get(stack.getEntries().size() - 1), " gap " + text))));
  }
}
