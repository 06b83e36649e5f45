package org.tonebench.exchange.list;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ToneUnit;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.signal.Frequency;

/** Reads a list's tones. */
final class ToneCells {
  private static final Pattern BETWEEN =
      Pattern.compile(" ?[/;&+–-] ?|, |(?<=\\d\\d|[.,]\\d|[zZ]) (?=\\d)");

  private final ToneUnit unit;

  ToneCells(List<ListRow> lines, SystemDraft draft) {
    unit =
        ToneUnit.of(
            lines.isEmpty() ? "" : lines.get(0).get(ListField.TONE_UNIT),
            lines.stream().flatMap(line -> cells(line).stream()).toList(),
            draft);
  }

  /** The row's tones, from whichever columns have them: none, one or two. */
  List<Frequency> of(ListRow line) {
    List<String> cells = cells(line);
    if (cells.size() > 2) {
      throw new Refusal("it has " + cells.size() + " tones, and an address has one or two");
    }
    return cells.stream().map(unit::read).toList();
  }

  /** A long tone that the row gives as well as a pair. */
  Optional<Frequency> further(ListRow line) {
    return line.value(ListField.LONG_TONE).filter(cell -> !pair(line).isEmpty()).map(unit::read);
  }

  private static List<String> cells(ListRow line) {
    List<String> pair = pair(line);
    return pair.isEmpty() ? line.value(ListField.LONG_TONE).stream().toList() : pair;
  }

  private static List<String> pair(ListRow line) {
    List<String> apart =
        Stream.of(ListField.TONE_A, ListField.TONE_B)
            .flatMap(field -> line.value(field).stream())
            .toList();
    return line.value(ListField.TONES)
        .filter(cell -> apart.isEmpty() && !line.header().has(ListField.TONE_A))
        .map(cell -> List.of(BETWEEN.split(cell)))
        .orElse(apart);
  }

  /** A note for a row that fills in only half of a pair. */
  static Optional<ExchangeNote> halfPair(ListRow line) {
    boolean first = line.value(ListField.TONE_A).isPresent();
    if (first == line.value(ListField.TONE_B).isPresent() || !line.header().has(ListField.TONE_B)) {
      return Optional.empty();
    }
    return Optional.of(
        first
            ? ExchangeNote.info("it has no tone B, so it was read as a long tone")
            : ExchangeNote.warning("it has no tone A, so it was read as a long tone"));
  }
}
