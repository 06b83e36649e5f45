package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;

/**
 * Things that are on channels, sorted by radio frequency. Only what shares a frequency can meet, so
 * with this a system of many channels costs no more than the sum of its channels.
 */
public final class FrequencyIndex<T> {
  private final List<T> all;
  private final Map<Optional<Object>, List<Integer>> places = new HashMap<>();

  public FrequencyIndex(List<T> all, Function<T, Stream<Optional<Channel>>> channelsOf) {
    this.all = all;
    for (int at = 0; at < all.size(); at++) {
      int place = at;
      channelsOf.apply(all.get(at)).forEach(channel -> add(place, channel));
    }
  }

  /** Those on a channel's frequency, in their first order. */
  public List<T> on(Optional<Channel> channel) {
    List<Integer> found = placesOn(channel);
    return found.size() == all.size() ? all : found.stream().map(all::get).toList();
  }

  /** Those on the frequency of any of the channels, each once, in their first order. */
  public List<T> onAny(Stream<Optional<Channel>> channels) {
    return channels
        .distinct()
        .flatMap(channel -> placesOn(channel).stream())
        .distinct()
        .sorted()
        .map(all::get)
        .toList();
  }

  private List<Integer> placesOn(Optional<Channel> channel) {
    return places.getOrDefault(ChannelGuards.carrier(channel), List.of());
  }

  private void add(int place, Optional<Channel> channel) {
    List<Integer> known =
        places.computeIfAbsent(ChannelGuards.carrier(channel), key -> new ArrayList<>());
    if (known.isEmpty() || known.get(known.size() - 1) != place) {
      known.add(place);
    }
  }
}
