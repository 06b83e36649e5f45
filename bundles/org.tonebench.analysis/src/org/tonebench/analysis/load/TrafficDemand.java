package org.tonebench.analysis.load;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;

/**
 * The traffic that a system is asked to carry.
 *
 * @param callsPerHour to all of the mix together
 * @param mix each target's name and weight; empty for all targets alike
 * @param message for those that can show one; empty for none
 * @param encoder the one that sends every call; else each goes by the first that can
 * @param keyUp in place of the encoders' key-up delays
 * @param talk in place of their talk times, after pages that take voice
 * @param pageTime the length of a page whose waveform is not public
 */
public record TrafficDemand(
    double callsPerHour,
    Map<String, Double> mix,
    String message,
    Optional<String> encoder,
    Optional<Duration> keyUp,
    Optional<Duration> talk,
    Optional<Duration> pageTime) {
  private static final double FEWEST_CALLS = 0.001;
  private static final double MOST_CALLS = 1_000_000;

  public TrafficDemand {
    if (!(callsPerHour >= FEWEST_CALLS && callsPerHour <= MOST_CALLS)) {
      throw new Refusal(
          "calls an hour are from "
              + Decimals.text(FEWEST_CALLS, 0, 3)
              + " to "
              + Decimals.text(MOST_CALLS, 0, 0));
    }
    if (!mix.isEmpty() && mix.values().stream().noneMatch(weight -> weight > 0)) {
      throw new Refusal("every weight in the mix is 0, so nobody is called");
    }
  }
}
