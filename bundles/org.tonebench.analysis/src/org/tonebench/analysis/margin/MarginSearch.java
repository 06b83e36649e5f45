package org.tonebench.analysis.margin;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds how much of each disturbance one page bears. */
final class MarginSearch {
  /** Drift is searched in hundredths of a percent. */
  private static final int MOST_DRIFT = 2500;

  /** The index finds every pager within this many steps, however narrow its tolerance. */
  private static final int LEAST_REACH = 12;

  private static final int LOSS_STEP_MILLIS = 5;
  private static final int CLEAREST_DECIBELS = 40;
  private static final int NOISIEST_DECIBELS = -23;

  private final DisturbedPage page;

  MarginSearch(DisturbedPage page) {
    this.page = page;
  }

  /** The lesser of the limits upwards and downwards. */
  MarginLimit drift() {
    MarginLimit up = drift(1);
    MarginLimit down = drift(-1);
    boolean tie = down.reserve() == up.reserve() && !down.beyond().woke().isEmpty();
    return down.reserve() < up.reserve() || tie ? down : up;
  }

  MarginLimit loss() {
    IntFunction<PagingHarm> harm =
        step -> page.shortened(Duration.ofMillis((long) step * LOSS_STEP_MILLIS));
    int steps = lastHarmless(harm, (int) (page.length().toMillis() / LOSS_STEP_MILLIS));
    return new MarginLimit(
        MarginKind.LOSS, steps * LOSS_STEP_MILLIS / 1000.0, harm.apply(steps + 1));
  }

  MarginLimit noise() {
    double power = page.power();
    Map<Integer, PagingHarm> tried = new HashMap<>();
    IntFunction<PagingHarm> harm =
        step ->
            tried.computeIfAbsent(
                step, key -> page.inNoise(power / Math.pow(10, (CLEAREST_DECIBELS - step) / 10.0)));
    int steps = lastHarmless(harm, CLEAREST_DECIBELS - NOISIEST_DECIBELS);
    return new MarginLimit(MarginKind.NOISE, CLEAREST_DECIBELS - steps, harm.apply(steps + 1));
  }

  /**
   * Whether the page could have less reserve than this in drift or loss. It takes a few trials,
   * where finding the limits takes dozens.
   */
  boolean mayBearLess(double reserve) {
    int drift =
        (int) Math.min(MOST_DRIFT, Math.ceil(reserve / MarginKind.DRIFT.reserve(0.01) - 1e-6));
    long lost = Math.round(Math.min(60, reserve / MarginKind.LOSS.reserve(1)) * 1000);
    return !page.shortened(Duration.ofMillis(lost)).isNone()
        || IntStream.of(1, -1)
            .anyMatch(
                sign ->
                    !page.drifted(sign * drift / 100.0).isNone()
                        || firstStranger(sign, drift).isPresent());
  }

  private MarginLimit drift(int sign) {
    IntFunction<PagingHarm> harm = step -> page.drifted(sign * step / 100.0);
    int last = lastHarmless(harm, MOST_DRIFT);
    int steps = page.isTonal() ? firstStranger(sign, last).orElse(last + 1) - 1 : last;
    return new MarginLimit(MarginKind.DRIFT, sign * steps / 100.0, harm.apply(steps + 1));
  }

  /** Tones can drift into a stranger's window and out again, which halving would step over. */
  private OptionalInt firstStranger(int sign, int most) {
    int span = 2 * Math.max(LEAST_REACH, (int) (100 * page.indexReach()));
    for (int from = 0; from < most; from += span) {
      int to = Math.min(most, from + span);
      if (page.nearsStranger(sign * (from + to) / 200.0, (to - from) / 200.0)) {
        OptionalInt found =
            IntStream.rangeClosed(from + 1, to)
                .filter(step -> !page.drifted(sign * step / 100.0).isNone())
                .findFirst();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return OptionalInt.empty();
  }

  /** By halving, where step 0 is taken to do no harm. */
  private static int lastHarmless(IntFunction<PagingHarm> harm, int most) {
    int good = 0;
    int bad = most + 1;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (harm.apply(middle).isNone()) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
