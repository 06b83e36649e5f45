package org.tonebench.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The bands into which a P25 vocoder sorts tones. It replaces each tone by the standard frequency
 * of its band. Motorola calls the bands groups; they have nothing to do with a catalog's groups.
 */
public enum ToneGrid {
  /** FDMA: 72 groups, of which 19 are two steps wide. */
  PHASE_1(
      "Phase 1",
      Set.of(42, 48, 51, 52, 55, 57, 58, 60, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72),
      new double[] {
        283, 310.75, 344.25, 376.25, 407.5, 435.25, 467.25, 496.25, 528.5, 566, 598, 621.5, 660,
        688.25, 719, 752.5, 789.75, 806.25, 849, 880.5, 914.25, 932, 970, 1011, 1032.5, 1055, 1103,
        1128.75, 1155.75, 1184.5, 1219, 1242.75, 1293.25, 1320, 1347.75, 1376.75, 1406.5, 1437.75,
        1470.5, 1505, 1541.25, 1579.25, 1616.75, 1650, 1684.75, 1721, 1758.25, 1797.25, 1838.25,
        1881.25, 1926.5, 1974, 2021.75, 2065, 2110, 2156.75, 2205.75, 2257.5, 2311.75, 2369,
        2409.25, 2461.5, 2516.25, 2573.5, 2633.75, 2697, 2763.75, 2813.25, 2875.5, 2941.25, 3010,
        3082.25
      }),

  /** TDMA: 91 groups of one step, each with its middle as the standard frequency. */
  PHASE_2(
      "Phase 2",
      Set.of(),
      IntStream.rangeClosed(9, 99).mapToDouble(step -> step * ToneGrid.STEP_HERTZ).toArray());

  /** Where the first group of either grid begins. */
  public static final Frequency LOWEST = new Frequency(265.625);

  /** Where the last group of either grid ends. */
  public static final Frequency HIGHEST = new Frequency(3109.375);

  /** No group is wider than this. */
  public static final Frequency WIDEST_GROUP = new Frequency(62.5);

  private static final double STEP_HERTZ = 31.25;

  /**
   * One group of a grid.
   *
   * @param number counted from 1, as in the makers' tables
   * @param from its lowest tone
   * @param to where the next group begins
   */
  public record GridGroup(int number, Frequency from, Frequency to, Frequency standard) {
    public boolean holds(Frequency tone) {
      return tone.compareTo(from) >= 0 && tone.compareTo(to) < 0;
    }
  }

  private final String title;
  private final GridGroup[] groupAtStep;

  ToneGrid(String title, Set<Integer> wide, double[] standards) {
    this.title = title;
    groupAtStep = new GridGroup[standards.length + wide.size()];
    int step = 0;
    for (int number = 1; number <= standards.length; number++) {
      int next = step + (wide.contains(number) ? 2 : 1);
      var group =
          new GridGroup(number, edge(step), edge(next), new Frequency(standards[number - 1]));
      Arrays.fill(groupAtStep, step, next, group);
      step = next;
    }
  }

  /** {@code Phase 1}. */
  public String title() {
    return title;
  }

  /** Empty for a tone outside the grid. */
  public Optional<GridGroup> groupOf(Frequency tone) {
    double step = Math.floor((tone.hertz() - LOWEST.hertz()) / STEP_HERTZ);
    return step >= 0 && step < groupAtStep.length
        ? Optional.of(groupAtStep[(int) step])
        : Optional.empty();
  }

  /** What leaves the vocoder. A tone outside the grid is assumed not to leave it as a tone. */
  public Optional<Frequency> standardOf(Frequency tone) {
    return groupOf(tone).map(GridGroup::standard);
  }

  /** Whether both tones leave the vocoder as the same one. */
  public boolean merges(Frequency one, Frequency other) {
    return groupOf(one).filter(group -> group.holds(other)).isPresent();
  }

  private static Frequency edge(int step) {
    // The first group begins 8.5 steps above 0 Hz.
    return new Frequency((8.5 + step) * STEP_HERTZ);
  }
}
