package org.tonebench.analysis.repair.solver;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How long a search may go on, and whether its user still wants it. */
public final class SearchBudget {
  private final long start = System.nanoTime();
  private final Duration limit;
  private final BooleanSupplier cancelled;

  public SearchBudget(Duration limit, BooleanSupplier cancelled) {
    this.limit = limit;
    this.cancelled = cancelled;
  }

  /**
   * Whether the time is up.
   *
   * @throws CancellationException if the search was cancelled
   */
  public boolean isSpent() {
    stopIfCancelled();
    return Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0;
  }

  public void stopIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
