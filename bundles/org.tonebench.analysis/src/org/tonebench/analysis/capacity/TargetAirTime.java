package org.tonebench.analysis.capacity;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.AirTime;

/**
 * How long a page or a stack holds the channel, with no message, voice or key-up delay.
 *
 * @param length empty where the format's waveform is not public
 */
public record TargetAirTime(PagingTarget target, Optional<Duration> length) {
  /** For everything that can be paged. */
  public static List<TargetAirTime> of(ResolvedSystem resolved) {
    return resolved.targets().stream()
        .filter(target -> !target.calls().isEmpty())
        .map(target -> new TargetAirTime(target, lengthOf(target)))
        .toList();
  }

  private static Optional<Duration> lengthOf(PagingTarget target) {
    return target.calls().stream().anyMatch(call -> call.code().whyNoAudio().isPresent())
        ? Optional.empty()
        : Optional.of(AirTime.of(target.keyUps("")).total());
  }
}
