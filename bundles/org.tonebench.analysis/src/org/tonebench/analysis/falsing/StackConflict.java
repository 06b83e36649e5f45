package org.tonebench.analysis.falsing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.Frequency;

/**
 * Pagers outside a stack that alert where one of its pages follows another.
 *
 * @param pageRun the shortest run of the stack's pages that alerts them, with the gap at which it
 *     does
 * @param widened whether they alert only when their tolerance is widened by the safety margin
 */
public record StackConflict(StackedPages pageRun, boolean widened, List<MonitoredAddress> woken) {
  public FalsingFinding kind() {
    return widened || isGapRemoved() ? FalsingFinding.STACK_RISK : FalsingFinding.STACK_FALSING;
  }

  /** The stack, those who are woken, then the entries that wake them. */
  public List<String> subjects() {
    return Stream.of(
            List.of(pageRun.stack().name()), PagerPopulation.names(woken), groups(), entries())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  public String message() {
    MonitoredAddress monitored = woken.get(0);
    List<String> tones =
        monitored.code().tones().size() > 2
            ? List.of()
            : monitored.code().tones().stream().map(this::heardFor).distinct().toList();
    return "stack "
        + pageRun.stack().name()
        + pageRun.encoder().map(encoder -> ", as " + encoder.name() + " sends it,").orElse("")
        + (kind() == FalsingFinding.STACK_FALSING ? " also alerts " : " would also alert ")
        + EnglishText.and(PagerPopulation.names(woken))
        + (groups().isEmpty() ? "" : " (through " + EnglishText.and(groups()) + ")")
        + (isGapRemoved()
            ? " if its gap of " + Durations.text(pageRun.stack().gap()) + " were removed"
            : "")
        + (widened
            ? " at "
                + Decimals.text(PagerPopulation.MARGIN, 0, 1)
                + " times the tolerance of "
                + monitored.limits().tolerance()
            : "")
        + ": "
        + how()
        + monitored.text()
        + (tones.isEmpty() ? "" : " (" + String.join(", then ", tones) + ")");
  }

  private String how() {
    List<String> entries = entries();
    if (entries.size() == 1) {
      return entries.get(0) + "'s page goes out with the guard of the stack's first, and makes ";
    }
    return (entries.size() == 2
            ? "the end of " + entries.get(0) + "'s page and the start of " + entries.get(1) + "'s"
            : "the pages of " + EnglishText.and(entries))
        + (pageRun.gap().isZero()
            ? ", with no gap,"
            : ", " + Durations.text(pageRun.gap()) + " apart,")
        + " make ";
  }

  private String heardFor(Frequency own) {
    Frequency heard =
        pageRun.pages().stream()
            .flatMap(step -> step.code().tones().stream())
            .min(Comparator.comparingDouble(own::percentFrom))
            .orElse(own);
    return heard.equals(own) ? own.toString() : ConflictText.distance(heard, own);
  }

  private boolean isGapRemoved() {
    return !pageRun.gap().equals(pageRun.stack().gap());
  }

  private List<String> groups() {
    return woken.stream().flatMap(monitored -> monitored.group().stream()).distinct().toList();
  }

  private List<String> entries() {
    return pageRun.pages().stream().map(step -> step.address().name()).toList();
  }
}
