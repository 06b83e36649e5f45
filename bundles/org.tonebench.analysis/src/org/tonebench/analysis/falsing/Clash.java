package org.tonebench.analysis.falsing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Call;
import org.tonebench.analysis.Sound;
import org.tonebench.devices.Watch;

/** One cause of falsing: a sound, those who are paged with it, and those who wrongly answer. */
public final class Clash {
  private final FalsingFinding kind;
  private final Sound sound;
  private final List<Call> calls;
  private final List<Watch> woken;
  private final Map<List<String>, Party> parties = new LinkedHashMap<>();
  private final Set<String> pagers = new LinkedHashSet<>();
  private boolean mutual;
  private boolean tangled;

  Clash(FalsingFinding kind, Sound sound, List<Call> calls, List<Watch> woken) {
    this.kind = kind;
    this.sound = sound;
    this.calls = calls;
    this.woken = woken;
    Stream.concat(calls.stream().map(Party::of), woken.stream().map(Party::of))
        .forEach(party -> parties.putIfAbsent(party.key(), party));
    woken.forEach(watch -> pagers.add(watch.pager().getName()));
    mutual = parties.size() > 1 && parties.size() == distinct(calls.stream().map(Party::of)).size();
  }

  /** Clashes that wake the same watches, as one; its sound is the first's. */
  static Clash of(List<Clash> alike) {
    Clash first = alike.get(0);
    if (alike.size() == 1) {
      return first;
    }
    var all =
        new Clash(
            first.kind,
            first.sound,
            alike.stream().flatMap(clash -> clash.calls.stream()).toList(),
            first.woken);
    alike.forEach(clash -> all.pagers.addAll(clash.pagers));
    all.tangled = alike.stream().anyMatch(clash -> clash.tangled);
    return all;
  }

  /**
   * Takes in that a page to one of its parties wakes this watch.
   *
   * @param sameWay whether that party is one of its callers
   */
  void alsoWakes(Watch watch, boolean sameWay, boolean reverse) {
    tangled |= !sameWay;
    pagers.add(watch.pager().getName());
    mutual |= reverse;
  }

  /** Whether a watch's pager is among its subjects. */
  boolean names(Watch watch) {
    return watch.group().isEmpty() || pagers.contains(watch.pager().getName());
  }

  public FalsingFinding kind() {
    return kind;
  }

  public Sound sound() {
    return sound;
  }

  public List<Call> calls() {
    return calls;
  }

  public List<Watch> woken() {
    return woken;
  }

  /** Those who are paged, then those who are woken, each once. */
  public List<Party> parties() {
    return List.copyOf(parties.values());
  }

  /** Whether it also happens the other way round. */
  public boolean isMutual() {
    return mutual;
  }

  /** The callers and the woken, where giving either side other codes would end it; else empty. */
  public List<List<Party>> sides() {
    List<Party> paged = distinct(calls.stream().map(Party::of));
    List<Party> answering = distinct(woken.stream().map(Party::of));
    return tangled || paged.size() + answering.size() > parties.size()
        ? List.of()
        : List.of(answering, paged);
  }

  /** Some parties, each once for every place where it has the address written. */
  public List<Party> asWritten(List<Party> some) {
    Set<List<String>> keys = some.stream().map(Party::key).collect(Collectors.toSet());
    return Stream.concat(calls.stream().map(Party::of), woken.stream().map(Party::of))
        .filter(party -> keys.contains(party.key()))
        .distinct()
        .toList();
  }

  private List<Party> distinct(Stream<Party> some) {
    Set<List<String>> keys = some.map(Party::key).collect(Collectors.toSet());
    return parties.values().stream().filter(party -> keys.contains(party.key())).toList();
  }

  /** The parties, then the members through which a group is woken. */
  public List<String> subjects() {
    return Stream.concat(parties.values().stream().map(Party::name), pagers.stream())
        .distinct()
        .toList();
  }

  public String message() {
    return new ClashText(this).message();
  }
}
