package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search for the fewest blocks that reach every target, which is a pager or a group. It is an
 * exact set cover, and stays small since a terminal has ten blocks. Each target is given as the set
 * of candidate blocks that would reach it, by their index.
 */
final class BlockCover {
  private final List<BlockCandidate> candidates;
  private final int freeBlocks;
  private final BitSet written = new BitSet();

  BlockCover(List<BlockCandidate> candidates, int freeBlocks) {
    this.candidates = candidates;
    this.freeBlocks = freeBlocks;
    IntStream.range(0, candidates.size())
        .filter(at -> !candidates.get(at).interchangeable().isFree())
        .forEach(written::set);
  }

  /** The candidates that reach all targets with the fewest free blocks; empty if none do. */
  Optional<List<BlockCandidate>> fewest(List<BitSet> targets) {
    return IntStream.rangeClosed(0, freeBlocks)
        .mapToObj(budget -> search(targets, List.of(), budget))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The candidates that reach these targets with any of the free blocks; empty if none do. */
  Optional<List<BlockCandidate>> any(List<BitSet> targets) {
    return search(targets, List.of(), freeBlocks);
  }

  /** How many free blocks could each reach a target. */
  int room(BitSet target) {
    return target.stream()
        .mapToObj(at -> candidates.get(at).interchangeable())
        .distinct()
        .filter(EquivalentBlocks::isFree)
        .mapToInt(interchangeable -> interchangeable.numbers().size())
        .sum();
  }

  /**
   * Targets that take a free block each, and outnumber those blocks by one; empty where none are
   * soon found.
   */
  Optional<List<BitSet>> oneTooMany(List<BitSet> targets) {
    return apart(
        targets.stream().filter(target -> !target.intersects(written)).toList(),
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
   * For a terminal that cannot reach every target: the candidates that each reach most of those
   * left.
   */
  List<BlockCandidate> most(List<BlockCandidate> start) {
    List<BlockCandidate> chosen = new ArrayList<>(start);
    var served = new BitSet();
    start.forEach(candidate -> served.or(candidate.serves()));
    while (true) {
      Optional<BlockCandidate> best =
          candidates.stream()
              .filter(
                  candidate ->
                      hasRoom(chosen, candidate.interchangeable()) && gain(candidate, served) > 0)
              .max(Comparator.comparingInt(candidate -> gain(candidate, served)));
      if (best.isEmpty()) {
        return chosen;
      }
      chosen.add(best.get());
      served.or(best.get().serves());
    }
  }

  private Optional<List<BlockCandidate>> search(
      List<BitSet> targets, List<BlockCandidate> chosen, int budget) {
    if (targets.isEmpty()) {
      return Optional.of(chosen);
    }
    List<BitSet> left =
        targets.stream().sorted(Comparator.comparingInt(BitSet::cardinality)).toList();
    if (leastBlocks(left) > budget) {
      return Optional.empty();
    }
    // Once a candidate has been tried for the hardest target, no later branch needs it.
    var tried = new BitSet();
    for (int at : left.get(0).stream().toArray()) {
      BlockCandidate candidate = candidates.get(at);
      int cost = candidate.interchangeable().isFree() ? 1 : 0;
      if (cost <= budget && hasRoom(chosen, candidate.interchangeable())) {
        Optional<List<BlockCandidate>> found =
            search(
                left.stream()
                    .filter(target -> !target.get(at))
                    .map(target -> without(target, tried))
                    .toList(),
                Stream.concat(chosen.stream(), Stream.of(candidate)).toList(),
                budget - cost);
        if (found.isPresent()) {
          return found;
        }
      }
      tried.set(at);
    }
    return Optional.empty();
  }

  /** Targets that share no candidate, and fit no written block, take a free block each. */
  private int leastBlocks(List<BitSet> targets) {
    var taken = (BitSet) written.clone();
    int count = 0;
    for (BitSet target : targets) {
      if (!target.intersects(taken)) {
        taken.or(target);
        count++;
      }
    }
    return count;
  }

  /** So many targets of which no two share a candidate; the search gives up after some steps. */
  private static Optional<List<BitSet>> apart(List<BitSet> targets, int count, int[] stepsLeft) {
    if (count == 0) {
      return Optional.of(List.of());
    }
    for (int at = 0; at + count <= targets.size() && stepsLeft[0]-- > 0; at++) {
      BitSet first = targets.get(at);
      Optional<List<BitSet>> rest =
          apart(
              targets.subList(at + 1, targets.size()).stream()
                  .filter(target -> !target.intersects(first))
                  .toList(),
              count - 1,
              stepsLeft);
      if (rest.isPresent()) {
        return Optional.of(Stream.concat(Stream.of(first), rest.get().stream()).toList());
      }
    }
    return Optional.empty();
  }

  private static boolean hasRoom(List<BlockCandidate> chosen, EquivalentBlocks interchangeable) {
    return chosen.stream()
            .filter(candidate -> candidate.interchangeable().equals(interchangeable))
            .count()
        < interchangeable.numbers().size();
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
