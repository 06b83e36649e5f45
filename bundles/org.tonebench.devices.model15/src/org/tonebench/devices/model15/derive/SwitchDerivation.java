package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.model15.derive.SwitchCandidates.SwitchCandidate;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** Chooses the unwritten settings so that the unit reaches everyone whom it pages. */
final class SwitchDerivation {
  private static final int MOST_REPORTED = 10;
  private final EncoderDraft draft;
  private final ToneCharts charts;
  private final List<RequiredTarget> paged;
  private final Set<RequiredTarget> inConflict = Collections.newSetFromMap(new IdentityHashMap<>());

  SwitchDerivation(EncoderDraft draft, PagingRequirements requirements) {
    this.draft = draft;
    charts = requirements.charts();
    Stream<List<PagedAddress>> stacked =
        draft.unit().getFixedStacks().stream()
            .flatMap(stack -> FixedStacks.callees(stack).stream())
            .map(requirements.destinations());
    Set<String> named = new HashSet<>();
    paged =
        Stream.concat(
                requirements.pages().stream(),
                requirements.pages().isEmpty() ? Stream.of() : stacked)
            .filter(addresses -> !addresses.isEmpty())
            .map(RequiredTarget::new)
            .filter(each -> named.add(each.name()))
            .toList();
  }

  void run() {
    if (paged.isEmpty()) {
      return;
    }
    FactoryFormats.complete(draft, paged);
    List<RequiredTarget> switched =
        unreached(format -> !(format instanceof SwitchedOrder)).stream()
            .filter(each -> each.hasCode(code -> RequiredTarget.timingOf(code).isPresent()))
            .toList();
    if (!switched.isEmpty()) {
      search(switched);
    }
    draft.formats(PlectronOrder.class).stream()
        .findFirst()
        .ifPresent(table -> PlectronTables.extend(table, unreached(format -> true), charts));
    FactoryFormats.add(draft, unreached(format -> true));
  }

  /** Reports the pagers that the unit misses, or reaches with other tone lengths than their own. */
  void review(Model15Settings settings) {
    List<RequiredTarget> missed =
        paged.stream()
            .filter(each -> !inConflict.contains(each) && !each.isReached(settings.slots()))
            .toList();
    if (!missed.isEmpty()) {
      var timingSearch = new TimingSearch(draft.written(), paged, charts);
      missed.stream()
          .limit(MOST_REPORTED)
          .forEach(each -> reportMissed(each, settings, timingSearch));
    }
    if (missed.size() > MOST_REPORTED) {
      List<RequiredTarget> rest = missed.subList(MOST_REPORTED, missed.size());
      report(
          Model15Finding.MODEL15_CANNOT_PAGE,
          rest,
          "nor can " + draft.name() + " page " + EnglishText.and(names(rest)));
    }
    if (draft.written().getTiming() == null && draft.findings().isEmpty()) {
      List<RequiredTarget> retimed =
          paged.stream()
              .filter(each -> !each.any(settings.slots(), SwitchDerivation::keepsLengths))
              .toList();
      if (!retimed.isEmpty()) {
        report(
            Model15Finding.MODEL15_OTHER_TIMING,
            retimed,
            draft.name()
                + " pages "
                + EnglishText.and(names(retimed))
                + " with other tone lengths than are written for "
                + (retimed.size() == 1 ? "it" : "them"));
      }
    }
  }

  /** Reports the pagers that alert, but whose display cannot show the messages sent. */
  void reviewDisplays(Model15Settings settings) {
    List<RequiredTarget> garbled =
        paged.stream()
            .filter(
                each ->
                    each.hasCode(PagerCode::carriesMessage)
                        && each.isReached(settings.slots())
                        && settings.slots().stream().noneMatch(each::isServed))
            .toList();
    if (!garbled.isEmpty()) {
      report(
          Model15Finding.MODEL15_OTHER_DISPLAY,
          garbled,
          draft.name()
              + " alerts "
              + EnglishText.and(names(garbled))
              + ", but sends messages for another kind of display");
    }
  }

