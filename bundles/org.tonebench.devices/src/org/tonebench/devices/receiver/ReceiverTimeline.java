package org.tonebench.devices.receiver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.devices.ScenarioResult;

/** A handset's simulated clock, and what has happened by it. */
public final class ReceiverTimeline {
  private final List<ScenarioResult.TimelineEvent> moments = new ArrayList<>();
  private Duration now = Duration.ZERO;

  public Duration now() {
    return now;
  }

  /** The clock never runs backwards. */
  public void advanceTo(Duration time) {
    now = Durations.max(now, time);
  }

  public void note(String event) {
    moments.add(new ScenarioResult.TimelineEvent(now, event));
  }

  public void noteAt(Duration time, String event) {
    advanceTo(time);
    note(event);
  }

  public List<ScenarioResult.TimelineEvent> moments() {
    return List.copyOf(moments);
  }
}
