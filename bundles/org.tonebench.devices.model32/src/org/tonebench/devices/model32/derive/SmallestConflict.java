package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the fewest pagers and groups that a terminal cannot reach together. Any arrangement of its
 * blocks misses some of them, and a conflict must include one that is missed. So the search tests
 * small sets that no arrangement so far reaches in full. A set that can be reached after all yields
 * one more arrangement, and one that cannot is the conflict.
 */
final class SmallestConflict {
  /** The search is exponential at worst, and runs while one types. */
  private static final int MOST_ARRANGEMENTS = 200;

  private static final int MOST_STEPS = 200_000;

  private final BlockCover cover;

  /** For each arrangement tried, the indices of its candidate blocks. */
  private final List<BitSet> arrangements = new ArrayList<>();

  private int steps;

  SmallestConflict(BlockCover cover) {
    this.cover = cover;
  }

  /** Where the search is cut short, at least none of those given can be left out. */
  List<BitSet> smallest(List<BitSet> targets) {
    List<BitSet> best = trimmed(cover.oneTooMany(targets).orElse(targets));
    for (Optional<List<BitSet>> smaller = within(targets, best.size() - 1);
        smaller.isPresent();
        smaller = within(targets, best.size() - 1)) {
      best = trimmed(smaller.get());
    }
    return targets.stream().filter(best::contains).toList();
  }

  private List<BitSet> trimmed(List<BitSet> conflict) {
    List<BitSet> set = new ArrayList<>(conflict);
    for (int at = set.size() - 1; at >= 0; at--) {
      BitSet target = set.remove(at);
      if (cover.any(set).isPresent()) {
        set.add(at, target);
      }
    }
    return set;
  }

  /** A conflict of at most this size. */
  private Optional<List<BitSet>> within(List<BitSet> targets, int size) {
    // A target that fits so many blocks finds one free, whichever the others take.
    List<BitSet> scarce = targets.stream().filter(target -> cover.room(target) < size).toList();
    while (arrangements.size() < MOST_ARRANGEMENTS) {
      Optional<List<BitSet>> possibleConflict = unmetByAll(scarce, List.of(), size);
      Optional<List<BlockCandidate>> arrangement = possibleConflict.flatMap(cover::any);
      if (arrangement.isEmpty()) {
        return possibleConflict;
      }
      arrangements.add(cover.filledUp(arrangement.get()));
    }
    return Optional.empty();
  }

  /** Adds to {@code taken}, up to this size, until no arrangement tried so far reaches them all. */
  private Optional<List<BitSet>> unmetByAll(List<BitSet> targets, List<BitSet> taken, int size) {
    Optional<BitSet> meeting =
        arrangements.stream()
            .filter(arrangement -> taken.stream().allMatch(arrangement::intersects))
            .findFirst();
    if (meeting.isEmpty()) {
      return Optional.of(taken);
    }
    List<BitSet> left = new ArrayList<>(targets);
    for (BitSet target : taken.size() < size ? targets : List.<BitSet>of()) {
      if (!target.intersects(meeting.get()) && steps++ < MOST_STEPS) {
        left.remove(target);
        Optional<List<BitSet>> found =
            unmetByAll(left, Stream.concat(taken.stream(), Stream.of(target)).toList(), size);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
