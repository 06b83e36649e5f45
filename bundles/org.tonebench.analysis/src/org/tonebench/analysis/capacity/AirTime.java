package org.tonebench.analysis.capacity;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.signal.radio.Air;

/**
 * How long a page or a stack holds the channel, with no message, voice or key-up delay.
 *
 * @param length empty where the format's waveform is not public
 */
public record AirTime(Target target, Optional<Duration> length) {
  /** For everything that can be paged. */
  public static List<AirTime> of(Network network) {
    return network.targets().stream()
        .filter(target -> !target.calls().isEmpty())
        .map(target -> new AirTime(target, lengthOf(target)))
        .toList();
  }

  private static Optional<Duration> lengthOf(Target target) {
    return target.calls().stream().anyMatch(call -> call.code().whyNoAudio().isPresent())
        ? Optional.empty()
        : Optional.of(Air.signal(target.transmission("")).length());
  }
}
