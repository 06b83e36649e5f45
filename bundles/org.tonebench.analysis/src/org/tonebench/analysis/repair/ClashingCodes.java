package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.analysis.AcceptedCases;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.ConflictSearch;
import org.tonebench.analysis.falsing.FalsingConflict;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.system.Pager;

/**
 * Takes the conflicts of single pages apart into the pairs of codes that clash. A finding names all
 * that one cause concerns, and does not say which of them could stay together.
 */
final class ClashingCodes {
  /** More codes than this on one page are one clash, and not a pair for each two of them. */
  private static final int MOST_PAIRED = 3;

  private final ResolvedSystem resolved;
  private final HeldCodes codes;
  private final boolean warnings;
  private final Map<Integer, FalsingConflict> conflictOf = new HashMap<>();
  private final Map<List<Integer>, CodeClash> found = new LinkedHashMap<>();

  /**
   * Codes of which at most one can stay, or if not {@code allButOne}, at least one must change.
   *
   * @param altered whether they clash only as an encoder alters their pages
   */
  record CodeClash(
      List<Integer> codes, boolean allButOne, boolean altered, FalsingConflict conflict) {}

  private ClashingCodes(ResolvedSystem resolved, boolean warnings) {
    this.resolved = resolved;
    this.warnings = warnings;
    codes = HeldCodes.of(resolved);
  }

  static List<CodeClash> of(ResolvedSystem resolved, boolean warnings) {
    var search = new ClashingCodes(resolved, warnings);
    List<FalsingConflict> open =
        ConflictSearch.of(resolved).stream()
            .filter(conflict -> warnings || conflict.severity() == Severity.ERROR)
            .filter(
                conflict ->
                    resolved
                        .acceptedCases()
                        .accepting(conflict.kind(), conflict.subjects())
                        .isEmpty())
            .toList();
    for (FalsingConflict conflict : open) {
      search.partiesOf(conflict).forEach(code -> search.conflictOf.putIfAbsent(code, conflict));
    }
    if (!open.isEmpty()) {
      resolved.distinctPages().forEach(search::tryPage);
    }
    return search.found.isEmpty()
        ? open.stream()
            .map(conflict -> new CodeClash(search.partiesOf(conflict), false, false, conflict))
            .toList()
        : List.copyOf(search.found.values());
  }

  private List<Integer> partiesOf(FalsingConflict conflict) {
    return Stream.concat(
            conflict.calls().stream().map(this::codeOf),
            conflict.woken().stream().map(monitored -> codes.at(monitored.source()).index()))
        .distinct()
        .toList();
  }

  private void tryPage(DistinctPage page) {
    List<AddressCall> calls =
        page.calls().stream().filter(call -> conflictOf.containsKey(codeOf(call))).toList();
    if (calls.isEmpty()) {
      return;
    }
    List<MonitoredAddress> woken = new ArrayList<>();
    for (DecoderGroup decoders : resolved.pagerPopulation().near(page.channel(), page.heard())) {
      if (AirView.falses(page.channel(), page.code(), page.heard(), decoders.first(), warnings)) {
        woken.addAll(decoders.monitoredAddresses());
      }
    }
    Set<Integer> crowd = crowdOf(calls, woken);
    boolean altered = calls.get(0).encoder().isPresent();
    if (!crowd.isEmpty()) {
      add(crowd.stream().sorted().toList(), true, altered);
    }
    List<MonitoredAddress> others =
        woken.stream().filter(one -> !crowd.contains(codes.at(one.source()).index())).toList();
    for (AddressCall call : calls) {
      int caller = codeOf(call);
      Set<Pager> meant = new HashSet<>(call.target().pagers());
      for (MonitoredAddress monitored : crowd.contains(caller) ? others : woken) {
        HeldCode other = codes.at(monitored.source());
        if (!meant.contains(monitored.pager())
            && !isAccepted(
                List.of(call.target().name(), other.name(), monitored.pager().getName()))) {
          add(Stream.of(caller, other.index()).distinct().sorted().toList(), false, altered);
        }
      }
    }
  }

  /** The codes of a page that each wake all the others, and that no pager holds two of. */
  private Set<Integer> crowdOf(List<AddressCall> calls, List<MonitoredAddress> woken) {
    if (calls.size() <= MOST_PAIRED) {
      return Set.of();
    }
    Set<Integer> answering = new HashSet<>();
    woken.forEach(monitored -> answering.add(codes.at(monitored.source()).index()));
    Set<Integer> crowd = new LinkedHashSet<>();
    Set<Pager> pagers = new HashSet<>();
    for (AddressCall call : calls) {
      if (answering.contains(codeOf(call))
          && call.target().pagers().stream().noneMatch(pagers::contains)
          && Stream.of(FalsingFinding.values())
              .flatMap(kind -> resolved.acceptedCases().naming(kind, call.target().name()))
              .findAny()
              .isEmpty()) {
        crowd.add(codeOf(call));
        pagers.addAll(call.target().pagers());
      }
    }
    return crowd.size() > MOST_PAIRED ? crowd : Set.of();
  }

  private boolean isAccepted(List<String> subjects) {
    AcceptedCases accepted = resolved.acceptedCases();
    return !accepted.all().isEmpty()
        && Stream.of(FalsingFinding.values())
            .anyMatch(kind -> accepted.accepting(kind, subjects).isPresent());
  }

  private void add(List<Integer> clashing, boolean allButOne, boolean altered) {
    clashing.stream()
        .flatMap(code -> Stream.ofNullable(conflictOf.get(code)))
        .findFirst()
        .ifPresent(
            conflict ->
                found.merge(
                    clashing,
                    new CodeClash(clashing, allButOne, altered, conflict),
                    (known, fresh) -> known.altered() ? fresh : known));
  }

  private int codeOf(AddressCall call) {
    return codes.at(call.address().source()).index();
  }
}
