package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.derive.SwitchCandidates.SwitchCandidate;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.signal.air.Page;

/** Which switch settings reach which pagers. It is built only when no setting reaches them all. */
final class CandidateCoverage {
  /**
   * After this many trials, the search for the smallest set of conflicting pagers takes one from
   * which no pager can be left out.
   */
  private static final int MOST_TRIALS = 2_000_000;

  private final List<SwitchCandidate> candidates = new ArrayList<>();
  private final Map<RequiredTarget, BitSet> reaching = new IdentityHashMap<>();

  /**
   * Most settings send a pager the same tones, so whether it alerts is kept for those tones and
   * each timing.
   */
  private final Map<RequiredTarget, Map<List<SentAddress>, Map<ToneTiming, Boolean>>> answers =
      new IdentityHashMap<>();

  private int trials;

  /** What one format sends for one address, with the first timing that is tried. */
  private record SentAddress(String address, Page page, boolean preset) {}

  CandidateCoverage(SwitchCandidates all, List<RequiredTarget> paged) {
    Map<List<Object>, RequiredTarget> alike = new LinkedHashMap<>();
    for (RequiredTarget each : paged) {
      RequiredTarget first = alike.computeIfAbsent(each.needs(), key -> each);
      reaching.put(each, reaching.getOrDefault(first, new BitSet()));
      answers.computeIfAbsent(first, key -> new HashMap<>());
    }
    List<RequiredTarget> distinct = List.copyOf(alike.values());
    all.families().forEach(family -> add(family, distinct));
  }

  private void add(SwitchCandidates.CandidateFamily family, List<RequiredTarget> paged) {
    List<FormatSlot> untimed = family.slots();
    int start = candidates.size();
    family.members().forEach(candidates::add);
    for (RequiredTarget each : paged) {
      List<SentAddress> sent = sent(each, untimed);
      if (sent.isEmpty()) {
        continue;
      }
      Map<ToneTiming, Boolean> known =
          answers.get(each).computeIfAbsent(sent, pages -> new HashMap<>());
      for (int at = start; at < candidates.size(); at++) {
        SwitchCandidate candidate = candidates.get(at);
        reaching
            .get(each)
            .set(
                at,
                known.computeIfAbsent(
                    candidate.unit().getTiming(), timing -> each.isReached(candidate.slots())));
      }
    }
  }

  private static List<SentAddress> sent(RequiredTarget paged, List<FormatSlot> slots) {
    List<SentAddress> sent = new ArrayList<>();
    for (FormatSlot slot : slots) {
      boolean preset = slot.order() instanceof SwitchedOrder order && order.isPreset();
      for (PagedAddress address : paged.addresses()) {
        slot.keysFor(address)
            .ifPresent(keys -> sent.add(new SentAddress(address.text(), keys.sent(), preset)));
      }
    }
    return sent;
  }

  List<SwitchCandidate> reaching(RequiredTarget paged) {
    return reaching.get(paged).stream().mapToObj(candidates::get).toList();
  }

  boolean isReachable(RequiredTarget paged) {
    return !reaching.get(paged).isEmpty();
  }

  /**
   * The candidate that reaches the most, among those that reach all of {@code needed} if any does.
   */
  Optional<SwitchCandidate> best(List<RequiredTarget> needed) {
    var counts = new int[candidates.size()];
    reaching.values().forEach(bits -> bits.stream().forEach(at -> counts[at]++));
    BitSet enough = common(needed);
    return IntStream.range(0, counts.length)
        .filter(at -> enough.isEmpty() || enough.get(at))
        .boxed()
        .min(Comparator.comparing(at -> -counts[at]))
        .map(candidates::get);
  }

  /** The fewest of these that no candidate reaches together; none if some candidate reaches all. */
  List<RequiredTarget> smallestConflict(List<RequiredTarget> paged) {
    Set<BitSet> seen = new HashSet<>();
    List<RequiredTarget> distinct =
        paged.stream().filter(each -> seen.add(reaching.get(each))).toList();
    if (!common(distinct).isEmpty()) {
      return List.of();
    }
    List<RequiredTarget> minimal = new ArrayList<>(distinct);
    for (int at = minimal.size() - 1; at >= 0; at--) {
      RequiredTarget left = minimal.remove(at);
      if (!common(minimal).isEmpty()) {
        minimal.add(at, left);
      }
    }
    for (int size = 2; size < minimal.size(); size++) {
      List<RequiredTarget> found = conflictOf(size, distinct, common(List.of()));
      if (!found.isEmpty()) {
        return found;
      }
    }
    return minimal;
  }

  private List<RequiredTarget> conflictOf(int size, List<RequiredTarget> among, BitSet left) {
    for (int at = 0; at < among.size() && trials++ < MOST_TRIALS; at++) {
      RequiredTarget next = among.get(at);
      if (!left.intersects(reaching.get(next))) {
        return List.of(next);
      }
      if (size > 1) {
        var fewer = (BitSet) left.clone();
        fewer.and(reaching.get(next));
        List<RequiredTarget> rest =
            conflictOf(size - 1, among.subList(at + 1, among.size()), fewer);
        if (!rest.isEmpty()) {
          return Stream.concat(Stream.of(next), rest.stream()).toList();
        }
      }
    }
    return List.of();
  }

  private BitSet common(List<RequiredTarget> paged) {
    var bits = new BitSet();
    bits.set(0, candidates.size());
    paged.forEach(each -> bits.and(reaching.get(each)));
    return bits;
  }
}
