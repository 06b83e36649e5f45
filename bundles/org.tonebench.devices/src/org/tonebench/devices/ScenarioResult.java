package org.tonebench.devices;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * The result of a scripted run of an encoder.
 *
 * @param timeline what happened, in order
 * @param failure how that differs from what should have
 */
public record ScenarioResult(
    String title, EObject source, List<TimelineEvent> timeline, Optional<String> failure) {
  /** One event on the simulated clock. */
  public record TimelineEvent(Duration time, String event) {}
}
