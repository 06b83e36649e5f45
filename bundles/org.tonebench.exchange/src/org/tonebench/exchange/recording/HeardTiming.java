package org.tonebench.exchange.recording;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.chart.Charts;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Timing;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.timeline.Sighting;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Finds the timing of a tone page that was heard once or more. */
record HeardTiming(List<Frequency> tones, List<Sighting> pages) {
  private static final int STEP_MILLIS = 10;

  /**
   * The catalog's nearest timing whose pager answers every one of the pages, else their own; empty
   * for the default.
   */
  String name(Function<Timing, String> declared) {
    Code first = pages.get(0).heard().page().code();
    Timing heard =
        first instanceof TwoToneCode pair ? pair.timing() : ((LongToneCode) first).timing();
    return BuiltIn.catalog().getTimings().stream()
        .map(Charts::valueOf)
        .filter(this::answers)
        .min(Comparator.comparingLong(timing -> millisBetween(timing, heard)))
        .map(timing -> timing.equals(Timing.DEFAULT) ? "" : timing.name())
        .orElseGet(
            () ->
                declared.apply(
                    Timing.unnamed(
                        rounded(heard.first()),
                        rounded(heard.gap()),
                        rounded(heard.second()),
                        rounded(heard.group()))));
  }

  private boolean answers(Timing timing) {
    Code code =
        tones.size() == 1
            ? new LongToneCode(tones.get(0), timing)
            : new TwoToneCode(tones.get(0), tones.get(1), timing);
    return pages.stream().allMatch(page -> code.answers(page.reception(), Acceptance.DEFAULT));
  }

  private long millisBetween(Timing one, Timing other) {
    List<Function<Timing, Duration>> parts =
        tones.size() == 1
            ? List.of(Timing::group)
            : List.of(Timing::first, Timing::gap, Timing::second);
    return parts.stream()
        .mapToLong(part -> part.apply(one).minus(part.apply(other)).abs().toMillis())
        .sum();
  }

  private static Duration rounded(Duration time) {
    return Duration.ofMillis(Math.round(time.toMillis() / (double) STEP_MILLIS) * STEP_MILLIS);
  }
}
