package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.Destination;
import org.tonebench.devices.model15.derive.Candidates.Candidate;
import org.tonebench.devices.model15.format.Slot;
import org.tonebench.signal.air.Page;

/** Which candidates reach which pagers, for where none reaches them all. */
final class Coverage {
  /** Beyond this many trials a set that cannot be made smaller stands in for the smallest. */
  private static final int MOST_TRIALS = 2_000_000;

  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Paged, BitSet> reaching = new IdentityHashMap<>();
  private int trials;

  Coverage(Candidates all, List<Paged> paged) {
    paged.forEach(each -> reaching.put(each, new BitSet()));
    Map<Destination, Map<Page, Boolean>> known = new IdentityHashMap<>();
    all.families()
        .forEach(
            family -> {
              List<Slot> untimed = family.slots();
              List<Paged> keyed =
                  paged.stream().filter(each -> each.hasKeys(untimed, false)).toList();
              family
                  .members()
                  .forEach(
                      candidate -> {
                        List<Slot> slots = keyed.isEmpty() ? List.of() : candidate.slots();
                        keyed.stream()
                            .filter(
                                each ->
                                    each.any(
                                        slots,
                                        (address, sent) ->
                                            known
                                                .computeIfAbsent(address, key -> new HashMap<>())
                                                .computeIfAbsent(sent, address::isReachedBy)))
                            .forEach(each -> reaching.get(each).set(candidates.size()));
                        candidates.add(candidate);
                      });
            });
  }

  List<Candidate> reaching(Paged paged) {
    return reaching.get(paged).stream().mapToObj(candidates::get).toList();
  }

  boolean isReachable(Paged paged) {
    return !reaching.get(paged).isEmpty();
  }

  /**
   * The candidate that reaches the most, among those that reach all of {@code needed} if any does.
   */
  Optional<Candidate> best(List<Paged> needed) {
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
  List<Paged> smallestConflict(List<Paged> paged) {
    Set<BitSet> seen = new HashSet<>();
    List<Paged> distinct = paged.stream().filter(each -> seen.add(reaching.get(each))).toList();
    if (!common(distinct).isEmpty()) {
      return List.of();
    }
    List<Paged> minimal = new ArrayList<>(distinct);
    for (int at = minimal.size() - 1; at >= 0; at--) {
      Paged left = minimal.remove(at);
      if (!common(minimal).isEmpty()) {
        minimal.add(at, left);
      }
    }
    for (int size = 2; size < minimal.size(); size++) {
      List<Paged> found = conflictOf(size, distinct, common(List.of()));
      if (!found.isEmpty()) {
        return found;
      }
    }
    return minimal;
  }

  private List<Paged> conflictOf(int size, List<Paged> among, BitSet left) {
    for (int at = 0; at < among.size() && trials++ < MOST_TRIALS; at++) {
      Paged next = among.get(at);
      if (!left.intersects(reaching.get(next))) {
        return List.of(next);
      }
      if (size > 1) {
        var fewer = (BitSet) left.clone();
        fewer.and(reaching.get(next));
        List<Paged> rest = conflictOf(size - 1, among.subList(at + 1, among.size()), fewer);
        if (!rest.isEmpty()) {
          return Stream.concat(Stream.of(next), rest.stream()).toList();
        }
      }
    }
    return List.of();
  }

  private BitSet common(List<Paged> paged) {
    var bits = new BitSet();
    bits.set(0, candidates.size());
    paged.forEach(each -> bits.and(reaching.get(each)));
    return bits;
  }
}
