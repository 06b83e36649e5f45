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
import org.tonebench.devices.Destination;
import org.tonebench.devices.Duty;
import org.tonebench.devices.model15.derive.Candidates.Candidate;
import org.tonebench.devices.model15.format.Slot;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.devices.model15.settings.Settings;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.Words;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Page;

/** Closes the open settings so that the unit reaches everyone whom it pages. */
final class Derivation {
  private static final int MOST_REPORTED = 10;
  private final Draft draft;
  private final Charts charts;
  private final List<Paged> paged;
  private final Set<Paged> outcompeted = Collections.newSetFromMap(new IdentityHashMap<>());

  Derivation(Draft draft, Duty duty) {
    this.draft = draft;
    charts = duty.charts();
    Stream<List<Destination>> stacked =
        draft.unit().getFixedStacks().stream()
            .flatMap(stack -> Stacks.callees(stack).stream())
            .map(duty.destinations());
    Set<String> named = new HashSet<>();
    paged =
        Stream.concat(duty.pages().stream(), duty.pages().isEmpty() ? Stream.of() : stacked)
            .filter(addresses -> !addresses.isEmpty())
            .map(Paged::new)
            .filter(each -> named.add(each.name()))
            .toList();
  }

  void run() {
    if (paged.isEmpty()) {
      return;
    }
    Orders.complete(draft, paged);
    List<Paged> switched =
        unreached(format -> !(format instanceof SwitchedOrder)).stream()
            .filter(each -> each.hasCode(code -> Paged.timingOf(code).isPresent()))
            .toList();
    if (!switched.isEmpty()) {
      search(switched);
    }
    draft.formats(PlectronOrder.class).stream()
        .findFirst()
        .ifPresent(table -> PlectronTables.extend(table, unreached(format -> true), charts));
    Orders.add(draft, unreached(format -> true));
  }

  /** Reports those whom the settled unit does not reach, or reaches with another's timing. */
  void review(Settings settings) {
    List<Paged> missed =
        paged.stream()
            .filter(each -> !outcompeted.contains(each) && !each.isReached(settings.slots()))
            .toList();
    if (!missed.isEmpty()) {
      var retiming = new Retiming(draft.written(), paged, charts);
      missed.stream().limit(MOST_REPORTED).forEach(each -> reportMissed(each, settings, retiming));
    }
    if (missed.size() > MOST_REPORTED) {
      List<Paged> rest = missed.subList(MOST_REPORTED, missed.size());
      report(
          Model15Finding.MODEL15_CANNOT_PAGE,
          rest,
          "nor can " + draft.name() + " page " + Words.and(names(rest)));
    }
    if (draft.written().getTiming() == null && draft.findings().isEmpty()) {
      List<Paged> retimed =
          paged.stream()
              .filter(each -> !each.any(settings.slots(), Derivation::keepsLengths))
              .toList();
      if (!retimed.isEmpty()) {
        report(
            Model15Finding.MODEL15_OTHER_TIMING,
            retimed,
            draft.name()
                + " pages "
                + Words.and(names(retimed))
                + " with other tone lengths than are written for "
                + (retimed.size() == 1 ? "it" : "them"));
      }
    }
  }

  /** Reports those that alert, and could not read a message. */
  void reviewDisplays(Settings settings) {
    List<Paged> garbled =
        paged.stream()
            .filter(
                each ->
                    each.hasCode(Code::carriesMessage)
                        && each.isReached(settings.slots())
                        && settings.slots().stream().noneMatch(each::isServed))
            .toList();
    if (!garbled.isEmpty()) {
      report(
          Model15Finding.MODEL15_OTHER_DISPLAY,
          garbled,
          draft.name()
              + " alerts "
              + Words.and(names(garbled))
              + ", but sends messages for another kind of display");
    }
  }

  private void reportMissed(Paged missed, Settings settings, Retiming retiming) {
    Optional<ToneTiming> better = retiming.timingFor(missed);
    String reason =
        better
            .map(
                timing ->
                    "it is not reached with timing "
                        + draft.written().getTiming().getName()
                        + "; timing "
                        + timing.getName()
                        + " works")
            .orElseGet(() -> Reasons.alone(missed, draft, settings));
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
    draft.report(better.map(retiming::fix).map(finding::with).orElse(finding));
  }

  private void search(List<Paged> switched) {
    var candidates = new Candidates(draft, switched, charts);
    Optional<Candidate> found =
        first(candidates, switched, true).or(() -> first(candidates, switched, false));
    if (found.isEmpty()) {
      var coverage = new Coverage(candidates, switched);
      boolean table = !draft.formats(PlectronOrder.class).isEmpty();
      List<Paged> needed =
          switched.stream()
              .filter(
                  each ->
                      coverage.isReachable(each)
                          && !Orders.wouldAdd(each, draft.unit())
                          && !(table && each.hasCode(Paged::isTwoTone)))
              .toList();
      List<Paged> conflict = coverage.smallestConflict(needed);
      if (!conflict.isEmpty()) {
        outcompeted.addAll(needed);
        report(
            Model15Finding.MODEL15_CANNOT_PAGE,
            conflict,
            Words.and(names(conflict))
                + " cannot share "
                + draft.name()
                + ": "
                + Reasons.together(conflict, coverage, draft.unit().getMake()));
      }
      found = coverage.best(needed);
    }
    found.ifPresent(candidates::adopt);
  }

  private static Optional<Candidate> first(
      Candidates candidates, List<Paged> switched, boolean exact) {
    List<Paged> hardestFirst = new ArrayList<>(switched);
    return candidates
        .families()
        .filter(
            family -> {
              List<Slot> slots = family.slots();
              return all(hardestFirst, each -> each.hasKeys(slots, exact));
            })
        .flatMap(Candidates.Family::members)
        .filter(
            candidate -> {
              List<Slot> slots = candidate.slots();
              return all(hardestFirst, each -> each.isReached(slots));
            })
        .findFirst();
  }

  /**
   * Moves the first that fails to the front, since it will most likely fail the next candidate too.
   */
  private static boolean all(List<Paged> paged, Predicate<Paged> test) {
    for (int at = 0; at < paged.size(); at++) {
      if (!test.test(paged.get(at))) {
        Collections.rotate(paged.subList(0, at + 1), 1);
        return false;
      }
    }
    return true;
  }

  private static boolean keepsLengths(Destination address, Page sent) {
    return Paged.timingOf(sent.code())
        .map(timing -> Paged.keepsLengths(address.code(), timing))
        .orElse(true);
  }

  private List<Paged> unreached(Predicate<FormatOrder> by) {
    List<Slot> slots =
        draft.unit().getFormats().stream()
            .filter(by)
            .flatMap(format -> Draft.slot(format, draft.unit()).stream())
            .toList();
    return paged.stream().filter(each -> !each.isReached(slots)).toList();
  }

  private void report(Model15Finding kind, List<Paged> subjects, String message) {
    draft.report(finding(kind, subjects, message));
  }

  private Finding finding(Model15Finding kind, List<Paged> subjects, String message) {
    List<String> listed = draft.written().getPages().stream().map(Pageable::getName).toList();
    int at = listed.indexOf(subjects.get(subjects.size() - 1).name());
    Place place =
        at < 0
            ? Place.of(draft.written())
            : new Place(draft.written(), SystemPackage.Literals.ENCODER__PAGES, at);
    return Finding.of(kind, place, message).about(names(subjects));
  }

  private static List<String> names(List<Paged> paged) {
    return paged.stream().map(Paged::name).toList();
  }
}
