package org.tonebench.exchange.detector;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.TwoToneTiming;

/** Finds the timing for a tone set, whose lengths are the least that the detector accepts. */
record MinimumLengths(ToneSet set, SystemDraft draft) {
  /** Empty for the default. */
  String pairTiming() {
    Optional<Duration> first = length("atonelength");
    Optional<Duration> second = length("btonelength");
    Duration gap = length("gaplength").orElse(Duration.ZERO);
    TwoToneTiming usual = TwoToneTiming.DEFAULT;
    return choose(
        timing ->
            lasts(timing.first(), first)
                && lasts(timing.second(), second)
                && timing.gap().equals(gap),
        timing ->
            suffices(first, timing.first())
                && suffices(second, Durations.min(timing.first(), timing.second())),
        TwoToneTiming.unnamed(
            atLeast(usual.first(), first), gap, atLeast(usual.second(), second), usual.group()));
  }

  String longTiming() {
    Optional<Duration> length = length("longtonelength");
    TwoToneTiming usual = TwoToneTiming.DEFAULT;
    return choose(
        timing -> lasts(timing.group(), length),
        timing -> suffices(length, timing.group()),
        TwoToneTiming.unnamed(
            usual.first(), usual.gap(), usual.second(), atLeast(usual.group(), length)));
  }

  /**
   * The first catalog timing that TwoToneDetect would accept. One is preferred whose pager also
   * alerts on the shortest tones that TwoToneDetect does.
   */
  private String choose(
      Predicate<TwoToneTiming> detected,
      Predicate<TwoToneTiming> answering,
      TwoToneTiming otherwise) {
    List<TwoToneTiming> fitting =
        BuiltInCatalog.catalog().getTimings().stream()
            .map(ToneCharts::valueOf)
            .filter(detected)
            .toList();
    return fitting.stream()
        .filter(answering)
        .findFirst()
        .or(() -> fitting.stream().findFirst())
        .map(timing -> timing.equals(TwoToneTiming.DEFAULT) ? "" : timing.name())
        .orElseGet(() -> draft.define(set.place(), otherwise));
  }

  private Optional<Duration> length(String key) {
    try {
      return set.number(key).map(CellNumbers::time);
    } catch (Refusal refusal) {
      draft.note(ExchangeNote.warning(key + " was not read: " + refusal.reason()).at(set.place()));
      return Optional.empty();
    }
  }

  /** What a pager with these limits must hear of a tone. */
  static Duration needed(Duration sent, DecoderTolerances limits) {
    return Duration.ofMillis(Math.round(sent.toMillis() * limits.toneShare()));
  }

  private static boolean lasts(Duration sent, Optional<Duration> least) {
    return atLeast(sent, least).equals(sent);
  }

  private static boolean suffices(Optional<Duration> least, Duration sent) {
    return least
        .map(heard -> heard.compareTo(needed(sent, DecoderTolerances.DEFAULT)) >= 0)
        .orElse(true);
  }

  private static Duration atLeast(Duration usual, Optional<Duration> least) {
    return Durations.max(usual, least.orElse(usual));
  }
}
