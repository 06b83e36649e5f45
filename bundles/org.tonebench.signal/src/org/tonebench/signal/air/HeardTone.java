package org.tonebench.signal.air;

import java.time.Duration;
import org.tonebench.signal.Frequency;

/** A steady tone as a receiver finds it; {@code start} counts from the start of the audio. */
public record HeardTone(Frequency frequency, Duration start, Duration length) {
  public Duration end() {
    return start.plus(length);
  }
}
