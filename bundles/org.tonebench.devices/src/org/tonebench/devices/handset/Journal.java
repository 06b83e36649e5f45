package org.tonebench.devices.handset;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.Trial;
import org.tonebench.signal.Durations;

/** A handset's simulated clock, and what has happened by it. */
public final class Journal {
  private final List<Trial.Moment> moments = new ArrayList<>();
  private Duration now = Duration.ZERO;

  public Duration now() {
    return now;
  }

  /** The clock never runs backwards. */
  public void advanceTo(Duration time) {
    now = Durations.max(now, time);
  }

  public void note(String event) {
    moments.add(new Trial.Moment(now, event));
  }

  public void noteAt(Duration time, String event) {
    advanceTo(time);
    note(event);
  }

  public List<Trial.Moment> moments() {
    return List.copyOf(moments);
  }
}
