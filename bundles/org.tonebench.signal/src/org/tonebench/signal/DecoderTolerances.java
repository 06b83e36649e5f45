package org.tonebench.signal;

import java.time.Duration;

/**
 * The limits of a simulated pager's decoder. Makers do not publish theirs, so the defaults are
 * assumptions that a pager or a system may override.
 *
 * @param tolerance how far off a tone may be
 * @param toneShare the share of a tone's time, from 0 to 1, for which the pager must hear it
 * @param gapSlack how much longer than its timing's gap the pager waits for the second tone
 */
public record DecoderTolerances(Tolerance tolerance, double toneShare, Duration gapSlack) {
  public static final DecoderTolerances DEFAULT =
      new DecoderTolerances(Tolerance.DEFAULT, 0.6, Duration.ofMillis(300));

  public DecoderTolerances withTolerance(Tolerance other) {
    return new DecoderTolerances(other, toneShare, gapSlack);
  }
}
