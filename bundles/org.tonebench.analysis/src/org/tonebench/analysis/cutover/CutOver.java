package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;

/**
 * The work that takes an installed system to its next version, in an order that keeps everybody in
 * reach where one is found. The work order, {@code diff} and the workbench all show this.
 *
 * @param stages none where there is no work
 */
public record CutOver(
    ResolvedSystem old,
    ResolvedSystem now,
    SystemComparison comparison,
    List<CutOverStage> stages) {

  public static CutOver between(ResolvedSystem old, ResolvedSystem now) {
    return new CutOver(
        old,
        now,
        SystemComparison.between(old, now),
        StageSequence.of(new MatchedVersions(old, now)));
  }

  public boolean keepsAllInReach() {
    return stages.stream().allMatch(stage -> stage.outOfReach().isEmpty());
  }

  public boolean isSafe() {
    return stages.stream().allMatch(CutOverStage::isSafe);
  }

  /** How many units are handled. */
  public int pagerCount() {
    return stages.stream().mapToInt(CutOverStage::pagerCount).sum();
  }

  /** What the checks of the stages come to, in whole sentences. */
  public String verdict() {
    if (stages.isEmpty()) {
      return "No pager, encoder or page changes.";
    }
    if (isSafe()) {
      return "In this order nobody is out of reach, and the work adds no false alert.";
    }
    List<String> sentences = new ArrayList<>();
    if (!keepsAllInReach()) {
      List<String> pagers =
          stages.stream()
              .flatMap(stage -> stage.outOfReach().stream())
              .map(CutOverStage.ReachGap::pager)
              .distinct()
              .toList();
      sentences.add(
          "No order was found that keeps everybody in reach: "
              + EnglishText.and(pagers)
              + (pagers.size() == 1 ? " misses" : " miss")
              + " pages in "
              + where(stage -> !stage.outOfReach().isEmpty())
              + ".");
    }
    if (stages.stream().anyMatch(stage -> !stage.falseAlerts().isEmpty())) {
      sentences.add(
          (keepsAllInReach() ? "Everybody stays in reach, but some" : "Some")
              + " pages also alert other pagers in "
              + where(stage -> !stage.falseAlerts().isEmpty())
              + ".");
    }
    Predicate<CutOverStage> faulty =
        stage ->
            stage.falseAlerts().isEmpty() && stage.findings().stream().anyMatch(Finding::isError);
    if (stages.stream().anyMatch(faulty)) {
      sentences.add("The checks find errors in " + where(faulty) + ".");
    }
    return String.join(" ", sentences);
  }

  private String where(Predicate<CutOverStage> which) {
    List<String> numbers =
        stages.stream().filter(which).map(stage -> String.valueOf(stage.number())).toList();
    return (numbers.size() == 1 ? "stage " : "stages ") + EnglishText.and(numbers);
  }

  /** The stages for a person, line by line; none where there is no work. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (CutOverStage stage : stages) {
      lines.add("Stage " + stage.number() + ": " + stage.title());
      details(stage).forEach(detail -> lines.add("  " + detail));
    }
    if (!stages.isEmpty()) {
      lines.add(verdict());
    }
    return lines;
  }

  /** A line for each thing to do in a stage, and for each thing that is wrong in it. */
  public static List<String> details(CutOverStage stage) {
    List<String> lines = new ArrayList<>();
    stage.paths().forEach(path -> lines.add("radio path of " + path));
    for (EncoderStep step : stage.encoders()) {
      lines.add(step.instruction());
      // The comparison has the lines of a direct step already.
      step.details().stream()
          .filter(line -> !step.isDirect() || !step.changes().summary().contains(line))
          .forEach(line -> lines.add("  " + line));
    }
    stage.dispatch().forEach(order -> lines.add(text(order)));
    for (PagerVisit visit : stage.visits()) {
      List<String> particulars = visit.latest().particulars();
      lines.add(
          visit.action().word()
              + " "
              + (visit.count() == visit.latest().count() ? "" : visit.count() + " of ")
              + visit.latest().name()
              + (particulars.isEmpty() ? "" : " (" + String.join(", ", particulars) + ")"));
    }
    stage.outOfReach().forEach(gap -> lines.add("caution: " + gap.text()));
    stage.falseAlerts().forEach(alert -> lines.add("caution: " + alert.text()));
    stage
        .findings()
        .forEach(
            finding ->
                lines.add(
                    finding.severity().word()
                        + ": "
                        + finding.message()
                        + " ["
                        + finding.kind().code()
                        + "]"));
    return lines;
  }

  private static String text(DispatchOrder order) {
    return "for "
        + order.name()
        + ", "
        + order.action().instruction()
        + (order.pages().isEmpty() ? "" : ": ")
        + order.pages().stream()
            .map(
                page ->
                    page.text()
                        + (order.spansChannels() ? " on " + page.tuning() : "")
                        + (page.keys().isEmpty() ? "" : " (dial " + page.dialling() + ")"))
            .collect(Collectors.joining("; "));
  }
}
