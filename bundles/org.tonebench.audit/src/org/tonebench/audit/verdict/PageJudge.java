package org.tonebench.audit.verdict;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.proof.ExcusedPagers;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Named;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Reception;

/** Judges the pages of one recording, in the order in which they were heard. */
public final class PageJudge {
  /** A guard is certain to be named under a page as long as this. */
  private static final Duration GUARD_TIME = Duration.ofSeconds(2);

  private static final double OTHER_GUARD_COST = 0.5;

  /** Five tones that a pager shares with a siren are the pager's. */
  private static final double SIREN_COST = 0.01;

  private static final double TIE = 1e-6;

  private final AuditScope scope;
  private final List<ToneMatcher> tonal = new ArrayList<>();
  private final SymbolMatcher symbols = new SymbolMatcher();
  private final Set<Guard> guardsHeard = new HashSet<>();
  private Optional<PagingTarget> previous = Optional.empty();

  public PageJudge(AuditScope scope) {
    this.scope = scope;
    for (DistinctPage page : scope.resolved().distinctPages()) {
      if (scope.hears(page.channel()) && FalsingCauses.isTonal(SirenCalls.addressOf(page.code()))) {
        tonal.add(new ToneMatcher(page));
      } else if (scope.hears(page.channel())) {
        symbols.add(page);
      }
    }
  }

  /** Why the pagers sleep that a page was meant for; empty if they alert, or it is nobody's. */
  public List<String> whySlept(RecordedPage page) {
    // Each page stands alone here, so the answer does not depend on the order of asking.
    guardsHeard.clear();
    previous = Optional.empty();
    AuditedPage audited = judge(MeasuredPage.unmeasured(page));
    // A siren's double tone is still to come.
    return audited.match().filter(match -> SirenCalls.isSiren(match.page().code())).isPresent()
        ? List.of()
        : audited.sleepReasons();
  }

  /** The page of the design that is most like this one. It judges nothing. */
  public Optional<CodeMatch> nearest(MeasuredPage measured) {
    return best(measured).stream().findFirst();
  }

  /** The names of the pagers that tones wake, under any guard. */
  public List<String> alertedBy(MeasuredPage tones) {
    return PagerPopulation.names(
        scope.resolved().monitoredAddresses().stream()
            .filter(one -> scope.hears(one.channel()))
            .filter(
                one ->
                    one.answers(
                        new Reception(
                            tones.steadyTones(), List.of(), ChannelGuards.of(one.channel()))))
            .toList());
  }

  public AuditedPage judge(MeasuredPage measured) {
    List<CodeMatch> best = best(measured);
    List<String> notes = new ArrayList<>();
    Optional<CodeMatch> text =
        measured
            .heard()
            .filter(any -> best.isEmpty())
            .flatMap(heard -> symbols.withTextOn(heard.page().code()))
            .map(page -> new CodeMatch(page, List.of(), List.of(), 0, false));
    if (text.isPresent()) {
      return new PageTrial(scope, measured, text, List.of(), measured.guard())
          .run(
              List.of(),
              Set.of(),
              List.of("it is the text for the pagers that were called just before"));
    }
    // What is left of a page tells whose it was only if no other code has the same tones.
    boolean unclear =
        best.stream()
            .anyMatch(one -> one.lacksTone() && !one.designed().equals(best.get(0).designed()));
    if (best.isEmpty() || unclear) {
      previous = Optional.empty();
      notes.add("no pager or group has this code");
      hint(measured, best).ifPresent(notes::add);
      return new PageTrial(scope, measured, Optional.empty(), List.of(), measured.guard())
          .run(List.of(), Set.of(), notes);
    }
    CodeMatch match = best.get(0);
    best.stream()
        .filter(other -> !ChannelGuards.meet(other.page().channel(), match.page().channel()))
        .findFirst()
        .ifPresent(
            other ->
                notes.add(
                    other.name()
                        + " has this code on another frequency; name the channel that was recorded"));
    List<DistinctPage> pages = sentTogether(measured, match);
    List<AddressCall> calls = pages.stream().flatMap(page -> page.calls().stream()).toList();
    List<AddressCall> meant = pages.stream().map(page -> page.calls().get(0)).toList();
    AuditedPage audited =
        new PageTrial(scope, measured, Optional.of(match), calls, guard(measured, match, notes))
            .run(
                meant.stream()
                    .flatMap(call -> call.address().monitoredAddresses().stream())
                    .toList(),
                excused(meant),
                notes);
    previous = audited.target();
    return audited;
  }

