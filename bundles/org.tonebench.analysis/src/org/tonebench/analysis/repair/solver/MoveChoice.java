package org.tonebench.analysis.repair.solver;

import java.util.List;
import java.util.Set;

/**
 * Which codes to change.
 *
 * @param bound no choice that meets the rules touches fewer pagers
 * @param deadlocks each is a set of locked codes that cannot all stay; an empty set where no
 *     unlocking would help
 * @param decided false where time ran out before any choice was found
 */
public record MoveChoice(
    Set<Integer> moved, long bound, List<List<Integer>> deadlocks, boolean decided) {
  public boolean exists() {
    return decided && deadlocks.isEmpty();
  }
}
