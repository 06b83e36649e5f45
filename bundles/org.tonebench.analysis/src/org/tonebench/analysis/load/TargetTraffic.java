package org.tonebench.analysis.load;

import java.util.Optional;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Durations;
import org.tonebench.devices.AirTime;
import org.tonebench.model.system.Channel;

/**
 * The calls to one target.
 *
 * @param encoder the encoder that sends them; empty where they are timed as the address is written
 */
public record TargetTraffic(
    PagingTarget target,
    Optional<ConfiguredEncoder> encoder,
    double callsPerHour,
    AirTime airTime,
    Optional<AirTime.StationId> stationId) {
  static final double HOUR = 3600;

  public Optional<Channel> channel() {
    return encoder.isPresent() ? encoder.get().channel() : target.channel();
  }

  /** The share of the channel's time that they ask for, in erlangs. */
  public double offered() {
    return callsPerHour * Durations.seconds(airTime.total()) / HOUR;
  }

  TargetTraffic at(double rate) {
    return new TargetTraffic(target, encoder, rate, airTime, stationId);
  }
}
