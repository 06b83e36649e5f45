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
import org.tonebench.analysis.Call;
import org.tonebench.analysis.Ear;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Sound;
import org.tonebench.analysis.Waivers;
import org.tonebench.devices.Watch;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.Waiver;

/**
 * Finds every single page that alerts, or nearly alerts, someone else. Each distinct sound is
 * played to the few ears that the index offers, and two addresses that are already in one clash
 * never start another.
 */
public final class Clashes {
  /**
   * Where a page wakes this many different tunings, they are one crowd: their own pages are not
   * tried.
   */
  private static final int CROWD = 100;

  private final Network network;
  private final List<Clash> found = new ArrayList<>();
  private final Map<List<String>, Set<Clash>> byParty = new HashMap<>();
  private final Map<Clash, Set<List<String>>> paged = new HashMap<>();
  private final Set<List<String>> crowded = new HashSet<>();

  /** An accepted pair is kept apart, so that it does not hide or excuse the others. */
  private record Cause(FalsingFinding kind, Optional<Waiver> waiver) {}

  private record Found(List<Clash> clashes) {}

  private Clashes(Network network) {
    this.network = network;
  }

  /** Errors first, then warnings. */
  public static List<Clash> of(Network network) {
    return network.once(Found.class, Clashes::find).clashes();
  }

  private static Found find(Network network) {
    var clashes = new Clashes(network);
    clashes.search();
    return new Found(clashes.merged());
  }

  private void search() {
    Map<Sound, List<Ear>> close = new LinkedHashMap<>();
    for (Sound sound : network.sounds()) {
      if (isCrowded(sound)) {
        continue;
      }
      List<Ear> answering = new ArrayList<>(1);
      for (Ear ear : network.audience().near(sound.channel(), sound.heard())) {
        if (ear.answers(sound.heard())) {
          answering.add(ear);
        } else if (ear.nearlyAnswers(sound.heard())) {
          close.computeIfAbsent(sound, key -> new ArrayList<>()).add(ear);
        }
      }
      report(sound, answering, watch -> Causes.of(sound.code(), watch));
    }
    var vocoding = new Vocoding(network);
    for (Sound sound : network.sounds()) {
      if (!isCrowded(sound)) {
        report(
            sound,
            vocoding.merged(sound.channel(), sound.code()),
            watch -> FalsingFinding.VOCODER_TONES);
      }
    }
    close.forEach((sound, ears) -> report(sound, ears, watch -> FalsingFinding.NEAR_TONES));
  }

  /** A short code that many pages hold is one cause, however many they are. */
  private List<Clash> merged() {
    Map<Object, List<Clash>> byCause = new LinkedHashMap<>();
    for (Clash clash : found) {
      boolean held =
          clash.kind() == FalsingFinding.LONG_TONE || clash.kind() == FalsingFinding.CODE_INSIDE;
      Object cause =
          held && !clash.isMutual() && clash.calls().get(0).unit().isEmpty()
              ? List.of(
                  clash.kind(),
                  clash.woken(),
                  network.waivers().accepting(clash.kind(), clash.subjects()))
              : clash;
      byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(clash);
    }
    return byCause.values().stream().map(Clash::of).toList();
  }

  private boolean isCrowded(Sound sound) {
    return !crowded.isEmpty()
        && sound.calls().stream().allMatch(call -> crowded.contains(Party.of(call).key()));
  }

