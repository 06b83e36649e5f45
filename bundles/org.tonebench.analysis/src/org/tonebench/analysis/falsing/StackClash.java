package org.tonebench.analysis.falsing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.Audience;
import org.tonebench.devices.Watch;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Frequency;

/**
 * Pagers outside a stack that answer where its pages meet.
 *
 * @param joint the fewest pages that do it, at the gap that does it
 * @param widened whether it takes the safety margin on their tolerance
 */
public record StackClash(StackRun joint, boolean widened, List<Watch> woken) {
  public FalsingFinding kind() {
    return widened || isGapRemoved() ? FalsingFinding.STACK_RISK : FalsingFinding.STACK_FALSING;
  }

  /** The stack, those who are woken, then the entries that wake them. */
  public List<String> subjects() {
    return Stream.of(List.of(joint.stack().name()), Audience.names(woken), groups(), entries())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  public String message() {
    Watch watch = woken.get(0);
    List<String> tones =
        watch.code().tones().size() > 2
            ? List.of()
            : watch.code().tones().stream().map(this::heardFor).distinct().toList();
    return "stack "
        + joint.stack().name()
        + joint.unit().map(unit -> ", as " + unit.name() + " sends it,").orElse("")
        + (kind() == FalsingFinding.STACK_FALSING ? " also alerts " : " would also alert ")
        + Words.and(Audience.names(woken))
        + (groups().isEmpty() ? "" : " (through " + Words.and(groups()) + ")")
        + (isGapRemoved()
            ? " if its gap of " + Durations.text(joint.stack().gap()) + " were removed"
            : "")
        + (widened
            ? " at "
                + Decimals.text(Audience.MARGIN, 0, 1)
                + " times the tolerance of "
                + watch.limits().tolerance()
            : "")
        + ": "
        + how()
        + watch.text()
        + (tones.isEmpty() ? "" : " (" + String.join(", then ", tones) + ")");
  }

  private String how() {
    List<String> entries = entries();
    if (entries.size() == 1) {
      return entries.get(0) + "'s page goes out with the guard of the stack's first, and makes ";
    }
    return (entries.size() == 2
            ? "the end of " + entries.get(0) + "'s page and the start of " + entries.get(1) + "'s"
            : "the pages of " + Words.and(entries))
        + (joint.gap().isZero() ? ", with no gap," : ", " + Durations.text(joint.gap()) + " apart,")
        + " make ";
  }

  private String heardFor(Frequency own) {
    Frequency heard =
        joint.steps().stream()
            .flatMap(step -> step.code().tones().stream())
            .min(Comparator.comparingDouble(own::percentFrom))
            .orElse(own);
    return heard.equals(own) ? own.toString() : ClashText.distance(heard, own);
  }

  private boolean isGapRemoved() {
    return !joint.gap().equals(joint.stack().gap());
  }

  private List<String> groups() {
    return woken.stream().flatMap(watch -> watch.group().stream()).distinct().toList();
  }

  private List<String> entries() {
    return joint.steps().stream().map(step -> step.destination().name()).toList();
  }
}
