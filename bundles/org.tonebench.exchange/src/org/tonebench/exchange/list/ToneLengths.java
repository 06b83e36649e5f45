package org.tonebench.exchange.list;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tonebench.exchange.draft.Draft;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.Numbers;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.chart.Charts;
import org.tonebench.signal.Timing;

/** Finds the timing of a row that says how long its tones are sent. */
final class ToneLengths {
  /** No tone lasts this many seconds, so a bare number from here on counts milliseconds. */
  private static final double LEAST_MILLIS = 50;

  private ToneLengths() {}

  static Duration read(String cell) {
    boolean millis =
        Numbers.measure(cell, false)
            .filter(length -> length.unit().isEmpty() && length.value() >= LEAST_MILLIS)
            .isPresent();
    return Numbers.time(millis ? cell + " ms" : cell);
  }

  /**
   * The catalog's first timing with all of the row's lengths, or else one declared for them; empty
   * where the row gives none.
   */
  static Optional<String> timing(
      Line line, Function<Field, Optional<Duration>> lengths, Draft draft) {
    boolean half = line.value(Field.TONE_A).isPresent() != line.value(Field.TONE_B).isPresent();
    Optional<Duration> first = lengths.apply(Field.A_LENGTH);
    Optional<Duration> second = lengths.apply(Field.B_LENGTH);
    Optional<Duration> group = lengths.apply(Field.LONG_LENGTH);
    if (first.isEmpty() && second.isEmpty() && group.isEmpty()) {
      return Optional.empty();
    }
    Optional<Duration> gap = lengths.apply(Field.GAP);
    // Half of a pair is a long tone.
    UnaryOperator<Timing> stated =
        base ->
            half
                ? Timing.unnamed(
                    base.first(),
                    base.gap(),
                    base.second(),
                    group.or(() -> first).or(() -> second).orElse(base.group()))
                : Timing.unnamed(
                    first.orElse(base.first()),
                    gap.orElse(base.gap()),
                    second.orElse(base.second()),
                    group.orElse(base.group()));
    return Optional.of(
        BuiltIn.catalog().getTimings().stream()
            .map(Charts::valueOf)
            .filter(timing -> lengthsOf(stated.apply(timing)).equals(lengthsOf(timing)))
            .findFirst()
            .map(timing -> timing.equals(Timing.DEFAULT) ? "" : timing.name())
            .orElseGet(() -> draft.define(line.place(), stated.apply(Timing.DEFAULT))));
  }

  private static List<Duration> lengthsOf(Timing timing) {
    return List.of(timing.first(), timing.gap(), timing.second(), timing.group());
  }
}
