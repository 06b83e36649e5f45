package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;

/**
 * One stage. The equipment is set and the dispatchers are told at its start, together. Then its
 * pagers are visited, in any order. The next stage starts when all of them are done.
 *
 * @param number from 1
 * @param paths a line for each radio path that changes
 * @param findings what the checks find in it that neither version has; for the stage after the last
 *     pager, the errors of the new version
 * @param system builds the stage as it was checked, with its pagers in both states
 */
public record CutOverStage(
    int number,
    List<String> paths,
    List<EncoderStep> encoders,
    List<DispatchOrder> dispatch,
    List<PagerVisit> visits,
    List<ReachGap> outOfReach,
    List<FalseAlert> falseAlerts,
    List<Finding> findings,
    Supplier<ResolvedSystem> system) {

  /**
   * A pager that a page for it does not alert during the stage.
   *
   * @param target what is paged: the pager itself, or one of its groups
   * @param programming the one with which it misses the page; empty where it is not visited
   * @param when as in "from its visit until Desk is set in stage 2"
   */
  public record ReachGap(
      String pager, String target, Optional<SystemVersion> programming, String when, String cause) {
    public String text() {
      return pager
          + (target.equals(pager) ? " is out of reach" : " misses the pages for " + target)
          + " "
          + when
          + ": "
          + cause;
    }
  }

  /**
   * A pager that another's page alerts during the stage.
   *
   * @param programming the one with which it alerts; empty where it is not visited
   */
  public record FalseAlert(String target, String pager, Optional<SystemVersion> programming) {
    public String text() {
      return "paging " + target + " also alerts " + pager + " " + when();
    }

    public String when() {
      return programming
          .map(version -> version == SystemVersion.OLD ? "until its visit" : "after its visit")
          .orElse("throughout the stage");
    }
  }

  /** How many units are handled. */
  public int pagerCount() {
    return visits.stream().mapToInt(PagerVisit::count).sum();
  }

  /** Whether everybody is in reach, nobody is woken wrongly, and the checks find no error. */
  public boolean isSafe() {
    return outOfReach.isEmpty()
        && falseAlerts.isEmpty()
        && findings.stream().noneMatch(Finding::isError);
  }

  /** Its work in a few words. */
  public String title() {
    List<String> parts = new ArrayList<>();
    if (!paths.isEmpty()) {
      parts.add("change the radio path");
    }
    encoders.stream()
        .collect(
            Collectors.groupingBy(
                step -> step.instruction(""), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            alike ->
                parts.add(
                    alike
                        .get(0)
                        .instruction(
                            EnglishText.and(
                                alike.stream().map(step -> step.encoder().name()).toList()))));
    if (!dispatch.isEmpty()) {
      parts.add("tell the dispatchers");
    }
    if (!visits.isEmpty()) {
      parts.add("visit " + EnglishText.count(pagerCount(), "pager"));
    }
    return parts.isEmpty() ? "nothing is left to do" : EnglishText.and(parts);
  }
}
