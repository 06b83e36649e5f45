package org.tonebench.signal.reach;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.TwoToneTiming;

/** Reach's five tone groups, its code plan and its two timings. */
public final class ReachPlan {
  public static final TwoToneTiming FAST = timing("ReachFast", 130, 130, 1400);
  public static final TwoToneTiming SLOW = timing("ReachSlow", 2000, 700, 4500);
  private static final int[][] GROUPS = {
    {1980, 2704, 2612, 2523, 2437, 2354, 2274, 2196, 2121, 2049},
    {1177, 1608, 1553, 1500, 1449, 1400, 1352, 1306, 1261, 1219},
    {1400, 1912, 1847, 1784, 1723, 1664, 1608, 1553, 1500, 1449},
    {832, 1137, 1098, 1061, 1025, 990, 956, 923, 892, 862},
    {588, 804, 776, 750, 725, 700, 676, 653, 631, 609}
  };

  /** For each hundreds digit, the groups of the first tone and the second. */
  private static final int[][] BLOCKS = {
    {5, 3}, {1, 2}, {2, 1}, {3, 4}, {4, 3}, {1, 4}, {4, 1}, {1, 5}, {5, 1}, {3, 5}
  };

  private ReachPlan() {}

  /** A tone of group Z1 to Z5. */
  public static Frequency tone(int group, int digit) {
    return new Frequency(GROUPS[group - 1][digit]);
  }

  static boolean hasTone(Frequency heard, Tolerance tolerance) {
    return Stream.of(GROUPS)
        .flatMapToInt(IntStream::of)
        .anyMatch(hertz -> tolerance.accepts(new Frequency(hertz), heard));
  }

  /** Every individual code, then the ten group calls. */
  public static List<ReachCode> codes(boolean slow) {
    return Stream.concat(
            IntStream.range(0, 1000)
                .mapToObj(code -> new ReachCode(Decimals.padded(code, 3), slow, false)),
            IntStream.range(0, 10)
                .mapToObj(digit -> new ReachCode("0" + digit + digit, slow, true)))
        .toList();
  }

  /** The two tones of a capcode. An even block sends the ones digit first. */
  static List<Frequency> pair(int code) {
    int[] groups = BLOCKS[code / 100];
    int tens = code / 10 % 10;
    int ones = code % 10;
    boolean odd = code / 100 % 2 == 1;
    return List.of(tone(groups[0], odd ? tens : ones), tone(groups[1], odd ? ones : tens));
  }

  /** Whether a capcode's first tone is from Z1, so that a group call wakes it. */
  static boolean hearsGroupCalls(int code) {
    return BLOCKS[code / 100][0] == 1;
  }

  private static TwoToneTiming timing(String name, int first, int second, int group) {
    return new TwoToneTiming(
        name,
        Duration.ofMillis(first),
        Duration.ZERO,
        Duration.ofMillis(second),
        Duration.ofMillis(group));
  }
}
