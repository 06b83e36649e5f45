package org.tonebench.exchange.recording;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/** Finds the timing of a tone page that was heard once or more. */
record HeardTiming(List<Frequency> tones, List<RecordedPage> pages) {
  private static final int STEP_MILLIS = 10;

  /**
   * The catalog's nearest timing whose pager answers every one of the pages, else their own; empty
   * for the default.
   */
  String name(Function<TwoToneTiming, String> declared) {
    PagerCode first = pages.get(0).heard().page().code();
    TwoToneTiming heard = ((TimedCode) first).timing();
    return BuiltInCatalog.catalog().getTimings().stream()
        .map(ToneCharts::valueOf)
        .filter(this::answers)
        .min(Comparator.comparingLong(timing -> millisBetween(timing, heard)))
        .map(timing -> timing.equals(TwoToneTiming.DEFAULT) ? "" : timing.name())
        .orElseGet(
            () ->
                declared.apply(
                    TwoToneTiming.unnamed(
                        rounded(heard.first()),
                        rounded(heard.gap()),
                        rounded(heard.second()),
                        rounded(heard.group()))));
  }

  private boolean answers(TwoToneTiming timing) {
    PagerCode code = TimedCode.of(tones, timing);
    return pages.stream()
        .allMatch(page -> code.answers(page.reception(), DecoderTolerances.DEFAULT));
  }

  private long millisBetween(TwoToneTiming one, TwoToneTiming other) {
    List<Function<TwoToneTiming, Duration>> parts =
        tones.size() == 1
            ? List.of(TwoToneTiming::group)
            : List.of(TwoToneTiming::first, TwoToneTiming::gap, TwoToneTiming::second);
    return parts.stream()
        .mapToLong(part -> part.apply(one).minus(part.apply(other)).abs().toMillis())
        .sum();
  }

  private static Duration rounded(Duration time) {
    return Duration.ofMillis(Math.round(time.toMillis() / (double) STEP_MILLIS) * STEP_MILLIS);
  }
}
