package org.tonebench.dsl.checks;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.Durations;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.PagingSystem;

/** Checks that a file's own tone groups, plans and timings are complete. */
public class CatalogValidator extends TopicValidator {
  private static final Duration SHORTEST_TONE = Duration.ofMillis(50);
  private static final Duration LONGEST_TIME = Duration.ofSeconds(60);

  @Check
  public void checkToneGroups(PagingSystem file) {
    for (ToneGroup group : file.getToneGroups()) {
      if (!ToneCharts.isComplete(group)) {
        report(
            TextFinding.INCOMPLETE,
            ModelPlace.of(group),
            "a tone group has ten tones, for the digits 0 to 9; "
                + group.getName()
                + " has "
                + group.getTones().size());
      }
    }
  }

  @Check
  public void checkPlans(PagingSystem file) {
    for (CodePlan plan : file.getCodePlans()) {
      if (plan.getBlocks().isEmpty()) {
        report(
            TextFinding.INCOMPLETE,
            ModelPlace.of(plan),
            "plan " + plan.getName() + " needs a block, as in 'block 1 Mot1 Mot2'");
      }
      Set<String> digits = new HashSet<>();
      for (PlanBlock block : plan.getBlocks()) {
        ModelPlace digit = ModelPlace.of(block, CatalogPackage.Literals.PLAN_BLOCK__DIGIT);
        if (!String.valueOf(block.getDigit()).matches("[0-9A-Z]")) {
          report(
              TextFinding.BAD_VALUE,
              digit,
              "a block is named by its capcodes' first character, one digit or capital letter");
        } else if (!digits.add(block.getDigit())) {
          report(
              TextFinding.SET_TWICE,
              digit,
              "plan " + plan.getName() + " already has a block " + block.getDigit());
        }
      }
    }
  }

  @Check
  public void checkTimings(PagingSystem file) {
    for (ToneTiming timing : file.getTimings()) {
      if (!ToneCharts.isComplete(timing)) {
        report(
            TextFinding.INCOMPLETE,
            ModelPlace.of(timing),
            "timing "
                + timing.getName()
                + " needs both tones' lengths, as in 'first 1 s second 3 s'");
      }
      for (EAttribute time : CatalogPackage.Literals.TONE_TIMING.getEAttributes()) {
        atMost(LONGEST_TIME, timing, time);
        if (time != CatalogPackage.Literals.TONE_TIMING__GAP
            && timing.eGet(time) instanceof Duration length
            && length.compareTo(SHORTEST_TONE) < 0) {
          report(
              TextFinding.BAD_VALUE,
              ModelPlace.of(timing, time),
              "a tone lasts at least "
                  + Durations.text(SHORTEST_TONE)
                  + ", not "
                  + Durations.text(length));
        }
      }
    }
  }
}
