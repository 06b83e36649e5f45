package org.tonebench.runtime.queue;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What a sender asks for.
 *
 * @param targets names or numbers; once it is accepted, names
 * @param source the protocol, and the sender as far as it is known
 * @param hold the time before which it must not go out
 */
public record StationRequest(
    List<String> targets, String message, int priority, String source, Optional<Instant> hold) {
  public StationRequest(List<String> targets, String message, String source) {
    this(targets, message, StationLimits.DEFAULT_PRIORITY, source, Optional.empty());
  }
}
