package org.tonebench.analysis.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.model.resolve.ChannelGuards;

/**
 * How busy some traffic keeps each frequency, and how long its pages wait.
 *
 * @param notes what was left out or assumed, a sentence each
 */
public record SystemLoad(List<ChannelLoad> channels, List<String> notes) {
  public static final int USUAL_CALLS = 1_000_000;
  private static final int FEWEST_CALLS = 1000;
  private static final int MOST_CALLS = 10_000_000;

  /**
   * The same arguments always give the same figures.
   *
   * @param calls how many to simulate on each frequency
   */
  public static SystemLoad simulate(
      ResolvedSystem resolved, TrafficDemand demand, int calls, long seed) {
    if (calls < FEWEST_CALLS || calls > MOST_CALLS) {
      throw new Refusal(
          "a simulation has " + FEWEST_CALLS + " to " + MOST_CALLS + " calls, not " + calls);
    }
    var timings = new CallTimings(resolved, demand);
    Map<Optional<Object>, List<TargetTraffic>> byFrequency = new LinkedHashMap<>();
    for (TargetTraffic traffic : timings.measure()) {
      byFrequency
          .computeIfAbsent(ChannelGuards.carrier(traffic.channel()), carrier -> new ArrayList<>())
          .add(traffic);
    }
    return new SystemLoad(
        byFrequency.values().stream()
            .map(shared -> ChannelQueue.simulate(List.copyOf(shared), calls, seed))
            .toList(),
        timings.notes());
  }

  public boolean isOverloaded() {
    return channels.stream().anyMatch(channel -> channel.waits().isEmpty());
  }
}
