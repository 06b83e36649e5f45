package org.tonebench.devices.receiver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.devices.ScenarioResult;

/** A simulated receiver's clock, and the events so far with their times. */
public final class ReceiverTimeline {
  private final List<ScenarioResult.TimelineEvent> events = new ArrayList<>();
  private Duration now = Duration.ZERO;

  public Duration now() {
    return now;
  }

  /** The clock never runs backwards. */
  public void advanceTo(Duration time) {
    now = Durations.max(now, time);
  }

  public void note(String event) {
    events.add(new ScenarioResult.TimelineEvent(now, event));
  }

  public void noteAt(Duration time, String event) {
    advanceTo(time);
    note(event);
  }

  public List<ScenarioResult.TimelineEvent> events() {
    return List.copyOf(events);
  }
}
