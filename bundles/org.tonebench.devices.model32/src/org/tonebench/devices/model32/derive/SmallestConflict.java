package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the fewest needs that a terminal cannot meet together. Each setting of the terminal leaves
 * some needs unmet, and a conflict holds one of them; so small sets that do so for all the settings
 * tried are tested, and each that can be met gives another setting.
 */
final class SmallestConflict {
  /** The search is exponential at worst, and runs while one types. */
  private static final int MOST_SETTINGS = 200;

  private static final int MOST_STEPS = 200_000;

  private final BlockCover cover;

  /** For each setting tried, its candidates. */
  private final List<BitSet> settings = new ArrayList<>();

  private int steps;

  SmallestConflict(BlockCover cover) {
    this.cover = cover;
  }

  /** Where the search is cut short, at least none of those given can be left out. */
  List<BitSet> smallest(List<BitSet> needs) {
    List<BitSet> best = trimmed(cover.oneTooMany(needs).orElse(needs));
    for (Optional<List<BitSet>> smaller = within(needs, best.size() - 1);
        smaller.isPresent();
        smaller = within(needs, best.size() - 1)) {
      best = trimmed(smaller.get());
    }
    return needs.stream().filter(best::contains).toList();
  }

  private List<BitSet> trimmed(List<BitSet> conflict) {
    List<BitSet> set = new ArrayList<>(conflict);
    for (int at = set.size() - 1; at >= 0; at--) {
      BitSet need = set.remove(at);
      if (cover.any(set).isPresent()) {
        set.add(at, need);
      }
    }
    return set;
  }

  /** A conflict of at most this size. */
  private Optional<List<BitSet>> within(List<BitSet> needs, int size) {
    // A need that fits so many blocks finds one free, whichever the others take.
    List<BitSet> tight = needs.stream().filter(need -> cover.room(need) < size).toList();
    while (settings.size() < MOST_SETTINGS) {
      Optional<List<BitSet>> suspects = unmetByAll(tight, List.of(), size);
      Optional<List<BlockCandidate>> setting = suspects.flatMap(cover::any);
      if (setting.isEmpty()) {
        return suspects;
      }
      settings.add(cover.filledUp(setting.get()));
    }
    return Optional.empty();
  }

  /** Adds to {@code taken}, up to this size, until none of the settings tried meets them all. */
  private Optional<List<BitSet>> unmetByAll(List<BitSet> needs, List<BitSet> taken, int size) {
    Optional<BitSet> meeting =
        settings.stream()
            .filter(setting -> taken.stream().allMatch(setting::intersects))
            .findFirst();
    if (meeting.isEmpty()) {
      return Optional.of(taken);
    }
    List<BitSet> left = new ArrayList<>(needs);
    for (BitSet need : taken.size() < size ? needs : List.<BitSet>of()) {
      if (!need.intersects(meeting.get()) && steps++ < MOST_STEPS) {
        left.remove(need);
        Optional<List<BitSet>> found =
            unmetByAll(left, Stream.concat(taken.stream(), Stream.of(need)).toList(), size);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