  private void report(Sound sound, List<Ear> ears, Function<Watch, FalsingFinding> causeOf) {
    if (ears.isEmpty()) {
      return;
    }
    Set<Pager> meant = meantByAll(sound.calls());
    if (areAllOf(meant, ears)) {
      return;
    }
    List<String> callers =
        sound.calls().stream().map(call -> call.target().name()).distinct().toList();
    Set<Clash> known = clashesOfAll(sound.calls());
    Map<Cause, List<Watch>> fresh = new LinkedHashMap<>();
    List<Watch> onCloseTones = new ArrayList<>();
    int tunings = 0;
    for (Ear ear : ears) {
      FalsingFinding kind = causeOf.apply(ear.first());
      for (Watch watch : ear.watches()) {
        if (!meant.contains(watch.pager()) && !joins(known, kind, sound, watch)) {
          fresh
              .computeIfAbsent(
                  new Cause(kind, waiverFor(kind, callers, watch)), key -> new ArrayList<>())
              .add(watch);
        }
      }
      if (kind == FalsingFinding.CLOSE_TONES || kind == FalsingFinding.VOCODER_TONES) {
        tunings++;
        onCloseTones.addAll(ear.watches());
      }
    }
    fresh.forEach((cause, woken) -> add(cause.kind(), sound, woken));
    if (tunings > CROWD) {
      onCloseTones.forEach(watch -> crowded.add(Party.of(watch).key()));
    }
  }

  /** Adds the watch to a clash that already tells of it and the callers, if there is one. */
  private boolean joins(Set<Clash> known, FalsingFinding kind, Sound sound, Watch watch) {
    List<String> party = Party.of(watch).key();
    Set<Clash> own = byParty.getOrDefault(party, Set.of());
    Set<Clash> fewer = own.size() < known.size() ? own : known;
    for (Clash clash : fewer) {
      Set<List<String>> callers = paged.getOrDefault(clash, Set.of());
      boolean sameWay = callers.contains(Party.of(sound.calls().get(0)).key());
      if (own.contains(clash)
          && known.contains(clash)
          && (sameWay || callers.contains(party) || kind == clash.kind())
          && (kind.severity() == clash.kind().severity() || clash.names(watch))) {
        clash.alsoWakes(
            watch,
            sameWay,
            !sameWay && callers.contains(party) && kind.severity() == clash.kind().severity());
        return true;
      }
    }
    return false;
  }

  private void add(FalsingFinding kind, Sound sound, List<Watch> woken) {
    Set<Pager> pagers = woken.stream().map(Watch::pager).collect(Collectors.toSet());
    Set<List<String>> wokenParties =
        woken.stream().map(watch -> Party.of(watch).key()).collect(Collectors.toSet());
    List<Call> calls =
        sound.calls().stream()
            .filter(
                call ->
                    wokenParties.contains(Party.of(call).key())
                        || !new HashSet<>(call.target().pagers()).containsAll(pagers))
            .toList();
    var clash = new Clash(kind, sound, calls, woken);
    found.add(clash);
    paged.put(clash, calls.stream().map(call -> Party.of(call).key()).collect(Collectors.toSet()));
    clash
        .parties()
        .forEach(
            party -> byParty.computeIfAbsent(party.key(), key -> new LinkedHashSet<>()).add(clash));
  }

  private Optional<Waiver> waiverFor(FalsingFinding kind, List<String> callers, Watch watch) {
    Waivers waivers = network.waivers();
    return Stream.of(Party.of(watch).name(), watch.pager().getName())
        .flatMap(name -> waivers.naming(kind, name))
        .filter(waiver -> waivers.namesIn(waiver).containsAll(callers))
        .findFirst();
  }

  private static boolean areAllOf(Set<Pager> pagers, List<Ear> ears) {
    for (Ear ear : ears) {
      for (Watch watch : ear.watches()) {
        if (!pagers.contains(watch.pager())) {
          return false;
        }
      }
    }
    return true;
  }

  private static Set<Pager> meantByAll(List<Call> calls) {
    Set<Pager> meant = new HashSet<>(calls.get(0).target().pagers());
    for (int at = 1; at < calls.size(); at++) {
      meant.retainAll(new HashSet<>(calls.get(at).target().pagers()));
    }
    return meant;
  }

  private Set<Clash> clashesOfAll(List<Call> calls) {
    Set<Clash> shared =
        new LinkedHashSet<>(byParty.getOrDefault(Party.of(calls.get(0)).key(), Set.of()));
    calls.forEach(call -> shared.retainAll(byParty.getOrDefault(Party.of(call).key(), Set.of())));
    return shared;
  }
}