  /** The nearest pages of the design, in the order of the file. */
  private List<CodeMatch> best(MeasuredPage measured) {
    List<CodeMatch> matches = new ArrayList<>();
    measured.heard().ifPresent(heard -> matches.addAll(symbols.matches(measured, heard)));
    if (matches.isEmpty() && !measured.hasPairedTones()) {
      tonal.forEach(matcher -> matcher.match(measured.tones()).ifPresent(matches::add));
    }
    matches.removeIf(match -> !SirenCalls.suits(measured, match.page().code()));
    ToDoubleFunction<CodeMatch> cost =
        match ->
            match.distance()
                + (SirenCalls.isSiren(match.page().code()) ? SIREN_COST : 0)
                + (measured.guard().isEmpty()
                        || designedGuard(match)
                            .filter(own -> own.opensFor(measured.guard().get()))
                            .isPresent()
                    ? 0
                    : OTHER_GUARD_COST);
    double least = matches.stream().mapToDouble(cost).min().orElse(0);
    return matches.stream().filter(match -> cost.applyAsDouble(match) <= least + TIE).toList();
  }

  /** Stacked strings of keys run into one, which a decoder reports as one page. */
  private List<DistinctPage> sentTogether(MeasuredPage measured, CodeMatch match) {
    return measured
        .heard()
        .map(heard -> heard.page().code())
        .filter(
            sent ->
                match.designed().isEmpty()
                    && sent.digits().length() > match.page().code().digits().length())
        .map(sent -> symbols.runTogether(sent, match.page().channel()))
        .filter(pages -> !pages.isEmpty())
        .orElse(List.of(match.page()));
  }

  /**
   * Most scanners filter the guard out, so it counts as missing only if it has been heard before.
   */
  private Optional<Guard> guard(MeasuredPage measured, CodeMatch match, List<String> notes) {
    Optional<Guard> designed = designedGuard(match);
    measured.guard().ifPresent(guardsHeard::add);
    if (measured.guard().isPresent() || designed.isEmpty()) {
      return measured.guard();
    }
    if (measured.heard().isPresent()
        && guardsHeard.stream().anyMatch(designed.get()::opensFor)
        && measured.end().minus(measured.start()).compareTo(GUARD_TIME) >= 0) {
      return Optional.empty();
    }
    notes.add("no guard was heard, so " + designed.get().text() + " is assumed and not proved");
    return designed;
  }

  /** Those whom {@code accept} lines allow, for these targets or a stack that is being sent. */
  private Set<Named> excused(List<AddressCall> meant) {
    ResolvedSystem resolved = scope.resolved();
    Set<Named> excused = new HashSet<>();
    for (AddressCall call : meant) {
      excused.addAll(ExcusedPagers.of(resolved, call.target()));
      for (PagingTarget stack : resolved.targets(PagingTarget.TargetKind.STACK)) {
        List<String> entries = stack.calls().stream().map(PagedAddress::name).toList();
        if (previous.isPresent()
            && Collections.indexOfSubList(
                    entries, List.of(previous.get().name(), call.target().name()))
                >= 0) {
          excused.addAll(stack.pagers());
          excused.addAll(ExcusedPagers.of(resolved, stack));
        }
      }
    }
    return excused;
  }

  private Optional<String> hint(MeasuredPage measured, List<CodeMatch> partly) {
    if (!partly.isEmpty()) {
      return Optional.of(
          "it may be a page to "
              + EnglishText.anyOf(partly.stream().map(CodeMatch::name).distinct().toList())
              + " that has lost a tone");
    }
    List<String> near =
        Stream.concat(
                tonal.stream().flatMap(matcher -> matcher.oneDifference(measured.tones()).stream()),
                measured.heard().stream()
                    .flatMap(heard -> symbols.oneDifference(heard.page().code())))
            .distinct()
            .toList();
    return near.size() == 1
        ? Optional.of("it differs from a code in one place: " + near.get(0))
        : tonal.stream()
            .flatMap(matcher -> matcher.commonOffset(measured.tones()).stream())
            .findFirst();
  }

  private static Optional<Guard> designedGuard(CodeMatch match) {
    return ChannelGuards.sentOn(match.page().channel(), match.page().code());
  }
}
