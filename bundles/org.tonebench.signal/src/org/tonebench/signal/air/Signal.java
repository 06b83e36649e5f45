package org.tonebench.signal.air;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.Frequency;

/** What modulates the carrier, described exactly and not yet sampled. */
public record Signal(List<Segment> segments) implements Part {
  public Signal {
    segments = List.copyOf(segments);
  }

  public static Signal silence(Duration length) {
    return new Signal(List.of(new Segment.Silence(length)));
  }

  public static Signal tone(Frequency frequency, Duration length) {
    return new Signal(List.of(new Segment.Tone(List.of(frequency), length)));
  }

  public Duration length() {
    return segments.stream().map(Segment::length).reduce(Duration.ZERO, Duration::plus);
  }
}
