package org.tonebench.ui.views.tonemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.model.resolve.ChannelGuards;

/** Two addresses on one carrier whose tones lie close together. */
record NearMiss(MappedAddress one, MappedAddress other, double percent) {
  private static final int MOST = 50;
  private static final double FARTHEST_PERCENT = 15;

  /** The closest pairs, closest first. */
  static List<NearMiss> among(List<MappedAddress> addresses) {
    Map<Optional<Object>, List<MappedAddress>> byCarrier = new LinkedHashMap<>();
    addresses.forEach(
        mapped ->
            byCarrier
                .computeIfAbsent(
                    ChannelGuards.carrier(mapped.address().channel()), key -> new ArrayList<>())
                .add(mapped));
    List<NearMiss> misses = new ArrayList<>();
    for (List<MappedAddress> together : byCarrier.values()) {
      together.sort(
          Comparator.comparing(MappedAddress::first).thenComparing(MappedAddress::second));
      for (int i = 0; i < together.size(); i++) {
        nearestAbove(together, i).ifPresent(misses::add);
      }
    }
    return misses.stream()
        .sorted(Comparator.comparingDouble(NearMiss::percent))
        .limit(MOST)
        .toList();
  }

  private static Optional<NearMiss> nearestAbove(List<MappedAddress> sorted, int index) {
    MappedAddress one = sorted.get(index);
    Optional<NearMiss> nearest = Optional.empty();
    double least = FARTHEST_PERCENT;
    for (MappedAddress other : sorted.subList(index + 1, sorted.size())) {
      if (one.first().percentFrom(other.first()) >= least) {
        break;
      }
      if (other.target() != one.target() && one.percentFrom(other) < least) {
        least = one.percentFrom(other);
        nearest = Optional.of(new NearMiss(one, other, least));
      }
    }
    return nearest;
  }
}
