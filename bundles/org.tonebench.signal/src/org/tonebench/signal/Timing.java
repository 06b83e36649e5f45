package org.tonebench.signal;

import java.time.Duration;

/** The lengths of a two-tone page's parts, and of the long tone that calls a group. */
public record Timing(String name, Duration first, Duration gap, Duration second, Duration group) {
  /** Whether both put the same lengths on the air for a two-tone page, whatever their names. */
  public boolean samePairAs(Timing other) {
    return first.equals(other.first) && gap.equals(other.gap) && second.equals(other.second);
  }
}
