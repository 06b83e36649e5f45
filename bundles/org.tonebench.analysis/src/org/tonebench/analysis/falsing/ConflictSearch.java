package org.tonebench.analysis.falsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.AcceptedCases;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.Waiver;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.PredictionLimits;
import org.tonebench.signal.radio.RadioLink;

/**
 * Finds every single page that alerts, or nearly alerts, a pager that it is not for. An index picks
 * the few decoder groups that each distinct page has to be tried on. Two addresses that are already
 * in one conflict are never reported in another.
 */
public final class ConflictSearch {
  /**
   * Where a page alerts more decoder groups than this through close tones, one conflict names them
   * all, and their own pages are not tried. That keeps the search from going quadratic.
   */
  private static final int MOST_GROUPS_TRIED = 100;

  private final ResolvedSystem resolved;
  private final List<FalsingConflict> found = new ArrayList<>();
  private final Map<List<String>, Set<FalsingConflict>> byParty = new HashMap<>();
  private final Map<FalsingConflict, Set<List<String>>> paged = new HashMap<>();
  private final Set<List<String>> skipped = new HashSet<>();

  /**
   * What groups alerted pagers into one conflict. Those that an {@code accept} line covers get
   * their own, so that accepting them does not hide the others.
   */
  private record ConflictCause(FalsingFinding kind, Optional<Waiver> waiver) {}

  private record FoundConflicts(List<FalsingConflict> conflicts) {}

  private ConflictSearch(ResolvedSystem resolved) {
    this.resolved = resolved;
  }

  /** Errors first, then warnings. */
  public static List<FalsingConflict> of(ResolvedSystem resolved) {
    return resolved.once(FoundConflicts.class, ConflictSearch::find).conflicts();
  }

  private static FoundConflicts find(ResolvedSystem resolved) {
    var search = new ConflictSearch(resolved);
    search.search();
    return new FoundConflicts(search.merged());
  }

  private void search() {
    Map<DistinctPage, List<DecoderGroup>> close = new LinkedHashMap<>();
    Map<DistinctPage, List<DecoderGroup>> merged = new LinkedHashMap<>();
    PagerPopulation pagers = resolved.pagerPopulation();
    for (DistinctPage distinctPage : resolved.distinctPages()) {
      if (isSkipped(distinctPage)) {
        continue;
      }
      List<DecoderGroup> answering = new ArrayList<>(1);
      for (DecoderGroup decoderGroup : distinctPage.nearIn(pagers)) {
        if (decoderGroup.answers(distinctPage.heard())) {
          answering.add(decoderGroup);
        } else if (decoderGroup.nearlyAnswers(distinctPage.heard())) {
          close.computeIfAbsent(distinctPage, key -> new ArrayList<>()).add(decoderGroup);
        }
      }
      if (PredictionLimits.hasShortTones(distinctPage.code(), distinctPage.heard())) {
        dropUnheard(distinctPage, answering);
      }
      List<DecoderGroup> vocoded = answeringInPhase2(distinctPage);
      answering.removeIf(
          decoderGroup ->
              VocoderEffect.isToBlame(
                      distinctPage.channel(), distinctPage.code(), decoderGroup.first())
                  && vocoded.add(decoderGroup));
      if (!vocoded.isEmpty()) {
        merged.put(distinctPage, vocoded);
      }
      report(
          distinctPage, answering, monitored -> FalsingCauses.of(distinctPage.code(), monitored));
    }
    merged.forEach(
        (distinctPage, decoderGroups) -> {
          if (!isSkipped(distinctPage)) {
            report(distinctPage, decoderGroups, monitored -> FalsingFinding.VOCODER_TONES);
          }
        });
    close.forEach(
        (distinctPage, decoderGroups) ->
            report(distinctPage, decoderGroups, monitored -> FalsingFinding.NEAR_TONES));
  }

