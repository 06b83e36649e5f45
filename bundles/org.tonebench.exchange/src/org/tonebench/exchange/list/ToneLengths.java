package org.tonebench.exchange.list;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.signal.TwoToneTiming;

/** Finds the timing of a row that says how long its tones are sent. */
final class ToneLengths {
  /** No tone lasts this many seconds, so a bare number from here on counts milliseconds. */
  private static final double LEAST_MILLIS = 50;

  private ToneLengths() {}

  static Duration read(String cell) {
    boolean millis =
        CellNumbers.measure(cell, false)
            .filter(length -> length.unit().isEmpty() && length.value() >= LEAST_MILLIS)
            .isPresent();
    return CellNumbers.time(millis ? cell + " ms" : cell);
  }

  /**
   * The catalog's first timing with all of the row's lengths, or else one declared for them; empty
   * where the row gives none.
   */
  static Optional<String> timing(
      ListRow line, Function<ListField, Optional<Duration>> lengths, SystemDraft draft) {
    boolean half =
        line.value(ListField.TONE_A).isPresent() != line.value(ListField.TONE_B).isPresent();
    Optional<Duration> first = lengths.apply(ListField.A_LENGTH);
    Optional<Duration> second = lengths.apply(ListField.B_LENGTH);
    Optional<Duration> group = lengths.apply(ListField.LONG_LENGTH);
    if (first.isEmpty() && second.isEmpty() && group.isEmpty()) {
      return Optional.empty();
    }
    Optional<Duration> gap = lengths.apply(ListField.GAP);
    // Half of a pair is a long tone.
    UnaryOperator<TwoToneTiming> stated =
        base ->
            half
                ? TwoToneTiming.unnamed(
                    base.first(),
                    base.gap(),
                    base.second(),
                    group.or(() -> first).or(() -> second).orElse(base.group()))
                : TwoToneTiming.unnamed(
                    first.orElse(base.first()),
                    gap.orElse(base.gap()),
                    second.orElse(base.second()),
                    group.orElse(base.group()));
    return Optional.of(
        BuiltInCatalog.catalog().getTimings().stream()
            .map(ToneCharts::valueOf)
            .filter(timing -> lengthsOf(stated.apply(timing)).equals(lengthsOf(timing)))
            .findFirst()
            .map(timing -> timing.equals(TwoToneTiming.DEFAULT) ? "" : timing.name())
            .orElseGet(() -> draft.define(line.place(), stated.apply(TwoToneTiming.DEFAULT))));
  }

  private static List<Duration> lengthsOf(TwoToneTiming timing) {
    return List.of(timing.first(), timing.gap(), timing.second(), timing.group());
  }
}
