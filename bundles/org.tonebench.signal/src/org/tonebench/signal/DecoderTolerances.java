package org.tonebench.signal;

import java.time.Duration;
import java.util.Optional;

/**
 * The limits of a simulated pager's decoder. Makers do not publish theirs, so the defaults are
 * assumptions that a pager or a system may override.
 *
 * @param tolerance how far off a tone may be
 * @param toneShare the share of a tone's time, from 0 to 1, for which the pager must hear it
 * @param gapSlack how much longer than its timing's gap the pager waits for the second tone
 * @param grid the vocoder's groups, where the pager decodes by them and not by its tolerance
 */
public record DecoderTolerances(
    Tolerance tolerance, double toneShare, Duration gapSlack, Optional<ToneGrid> grid) {
  public static final DecoderTolerances DEFAULT =
      new DecoderTolerances(Tolerance.DEFAULT, 0.6, Duration.ofMillis(300));

  public DecoderTolerances(Tolerance tolerance, double toneShare, Duration gapSlack) {
    this(tolerance, toneShare, gapSlack, Optional.empty());
  }

  public DecoderTolerances withTolerance(Tolerance other) {
    return new DecoderTolerances(other, toneShare, gapSlack, grid);
  }

  public DecoderTolerances withGrid(Optional<ToneGrid> other) {
    return other.equals(grid) ? this : new DecoderTolerances(tolerance, toneShare, gapSlack, other);
  }

  /** Whether a pager that is set to one tone takes another for it. */
  public boolean accepts(Frequency tuned, Frequency heard) {
    return grid.isPresent() ? grid.get().merges(tuned, heard) : tolerance.accepts(tuned, heard);
  }
}
