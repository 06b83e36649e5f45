package org.tonebench.analysis.falsing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Severity;

/**
 * One cause of falsing: a page, the addresses that send it, and the addresses that wrongly alert.
 */
public final class FalsingConflict {
  private final FalsingFinding kind;
  private final DistinctPage distinctPage;
  private final List<AddressCall> calls;
  private final List<MonitoredAddress> woken;
  private final Map<List<String>, ConflictParty> parties = new LinkedHashMap<>();
  private final Set<String> pagers = new LinkedHashSet<>();
  private boolean mutual;
  private boolean severalDirections;

  FalsingConflict(
      FalsingFinding kind,
      DistinctPage distinctPage,
      List<AddressCall> calls,
      List<MonitoredAddress> woken) {
    this.kind = kind;
    this.distinctPage = distinctPage;
    this.calls = calls;
    this.woken = woken;
    Stream.concat(calls.stream().map(ConflictParty::of), woken.stream().map(ConflictParty::of))
        .forEach(party -> parties.putIfAbsent(party.key(), party));
    woken.forEach(monitored -> pagers.add(monitored.pager().getName()));
    mutual =
        parties.size() > 1
            && parties.size() == distinct(calls.stream().map(ConflictParty::of)).size();
  }

  /** Merges conflicts that alert the same addresses. The result has the page of the first. */
  static FalsingConflict of(List<FalsingConflict> alike) {
    FalsingConflict first = alike.get(0);
    if (alike.size() == 1) {
      return first;
    }
    var all =
        new FalsingConflict(
            first.kind,
            first.distinctPage,
            alike.stream().flatMap(conflict -> conflict.calls.stream()).toList(),
            first.woken);
    alike.forEach(conflict -> all.pagers.addAll(conflict.pagers));
    all.severalDirections = alike.stream().anyMatch(conflict -> conflict.severalDirections);
    return all;
  }

  /**
   * Records that a page to one of the conflict's addresses also alerts {@code monitored}.
   *
   * @param sameWay whether that page goes to one of the addresses in {@link #calls}
   */
  void alsoWakes(MonitoredAddress monitored, boolean sameWay, boolean reverse) {
    severalDirections |= !sameWay;
    pagers.add(monitored.pager().getName());
    mutual |= reverse;
  }

  /** Whether the conflict already names the pager that monitors this address. */
  boolean names(MonitoredAddress monitored) {
    return monitored.group().isEmpty() || pagers.contains(monitored.pager().getName());
  }

  public FalsingFinding kind() {
    return kind;
  }

  /** That of its kind, unless it depends on what is known of a vocoder. */
  public Severity severity() {
    if (kind != FalsingFinding.VOCODER_TONES) {
      return kind.severity();
    }
    return VocoderEffect.severityOn(
        VocoderEffect.isOn(distinctPage.channel())
            ? distinctPage.channel()
            : woken.get(0).channel());
  }

  public DistinctPage distinctPage() {
    return distinctPage;
  }

  public List<AddressCall> calls() {
    return calls;
  }

  public List<MonitoredAddress> woken() {
    return woken;
  }

  /** Those who are paged, then those who are woken, each once. */
  public List<ConflictParty> parties() {
    return List.copyOf(parties.values());
  }

  /** Whether it also happens the other way round. */
  public boolean isMutual() {
    return mutual;
  }

  /**
   * The addresses that wrongly alert and those that are paged, where new codes for either list
   * would end the conflict. Otherwise it is empty.
   */
  public List<List<ConflictParty>> sides() {
    List<ConflictParty> paged = distinct(calls.stream().map(ConflictParty::of));
    List<ConflictParty> answering = distinct(woken.stream().map(ConflictParty::of));
    return severalDirections || paged.size() + answering.size() > parties.size()
        ? List.of()
        : List.of(answering, paged);
  }

  /** Some parties, each once for every place where it has the address written. */
  public List<ConflictParty> asWritten(List<ConflictParty> some) {
    Set<List<String>> keys = some.stream().map(ConflictParty::key).collect(Collectors.toSet());
    return Stream.concat(
            calls.stream().map(ConflictParty::of), woken.stream().map(ConflictParty::of))
        .filter(party -> keys.contains(party.key()))
        .distinct()
        .toList();
  }

  private List<ConflictParty> distinct(Stream<ConflictParty> some) {
    Set<List<String>> keys = some.map(ConflictParty::key).collect(Collectors.toSet());
    return parties.values().stream().filter(party -> keys.contains(party.key())).toList();
  }

  /** The names of the parties, then those of the pagers that alert as members of a group. */
  public List<String> subjects() {
    return Stream.concat(parties.values().stream().map(ConflictParty::name), pagers.stream())
        .distinct()
        .toList();
  }

  public String message() {
    return new ConflictText(this).message();
  }
}
