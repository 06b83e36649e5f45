package org.tonebench.exchange.list;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Draft;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.Numbers;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;

/**
 * Reads a list's tones. Whether whole numbers are hertz or tenths is decided for the list as a
 * whole.
 */
final class ToneCells {
  private static final double LOWEST_HERTZ = 250;
  private static final double HIGHEST_HERTZ = 3500;
  private static final Pattern WHOLE = Pattern.compile("\\d{1,6}");

  /** Only a list in tenths pads a tone to five digits. */
  private static final Pattern PADDED_TENTHS = Pattern.compile("0[2-9]\\d{3}");

  private static final Pattern BETWEEN =
      Pattern.compile(" ?[/;&+–-] ?|, |(?<=\\d\\d|[.,]\\d|[zZ]) (?=\\d)");

  private final boolean tenths;
  private final boolean stated;

  ToneCells(List<Line> lines, Draft draft) {
    String unit = lines.isEmpty() ? "" : Field.key(lines.get(0).get(Field.TONE_UNIT));
    if (!List.of("", "hz", "tenths").contains(unit)) {
      throw new Refusal("tone-unit is hz or tenths, not '" + unit + "'");
    }
    List<String> cells = lines.stream().flatMap(line -> cells(line).stream()).toList();
    long forTenths = cells.stream().filter(ToneCells::fitsOnlyAsTenths).count();
    long forHertz =
        cells.stream()
            .filter(
                cell ->
                    cell.matches("\\d+[.,]\\d.*")
                        || WHOLE.matcher(cell).matches()
                            && Integer.parseInt(cell) < 10 * LOWEST_HERTZ)
            .count();
    stated = !unit.isEmpty();
    tenths =
        stated ? unit.equals("tenths") : forTenths > forHertz && (forTenths > 1 || forHertz == 0);
    if (tenths && !stated) {
      draft.note(
          Note.info(
              "whole numbers were read as tenths of a hertz, since most fit no other way; --set tone-unit=hz reads them as hertz"));
    }
  }

  /** The row's tones, from whichever columns have them: none, one or two. */
  List<Frequency> of(Line line) {
    List<String> cells = cells(line);
    if (cells.size() > 2) {
      throw new Refusal("it has " + cells.size() + " tones, and an address has one or two");
    }
    return cells.stream().map(this::tone).toList();
  }

  /** A long tone that the row gives as well as a pair. */
  Optional<Frequency> further(Line line) {
    return line.value(Field.LONG_TONE)
        .filter(cell -> line.value(Field.TONE_A).or(() -> line.value(Field.TONE_B)).isPresent())
        .map(this::tone);
  }

  private Frequency tone(String cell) {
    Frequency tone = Numbers.tone(cell);
    return tenths && WHOLE.matcher(cell).matches()
            || !stated && PADDED_TENTHS.matcher(cell).matches()
        ? new Frequency(tone.hertz() / 10)
        : tone;
  }

  private static List<String> cells(Line line) {
    List<String> pair =
        Stream.of(Field.TONE_A, Field.TONE_B).flatMap(field -> line.value(field).stream()).toList();
    if (!pair.isEmpty()) {
      return pair;
    }
    return line.value(Field.LONG_TONE)
        .map(List::of)
        .or(
            () ->
                line.value(Field.TONES)
                    .filter(cell -> !line.header().has(Field.TONE_A))
                    .map(cell -> List.of(BETWEEN.split(cell))))
        .orElse(List.of());
  }

  private static boolean fitsOnlyAsTenths(String cell) {
    return WHOLE.matcher(cell).matches()
        && Integer.parseInt(cell) > HIGHEST_HERTZ
        && Integer.parseInt(cell) <= 10 * HIGHEST_HERTZ;
  }
}
