package org.tonebench.exchange.list;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Draft;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.ToneUnit;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;

/** Reads a list's tones. */
final class ToneCells {
  private static final Pattern BETWEEN =
      Pattern.compile(" ?[/;&+–-] ?|, |(?<=\\d\\d|[.,]\\d|[zZ]) (?=\\d)");

  private final ToneUnit unit;

  ToneCells(List<Line> lines, Draft draft) {
    unit =
        ToneUnit.of(
            lines.isEmpty() ? "" : lines.get(0).get(Field.TONE_UNIT),
            lines.stream().flatMap(line -> cells(line).stream()).toList(),
            draft);
  }

  /** The row's tones, from whichever columns have them: none, one or two. */
  List<Frequency> of(Line line) {
    List<String> cells = cells(line);
    if (cells.size() > 2) {
      throw new Refusal("it has " + cells.size() + " tones, and an address has one or two");
    }
    return cells.stream().map(unit::read).toList();
  }

  /** A long tone that the row gives as well as a pair. */
  Optional<Frequency> further(Line line) {
    return line.value(Field.LONG_TONE).filter(cell -> !pair(line).isEmpty()).map(unit::read);
  }

  private static List<String> cells(Line line) {
    List<String> pair = pair(line);
    return pair.isEmpty() ? line.value(Field.LONG_TONE).stream().toList() : pair;
  }

  private static List<String> pair(Line line) {
    List<String> apart =
        Stream.of(Field.TONE_A, Field.TONE_B).flatMap(field -> line.value(field).stream()).toList();
    return line.value(Field.TONES)
        .filter(cell -> apart.isEmpty() && !line.header().has(Field.TONE_A))
        .map(cell -> List.of(BETWEEN.split(cell)))
        .orElse(apart);
  }

  /** A note for a row that fills in only half of a pair. */
  static Optional<Note> halfPair(Line line) {
    boolean first = line.value(Field.TONE_A).isPresent();
    if (first == line.value(Field.TONE_B).isPresent() || !line.header().has(Field.TONE_B)) {
      return Optional.empty();
    }
    return Optional.of(
        first
            ? Note.info("it has no tone B, so it was read as a long tone")
            : Note.warning("it has no tone A, so it was read as a long tone"));
  }
}