  /**
   * A page too short for its own pager is an error in itself, and falses only those who do hear it.
   * If its own pager hears it, a stranger might too, so the prediction stands.
   */
  private static void dropUnheard(DistinctPage page, List<DecoderGroup> answering) {
    Transmission sent =
        ChannelGuards.keyed(page.channel(), Transmission.of(List.of(Page.to(page.code()))));
    Reception audio = RadioLink.decode(sent.withPath(sent.path().opened()));
    if (page.calls().stream()
        .flatMap(call -> call.address().monitoredAddresses().stream())
        .anyMatch(own -> own.answers(page.heard()) && !own.answers(audio))) {
      answering.removeIf(decoderGroup -> !decoderGroup.answers(audio));
    }
  }

  /** Where the phase is not named, a page is heard as in Phase 1. These alert in Phase 2 alone. */
  private List<DecoderGroup> answeringInPhase2(DistinctPage page) {
    List<DecoderGroup> answering = new ArrayList<>(0);
    Optional<Reception> inPhase2 = DistinctPage.heardInPhase2(page.channel(), page.code());
    if (inPhase2.isPresent()) {
      Reception heard = inPhase2.get();
      for (DecoderGroup decoderGroup : resolved.pagerPopulation().near(page.channel(), heard)) {
        if (decoderGroup.answers(heard) && !decoderGroup.answers(page.heard())) {
          answering.add(decoderGroup);
        }
      }
    }
    return answering;
  }

  /** Merges the conflicts in which the same short code or long tone lies inside different pages. */
  private List<FalsingConflict> merged() {
    Map<Object, List<FalsingConflict>> byCause = new LinkedHashMap<>();
    for (FalsingConflict conflict : found) {
      boolean held =
          conflict.kind() == FalsingFinding.LONG_TONE
              || conflict.kind() == FalsingFinding.CODE_INSIDE;
      Object cause =
          held && !conflict.isMutual() && conflict.calls().get(0).encoder().isEmpty()
              ? List.of(
                  conflict.kind(),
                  conflict.woken(),
                  resolved.acceptedCases().accepting(conflict.kind(), conflict.subjects()))
              : conflict;
      byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(conflict);
    }
    return byCause.values().stream().map(FalsingConflict::of).toList();
  }

  private boolean isSkipped(DistinctPage distinctPage) {
    return !skipped.isEmpty()
        && distinctPage.calls().stream()
            .allMatch(call -> skipped.contains(ConflictParty.of(call).key()));
  }

  private void report(
      DistinctPage distinctPage,
      List<DecoderGroup> decoderGroups,
      Function<MonitoredAddress, FalsingFinding> causeOf) {
    if (decoderGroups.isEmpty() || isForItsOnePager(distinctPage, decoderGroups)) {
      return;
    }
    Set<Pager> meant = meantByAll(distinctPage.calls());
    if (areAllOf(meant, decoderGroups)) {
      return;
    }
    List<String> callers =
        distinctPage.calls().stream().map(call -> call.target().name()).distinct().toList();
    Set<FalsingConflict> known = conflictsOfAll(distinctPage.calls());
    Map<ConflictCause, List<MonitoredAddress>> fresh = new LinkedHashMap<>();
    List<MonitoredAddress> onCloseTones = new ArrayList<>();
    int closeGroups = 0;
    for (DecoderGroup decoderGroup : decoderGroups) {
      FalsingFinding kind = causeOf.apply(decoderGroup.first());
      for (MonitoredAddress monitored : decoderGroup.monitoredAddresses()) {
        if (!meant.contains(monitored.pager()) && !joins(known, kind, distinctPage, monitored)) {
          fresh
              .computeIfAbsent(
                  new ConflictCause(kind, waiverFor(kind, callers, monitored)),
                  key -> new ArrayList<>())
              .add(monitored);
        }
      }
      if (kind == FalsingFinding.CLOSE_TONES || kind == FalsingFinding.VOCODER_TONES) {
        closeGroups++;
        onCloseTones.addAll(decoderGroup.monitoredAddresses());
      }
    }
    fresh.forEach((cause, woken) -> add(cause.kind(), distinctPage, woken));
    if (closeGroups > MOST_GROUPS_TRIED) {
      onCloseTones.forEach(monitored -> skipped.add(ConflictParty.of(monitored).key()));
    }
  }

