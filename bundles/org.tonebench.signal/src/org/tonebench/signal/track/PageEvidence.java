package org.tonebench.signal.track;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What speaks against some tones being a page, in points. One small fault is common on the air, and
 * several together are the mark of music, a horn or a whine.
 */
public final class PageEvidence {
  /** With this many points, the tones are no page. */
  private static final int REFUSED = 3;

  private static final int MARKED = 2;

  /** A code that the system holds is unlikely to come by chance, and may have this many more. */
  private static final int OWN_ALLOWANCE = 2;

  private static final double SOME_COMPANION = 0.008;
  private static final double STRONG_COMPANION = 0.08;
  private static final double STRONG_OCTAVE = 0.06;
  private static final double SOME_SWAY = 3;
  private static final double STRONG_SWAY = 8;
  private static final double SOME_WANDER = 0.0012;
  private static final double SAME_COMPANION_HERTZ = 20;
  private static final double SOMEWHAT_FAINT = -24;

  private final Map<PageDoubt, Integer> points = new EnumMap<>(PageDoubt.class);
  private boolean own;
  private int total;
  private int credit;

  PageEvidence(List<MeasuredTone> tones, LoudnessScale loudness) {
    double level = 0;
    for (MeasuredTone tone : tones) {
      level = Math.max(level, tone.level());
    }
    add(PageDoubt.FAINT, loudness.isFaint(level) ? 2 : loudness.of(level) < SOMEWHAT_FAINT ? 1 : 0);
    int impure = judge(tones, tone -> tone.timbre().companion(), SOME_COMPANION, STRONG_COMPANION);
    add(PageDoubt.IMPURE, impure > 1 && hasOneCompanion(tones) ? 1 : impure);
    add(
        PageDoubt.IMPURE,
        Math.min(1, judge(tones, tone -> tone.timbre().octave(), STRONG_OCTAVE, 9)));
    add(PageDoubt.UNSTEADY, judge(tones, tone -> tone.timbre().sway(), SOME_SWAY, STRONG_SWAY));
    if (tones.size() <= 2) {
      add(PageDoubt.UNSTEADY, judge(tones, MeasuredTone::wander, SOME_WANDER, 1));
    }
  }

  /** Counts {@code more} points against the page. */
  public PageEvidence add(PageDoubt doubt, int more) {
    if (more > 0) {
      points.put(doubt, points(doubt) + more);
      total += more;
    }
    return this;
  }

  /** Says whether the tones are a code that the listener expects. */
  public PageEvidence own(boolean expected) {
    own = expected;
    return this;
  }

  /**
   * Says that the tones keep an encoder's time more exactly than chance would, which outweighs some
   * points.
   */
  public PageEvidence timed(int outweighed) {
    credit = outweighed;
    return this;
  }

  public int points(PageDoubt doubt) {
    return points.getOrDefault(doubt, 0);
  }

  public int points() {
    return total - credit;
  }

  /** Whether the tones may be reported as a page. */
  public boolean suffices() {
    return points() < REFUSED + (own ? OWN_ALLOWANCE : 0);
  }

  /** What to tell the user. */
  public List<PageDoubt> doubts() {
    return points() >= MARKED ? List.copyOf(points.keySet()) : List.of();
  }

  /** Up to two points for each of one or two tones; more tones count as two of their median. */
  private static int judge(
      List<MeasuredTone> tones, ToDoubleFunction<MeasuredTone> fault, double some, double strong) {
    int[] each = new int[tones.size()];
    for (int at = 0; at < each.length; at++) {
      double value = fault.applyAsDouble(tones.get(at));
      each[at] = value > strong ? 2 : value > some ? 1 : 0;
    }
    Arrays.sort(each);
    return each.length == 1 ? each[0] : each[(each.length - 1) / 2] + each[each.length / 2];
  }

  /** A companion that stays while the page's tones change is a whine behind the page. */
  private static boolean hasOneCompanion(List<MeasuredTone> tones) {
    var hertz =
        tones.stream()
            .filter(tone -> tone.timbre().companion() > SOME_COMPANION)
            .mapToDouble(tone -> tone.timbre().companionHertz())
            .summaryStatistics();
    return hertz.getCount() > 1 && hertz.getMax() - hertz.getMin() < SAME_COMPANION_HERTZ;
  }
}
