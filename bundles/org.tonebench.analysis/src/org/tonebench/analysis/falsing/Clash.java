package org.tonebench.analysis.falsing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  Clash(FalsingFinding kind, Sound sound, List<Call> calls, List<Watch> woken) {
    this.kind = kind;
    this.sound = sound;
    this.calls = calls;
    this.woken = woken;
    Stream.concat(calls.stream().map(Party::of), woken.stream().map(Party::of))
        .forEach(party -> parties.putIfAbsent(party.key(), party));
    woken.forEach(watch -> pagers.add(watch.pager().getName()));
    mutual = calls.size() > 1 && parties.size() == calls.size();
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
    return all;
  }

  /** Takes in that a page to another of its parties wakes this watch. */
  void alsoWakes(Watch watch, boolean reverse) {
    pagers.add(watch.pager().getName());
    mutual |= reverse;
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
