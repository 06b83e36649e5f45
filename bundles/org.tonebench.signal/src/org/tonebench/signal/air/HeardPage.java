package org.tonebench.signal.air;

import java.time.Duration;

/** A page as a receiver finds it; a tone page's code holds the measured tones and lengths. */
public record HeardPage(Page page, Duration start, Duration length, boolean inverted) {
  public Duration end() {
    return start.plus(length);
  }
}
