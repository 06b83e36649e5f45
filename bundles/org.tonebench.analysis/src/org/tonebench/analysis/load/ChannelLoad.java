package org.tonebench.analysis.load;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.model.system.Channel;

/**
 * The load on one frequency.
 *
 * @param offered the time that calls and station IDs ask for, in erlangs
 * @param occupancy the share of the time that the transmitter is keyed
 * @param waits empty where the channel is overloaded, so that they grow without end
 */
public record ChannelLoad(
    List<TargetTraffic> traffic, double offered, double occupancy, Optional<WaitingTimes> waits) {
  /** The channels that share the frequency; none in a system without channels. */
  public List<String> channels() {
    return traffic.stream()
        .flatMap(target -> target.channel().stream())
        .map(Channel::getName)
        .distinct()
        .toList();
  }

  public double callsPerHour() {
    return traffic.stream().mapToDouble(TargetTraffic::callsPerHour).sum();
  }

  public Duration meanAirTime() {
    return Durations.ofSeconds(calls() * TargetTraffic.HOUR / callsPerHour());
  }

  /** The calls an hour, of this mix, that would keep the transmitter keyed all the time. */
  public double fullAt() {
    return callsPerHour() * (1 - ChannelQueue.stationIdShare(traffic)) / calls();
  }

  private double calls() {
    return traffic.stream().mapToDouble(TargetTraffic::offered).sum();
  }
}
