package org.tonebench.analysis.load;

import java.time.Duration;
import java.util.Arrays;
import org.tonebench.base.Durations;

/**
 * How long pages wait, from the call until the transmitter keys up for them.
 *
 * @param share of the pages that wait at all
 * @param margin half the width of the mean's 95 % confidence interval
 */
public record WaitingTimes(double share, Duration mean, Duration margin, Duration percentile95) {
  /** One wait is much like the next, so the margin comes from the means of long batches. */
  private static final int BATCHES = 20;

  /** Student's t at 95 %, for one degree of freedom fewer than there are batches. */
  private static final double STUDENT_T = 2.093;

  /** From the waits in seconds, in the order of the calls; sorts them. */
  static WaitingTimes of(double[] seconds) {
    int size = seconds.length / BATCHES;
    double mean = Arrays.stream(seconds).average().orElseThrow();
    double squares = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
      double deviation =
          Arrays.stream(seconds, batch * size, (batch + 1) * size).average().orElseThrow() - mean;
      squares += deviation * deviation;
    }
    long waited = Arrays.stream(seconds).filter(wait -> wait > 0).count();
    Arrays.sort(seconds);
    return new WaitingTimes(
        (double) waited / seconds.length,
        Durations.ofSeconds(mean),
        Durations.ofSeconds(STUDENT_T * Math.sqrt(squares / (BATCHES - 1) / BATCHES)),
        Durations.ofSeconds(seconds[(int) Math.ceil(0.95 * seconds.length) - 1]));
  }
}
