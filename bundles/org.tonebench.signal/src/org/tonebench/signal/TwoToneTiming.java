package org.tonebench.signal;

import java.time.Duration;

/** The lengths of a two-tone page's parts, and of the long tone that calls a group. */
public record TwoToneTiming(
    String name, Duration first, Duration gap, Duration second, Duration group) {
  /** The timing of an address that names none. */
  public static final TwoToneTiming DEFAULT =
      new TwoToneTiming(
          "MotToneVoice",
          Duration.ofSeconds(1),
          Duration.ZERO,
          Duration.ofSeconds(3),
          Duration.ofSeconds(8));

  /** Lengths with no name, such as those measured in a recording. */
  public static TwoToneTiming unnamed(
      Duration first, Duration gap, Duration second, Duration group) {
    return new TwoToneTiming("", first, gap, second, group);
  }

  /**
   * The words that select this timing in an address; empty for the default and for an unnamed one.
   */
  public String clause() {
    if (name.isEmpty() || name.equals(DEFAULT.name)) {
      return "";
    }
    // Keywords are in lower case, so a name with a capital needs no quotes.
    boolean plain =
        Character.isUpperCase(name.charAt(0))
            && name.chars().allMatch(c -> c < 128 && Character.isLetterOrDigit(c));
    return " timing "
        + (plain ? name : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
  }

  /** Whether both put the same lengths on the air for a two-tone page, whatever their names. */
  public boolean samePairAs(TwoToneTiming other) {
    return first.equals(other.first) && gap.equals(other.gap) && second.equals(other.second);
  }
}
