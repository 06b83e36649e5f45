package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search for the fewest blocks that meet every need: an exact set cover, which stays small
 * since a terminal has ten blocks. A need is here the set of candidates that would meet it, by
 * their index.
 */
final class BlockCover {
  private final List<BlockCandidate> candidates;
  private final int freeBlocks;
  private final BitSet written = new BitSet();

  BlockCover(List<BlockCandidate> candidates, int freeBlocks) {
    this.candidates = candidates;
    this.freeBlocks = freeBlocks;
    IntStream.range(0, candidates.size())
        .filter(at -> !candidates.get(at).pool().isFree())
        .forEach(written::set);
  }

  /** The candidates that meet all needs with the fewest free blocks; empty if none do. */
  Optional<List<BlockCandidate>> fewest(List<BitSet> needs) {
    return IntStream.rangeClosed(0, freeBlocks)
        .mapToObj(budget -> search(needs, List.of(), budget))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The candidates that meet these needs with any of the free blocks; empty if none do. */
  Optional<List<BlockCandidate>> any(List<BitSet> needs) {
    return search(needs, List.of(), freeBlocks);
  }

  /** How many free blocks could each meet a need. */
  int room(BitSet need) {
    return need.stream()
        .mapToObj(at -> candidates.get(at).pool())
        .distinct()
        .filter(EquivalentBlocks::isFree)
        .mapToInt(pool -> pool.numbers().size())
        .sum();
  }

  /** Needs that take a free block each, and are one too many; empty where none are soon found. */
  Optional<List<BitSet>> oneTooMany(List<BitSet> needs) {
    return apart(
        needs.stream().filter(need -> !need.intersects(written)).toList(),
        freeBlocks + 1,
        new int[] {100_000});
  }

  /** Some candidates, and as many more as have room, by their index. */
  BitSet filledUp(List<BlockCandidate> chosen) {
    var indices = new BitSet();
    most(chosen).forEach(candidate -> indices.set(candidates.indexOf(candidate)));
    return indices;
  }

  /**
   * For a terminal that cannot meet every need: the candidates that each meet most of what is left.
   */
  List<BlockCandidate> most(List<BlockCandidate> start) {
    List<BlockCandidate> chosen = new ArrayList<>(start);
    var served = new BitSet();
    start.forEach(candidate -> served.or(candidate.serves()));
    while (true) {
      Optional<BlockCandidate> best =
          candidates.stream()
              .filter(candidate -> hasRoom(chosen, candidate.pool()) && gain(candidate, served) > 0)
              .max(Comparator.comparingInt(candidate -> gain(candidate, served)));
      if (best.isEmpty()) {
        return chosen;
      }
      chosen.add(best.get());
      served.or(best.get().serves());
    }
  }

  private Optional<List<BlockCandidate>> search(
      List<BitSet> needs, List<BlockCandidate> chosen, int budget) {
    if (needs.isEmpty()) {
      return Optional.of(chosen);
    }
    List<BitSet> left =
        needs.stream().sorted(Comparator.comparingInt(BitSet::cardinality)).toList();
    if (leastBlocks(left) > budget) {
      return Optional.empty();
    }
    // Once a candidate has been tried for the hardest need, no later branch needs it.
    var spent = new BitSet();
    for (int at : left.get(0).stream().toArray()) {
      BlockCandidate candidate = candidates.get(at);
      int cost = candidate.pool().isFree() ? 1 : 0;
      if (cost <= budget && hasRoom(chosen, candidate.pool())) {
        Optional<List<BlockCandidate>> found =
            search(
                left.stream()
                    .filter(need -> !need.get(at))
                    .map(need -> without(need, spent))
                    .toList(),
                Stream.concat(chosen.stream(), Stream.of(candidate)).toList(),
                budget - cost);
        if (found.isPresent()) {
          return found;
        }
      }
      spent.set(at);
    }
    return Optional.empty();
  }

  /** Needs that share no candidate, and fit no written block, take a free block each. */
  private int leastBlocks(List<BitSet> needs) {
    var taken = (BitSet) written.clone();
    int count = 0;
    for (BitSet need : needs) {
      if (!need.intersects(taken)) {
        taken.or(need);
        count++;
      }
    }
    return count;
  }

  /** So many needs of which no two share a candidate; the search gives up after some steps. */
  private static Optional<List<BitSet>> apart(List<BitSet> needs, int count, int[] stepsLeft) {
    if (count == 0) {
      return Optional.of(List.of());
    }
    for (int at = 0; at + count <= needs.size() && stepsLeft[0]-- > 0; at++) {
      BitSet first = needs.get(at);
      Optional<List<BitSet>> rest =
          apart(
              needs.subList(at + 1, needs.size()).stream()
                  .filter(need -> !need.intersects(first))
                  .toList(),
              count - 1,
              stepsLeft);
      if (rest.isPresent()) {
        return Optional.of(Stream.concat(Stream.of(first), rest.get().stream()).toList());
      }
    }
    return Optional.empty();
  }

  private static boolean hasRoom(List<BlockCandidate> chosen, EquivalentBlocks pool) {
    return chosen.stream().filter(candidate -> candidate.pool().equals(pool)).count()
        < pool.numbers().size();
  }

  private static int gain(BlockCandidate candidate, BitSet served) {
    return without(candidate.serves(), served).cardinality();
  }

  private static BitSet without(BitSet set, BitSet other) {
    var rest = (BitSet) set.clone();
    rest.andNot(other);
    return rest;
  }
}