  private void reportMissed(
      RequiredTarget missed, Model15Settings settings, TimingSearch timingSearch) {
    Optional<ToneTiming> better = timingSearch.timingFor(missed);
    String reason =
        better
            .map(
                timing ->
                    "it is not reached with timing "
                        + draft.written().getTiming().getName()
                        + "; timing "
                        + timing.getName()
                        + " works")
            .orElseGet(() -> UnreachableReasons.alone(missed, draft, settings));
    Finding finding =
        finding(
            Model15Finding.MODEL15_CANNOT_PAGE,
            List.of(missed),
            draft.name()
                + " cannot page "
                + missed.name()
                + " ("
                + missed.addresses().get(0).text()
                + "): "
                + reason);
    draft.report(better.map(timingSearch::fix).map(finding::with).orElse(finding));
  }

  private void search(List<RequiredTarget> switched) {
    var candidates = new SwitchCandidates(draft, switched, charts);
    Optional<SwitchCandidate> found =
        first(candidates, switched, true).or(() -> first(candidates, switched, false));
    if (found.isEmpty()) {
      var coverage = new CandidateCoverage(candidates, switched);
      boolean table = !draft.formats(PlectronOrder.class).isEmpty();
      List<RequiredTarget> needed =
          switched.stream()
              .filter(
                  each ->
                      coverage.isReachable(each)
                          && !FactoryFormats.wouldAdd(each, draft.unit())
                          && !(table && each.hasCode(RequiredTarget::isTwoTone)))
              .toList();
      List<RequiredTarget> conflict = coverage.smallestConflict(needed);
      if (!conflict.isEmpty()) {
        inConflict.addAll(needed);
        report(
            Model15Finding.MODEL15_CANNOT_PAGE,
            conflict,
            EnglishText.and(names(conflict))
                + " cannot share "
                + draft.name()
                + ": "
                + UnreachableReasons.together(conflict, coverage, draft.unit().getMake()));
      }
      found = coverage.best(needed);
    }
    found.ifPresent(candidates::adopt);
  }

  private static Optional<SwitchCandidate> first(
      SwitchCandidates candidates, List<RequiredTarget> switched, boolean exact) {
    List<RequiredTarget> hardestFirst = new ArrayList<>(switched);
    return candidates
        .families()
        .filter(
            family -> {
              List<FormatSlot> slots = family.slots();
              return all(hardestFirst, each -> each.hasKeys(slots, exact));
            })
        .flatMap(SwitchCandidates.CandidateFamily::members)
        .filter(
            candidate -> {
              List<FormatSlot> slots = candidate.slots();
              return all(hardestFirst, each -> each.isReached(slots));
            })
        .findFirst();
  }

  /**
   * Moves the first that fails to the front, since it will most likely fail the next candidate too.
   */
  private static boolean all(List<RequiredTarget> paged, Predicate<RequiredTarget> test) {
    for (int at = 0; at < paged.size(); at++) {
      if (!test.test(paged.get(at))) {
        Collections.rotate(paged.subList(0, at + 1), 1);
        return false;
      }
    }
    return true;
  }

  private static boolean keepsLengths(PagedAddress address, Page sent) {
    return RequiredTarget.timingOf(sent.code())
        .map(timing -> RequiredTarget.keepsLengths(address.code(), timing))
        .orElse(true);
  }

  private List<RequiredTarget> unreached(Predicate<FormatOrder> by) {
    List<FormatSlot> slots =
        draft.unit().getFormats().stream()
            .filter(by)
            .flatMap(format -> OrderedFormat.of(format, draft.unit()).slots().stream())
            .toList();
    return paged.stream().filter(each -> !each.isReached(slots)).toList();
  }

  private void report(Model15Finding kind, List<RequiredTarget> subjects, String message) {
    draft.report(finding(kind, subjects, message));
  }

  private Finding finding(Model15Finding kind, List<RequiredTarget> subjects, String message) {
    List<String> listed = draft.written().getPages().stream().map(Pageable::getName).toList();
    int at = listed.indexOf(subjects.get(subjects.size() - 1).name());
    ModelPlace place =
        at < 0
            ? ModelPlace.of(draft.written())
            : new ModelPlace(draft.written(), SystemPackage.Literals.ENCODER__PAGES, at);
    return Finding.of(kind, place, message).about(names(subjects));
  }

  private static List<String> names(List<RequiredTarget> paged) {
    return paged.stream().map(RequiredTarget::name).toList();
  }
}
