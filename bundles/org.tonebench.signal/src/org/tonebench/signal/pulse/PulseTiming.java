package org.tonebench.signal.pulse;

import java.time.Duration;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.ToneRules;

/**
 * The pace of dial pulses. Only the ten pulses a second are published for radio; the other defaults
 * are assumptions taken from telephone dials.
 *
 * @param breakTime how long a pulse interrupts the tone
 * @param makeTime the tone between two pulses of a digit
 * @param digitGap the tone between two digits
 * @param leadIn the tone before the first digit
 * @param tail the tone after the last digit
 */
public record PulseTiming(
    Duration breakTime, Duration makeTime, Duration digitGap, Duration leadIn, Duration tail) {
  private static final Duration PERIOD = Duration.ofMillis(100);
  static final Duration SHORTEST_PULSE = Duration.ofMillis(30);
  static final Duration LONGEST_PULSE = Duration.ofMillis(100);
  static final Duration SHORTEST_HOLD = Duration.ofMillis(200);
  static final Duration LONGEST_HOLD = Duration.ofSeconds(10);

  public static final PulseTiming DEFAULT =
      new PulseTiming(
          Duration.ofMillis(60),
          Duration.ofMillis(40),
          Duration.ofMillis(800),
          Duration.ofMillis(800),
          Duration.ofMillis(800));

  public PulseTiming {
    ToneRules.requireTime("a pulse's break", breakTime, SHORTEST_PULSE, LONGEST_PULSE);
    ToneRules.requireTime("a pulse's make", makeTime, SHORTEST_PULSE, LONGEST_PULSE);
    ToneRules.requireTime("the tone between digits", digitGap, SHORTEST_HOLD, LONGEST_HOLD);
    ToneRules.requireTime("the lead-in", leadIn, SHORTEST_HOLD, LONGEST_HOLD);
    ToneRules.requireTime("the tail", tail, SHORTEST_HOLD, LONGEST_HOLD);
  }

  /**
   * The make time that gives ten pulses a second with this break, or the nearest that can be sent.
   */
  public static Duration makeFor(Duration breakTime) {
    return Durations.max(SHORTEST_PULSE, PERIOD.minus(breakTime));
  }

  /** The options that say this timing in an address; those at their defaults are left out. */
  String clauses() {
    return clause("break", breakTime, DEFAULT.breakTime)
        + clause("make", makeTime, makeFor(breakTime))
        + clause("digit-gap", digitGap, DEFAULT.digitGap)
        + clause("lead-in", leadIn, DEFAULT.leadIn)
        + clause("tail", tail, DEFAULT.tail);
  }

  private static String clause(String keyword, Duration time, Duration usual) {
    return time.equals(usual) ? "" : " " + keyword + " " + Durations.millisText(time);
  }
}
