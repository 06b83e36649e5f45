package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Severity;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.VocoderKind;

/**
 * Pagers outside a stack that alert where one of its pages follows another.
 *
 * @param pageRun the shortest run of the stack's pages that alerts them, with the gap at which it
 *     does
 * @param widened whether they alert only when their tolerance is widened by the safety margin
 * @param removedGap the stack's gap, where they alert only without it
 */
public record StackConflict(
    StackedPages pageRun,
    boolean widened,
    Optional<Duration> removedGap,
    List<MonitoredAddress> woken) {
  StackConflict removing(Duration gap) {
    return new StackConflict(pageRun, widened, Optional.of(gap), woken);
  }

  public FalsingFinding kind() {
    return widened || removedGap.isPresent()
        ? FalsingFinding.STACK_RISK
        : FalsingFinding.STACK_FALSING;
  }

  /** It is only a warning where it depends on the phase of a vocoder, and that is not named. */
  public Severity severity() {
    return kind() == FalsingFinding.STACK_FALSING && needsVocoder()
        ? VocoderEffect.severityOn(pageRun.channel())
        : kind().severity();
  }

  private boolean needsVocoder() {
    MonitoredAddress first = woken.get(0);
    return pageRun.path().hasVocoder()
        && !first
            .rule()
            .answers(
                pageRun.withPath(pageRun.path().withVocoder(VocoderKind.NONE)).heard(),
                first.limits().withGrid(Optional.empty()));
  }

  /** The stack, those who are woken, then the entries that wake them. */
  public List<String> subjects() {
    return Stream.of(
            List.of(pageRun.owner()),
            PagerPopulation.names(woken),
            groups(),
            pageRun.declaredEntries())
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
    return pageRun.title()
        + (kind() == FalsingFinding.STACK_FALSING ? " also alerts " : " would also alert ")
        + EnglishText.and(PagerPopulation.names(woken))
        + (groups().isEmpty() ? "" : " (through " + EnglishText.and(groups()) + ")")
        + removedGap
            .map(gap -> " if its gap of " + Durations.text(gap) + " were removed")
            .orElse("")
        + (widened
            ? " at "
                + Decimals.text(PagerPopulation.MARGIN, 0, 1)
                + " times the tolerance of "
                + monitored.limits().tolerance()
            : "")
        + (kind() == FalsingFinding.STACK_FALSING && needsVocoder()
            ? " behind the " + pageRun.path().vocoder().title() + " vocoder"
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

  private List<String> groups() {
    return woken.stream().flatMap(monitored -> monitored.group().stream()).distinct().toList();
  }

  private List<String> entries() {
    return pageRun.pages().stream().map(step -> step.address().name()).toList();
  }
}
