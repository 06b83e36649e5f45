package org.tonebench.analysis.repair;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.text.EnglishText;

/**
 * The outcome of a repair.
 *
 * @param result the repaired system; empty where no repair was found
 * @param changes those that cost no pager come first
 * @param bound no repair touches fewer pagers
 * @param obstacles why there is no repair
 * @param notes what else was changed or should be looked at, a sentence each
 * @param sharedCodes codes that were parted, though they may have been shared on purpose
 * @param vocoded each address of the result on the vocoder that was asked for
 */
public record RepairPlan(
    Optional<EditableSystem> result,
    List<RepairChange> changes,
    long pagersTouched,
    long bound,
    List<RepairObstacle> obstacles,
    List<String> notes,
    List<SharedCode> sharedCodes,
    List<VocodedAddress> vocoded) {

  /**
   * One reason why there is no repair.
   *
   * @param locks the pagers and groups that are in the way, where unlocking could help
   * @param certain false where the search gave up, so that a repair may yet exist
   */
  public record RepairObstacle(String message, List<String> locks, boolean certain) {}

  static RepairPlan none(List<RepairObstacle> obstacles, long bound, List<SharedCode> shared) {
    return new RepairPlan(
        Optional.empty(), List.of(), 0, bound, obstacles, List.of(), shared, List.of());
  }

  /** Whether it is proved that no repair touches fewer pagers. */
  public boolean isOptimal() {
    return result.isPresent() && pagersTouched == bound;
  }

  /** The outcome in one sentence. */
  public String summary() {
    if (result.isEmpty()) {
      return obstacles.stream().anyMatch(RepairObstacle::certain)
          ? "No repair exists."
          : "No repair was found, though one may exist.";
    }
    if (pagersTouched == 0) {
      return changes.isEmpty()
          ? "There is no falsing to repair."
          : "No pager must be reprogrammed.";
    }
    return EnglishText.count(pagersTouched, "pager")
        + " must be reprogrammed"
        + (isOptimal()
            ? ", which is proved least."
            : ". That is the best found, and no repair touches fewer than " + bound + ".");
  }
}
