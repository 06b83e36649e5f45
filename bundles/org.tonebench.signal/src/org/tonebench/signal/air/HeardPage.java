package org.tonebench.signal.air;

import java.time.Duration;
import java.util.Optional;

/** A page as a receiver finds it; a tone page's code holds the measured tones and lengths. */
public record HeardPage(
    Page page, Duration start, Duration length, boolean inverted, Optional<PageDetail> detail) {
  /** What one format's decoder knows beyond the page itself. */
  public interface PageDetail {}

  public HeardPage(Page page, Duration start, Duration length, boolean inverted) {
    this(page, start, length, inverted, Optional.empty());
  }

  public Duration end() {
    return start.plus(length);
  }
}