  /**
   * Adds an alerted address to a conflict that already has both it and this page's owners. Returns
   * whether there was one.
   */
  private boolean joins(
      Set<FalsingConflict> known,
      FalsingFinding kind,
      DistinctPage distinctPage,
      MonitoredAddress monitored) {
    List<String> party = ConflictParty.of(monitored).key();
    Set<FalsingConflict> own = byParty.getOrDefault(party, Set.of());
    Set<FalsingConflict> fewer = own.size() < known.size() ? own : known;
    Set<FalsingConflict> more = fewer == own ? known : own;
    for (FalsingConflict conflict : fewer) {
      if (!more.contains(conflict)) {
        continue;
      }
      Set<List<String>> callers = paged.getOrDefault(conflict, Set.of());
      boolean sameWay = callers.contains(ConflictParty.of(distinctPage.calls().get(0)).key());
      if ((sameWay || callers.contains(party) || kind == conflict.kind())
          && (kind.severity() == conflict.kind().severity() || conflict.names(monitored))) {
        conflict.alsoWakes(
            monitored,
            sameWay,
            !sameWay && callers.contains(party) && kind.severity() == conflict.kind().severity());
        return true;
      }
    }
    return false;
  }

  private void add(FalsingFinding kind, DistinctPage distinctPage, List<MonitoredAddress> woken) {
    Set<Pager> pagers = woken.stream().map(MonitoredAddress::pager).collect(Collectors.toSet());
    Set<List<String>> wokenParties =
        woken.stream()
            .map(monitored -> ConflictParty.of(monitored).key())
            .collect(Collectors.toSet());
    List<AddressCall> calls =
        distinctPage.calls().stream()
            .filter(
                call ->
                    wokenParties.contains(ConflictParty.of(call).key())
                        || !new HashSet<>(call.target().pagers()).containsAll(pagers))
            .toList();
    var conflict = new FalsingConflict(kind, distinctPage, calls, woken);
    found.add(conflict);
    paged.put(
        conflict,
        calls.stream().map(call -> ConflictParty.of(call).key()).collect(Collectors.toSet()));
    conflict
        .parties()
        .forEach(
            party ->
                byParty.computeIfAbsent(party.key(), key -> new LinkedHashSet<>()).add(conflict));
  }

  private Optional<Waiver> waiverFor(
      FalsingFinding kind, List<String> callers, MonitoredAddress monitored) {
    AcceptedCases waivers = resolved.acceptedCases();
    return Stream.of(ConflictParty.of(monitored).name(), monitored.pager().getName())
        .flatMap(name -> waivers.naming(kind, name))
        .filter(waiver -> waivers.namesIn(waiver).containsAll(callers))
        .findFirst();
  }

  /** This is so for most pages, and needs no set to see. */
  private static boolean isForItsOnePager(DistinctPage page, List<DecoderGroup> decoderGroups) {
    return page.calls().size() == 1
        && decoderGroups.size() == 1
        && decoderGroups.get(0).monitoredAddresses().size() == 1
        && page.calls().get(0).target().source() == decoderGroups.get(0).first().pager()
        && page.calls().get(0).target().kind() == PagingTarget.TargetKind.PAGER;
  }

  private static boolean areAllOf(Set<Pager> pagers, List<DecoderGroup> decoderGroups) {
    for (DecoderGroup decoderGroup : decoderGroups) {
      for (MonitoredAddress monitored : decoderGroup.monitoredAddresses()) {
        if (!pagers.contains(monitored.pager())) {
          return false;
        }
      }
    }
    return true;
  }

  private static Set<Pager> meantByAll(List<AddressCall> calls) {
    Set<Pager> meant = new HashSet<>(calls.get(0).target().pagers());
    for (int at = 1; at < calls.size(); at++) {
      meant.retainAll(new HashSet<>(calls.get(at).target().pagers()));
    }
    return meant;
  }

  private Set<FalsingConflict> conflictsOfAll(List<AddressCall> calls) {
    Set<FalsingConflict> shared =
        new LinkedHashSet<>(byParty.getOrDefault(ConflictParty.of(calls.get(0)).key(), Set.of()));
    calls.forEach(
        call -> shared.retainAll(byParty.getOrDefault(ConflictParty.of(call).key(), Set.of())));
    return shared;
  }
}
