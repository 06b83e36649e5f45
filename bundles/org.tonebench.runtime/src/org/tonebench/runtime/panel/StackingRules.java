package org.tonebench.runtime.panel;

import java.time.Duration;
import java.util.List;

/**
 * What the analysis of the whole system found about pages that follow each other on an encoder.
 *
 * @param safeGap a silence that no pager on the frequency bears within its code
 * @param allPairsTried whether {@code riskyOrders} holds every pair that falses at the stack gap
 */
public record StackingRules(Duration safeGap, boolean allPairsTried, List<RiskyOrder> riskyOrders) {
  /**
   * At the stack gap, a button of the first list followed by one of the second wakes a stranger.
   */
  public record RiskyOrder(List<String> firsts, List<String> seconds) {}

  /**
   * Whether the analysis has shown that these two page buttons wake nobody else at the stack gap.
   */
  public boolean clears(String first, String second) {
    return allPairsTried
        && !first.equals(second)
        && riskyOrders.stream()
            .noneMatch(order -> order.firsts().contains(first) && order.seconds().contains(second));
  }
}
