package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.Target;
import org.tonebench.exchange.Input;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Call;
import org.tonebench.exchange.draft.Carrier;
import org.tonebench.exchange.draft.Draft;
import org.tonebench.exchange.draft.Entry;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.Header;
import org.tonebench.exchange.table.Numbers;
import org.tonebench.exchange.table.Table;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.guard.GuardNames;

/** Reads the rows of one table into a draft. */
final class ListReader {
  private final Table table;
  private final Header header;
  private final Map<Field, String> values;
  private final Draft draft;

  /** Counted from 0; negative where no column has labels. */
  private final int labels;

  ListReader(Table table, Header header, Map<Field, String> values, Draft draft) {
    this.table = table;
    this.header = header;
    this.values = values;
    this.draft = draft;
    labels =
        Stream.of(Field.LABEL, Field.NAME, Field.AGENCY)
            .map(header.columns()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .or(
                () ->
                    header.spare().stream()
                        .min(
                            Comparator.comparing(
                                column -> !Field.key(header.row().cell(column)).contains("name"))))
            .orElse(-1);
  }

  void read(Input input) {
    List<Line> lines =
        table.below(header.row(), input).stream()
            .filter(row -> !isComment(row))
            .map(row -> new Line(table.placeOf(row), row, header, values))
            .toList();
    List<String> unused = unread();
    if (!unused.isEmpty()) {
      draft.note(Note.info("columns that were not read: " + Words.and(unused)));
    }
    int width = table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    header
        .columns()
        .forEach(
            (field, column) -> {
              if (column >= width) {
                draft.note(
                    Note.warning(
                        "column "
                            + (column + 1)
                            + " was given for "
                            + field.id()
                            + ", but the list has only "
                            + width));
              }
            });
    var addresses = new AddressCells(new ToneCells(lines, draft));
    Map<String, List<String>> continued = continuedMembers(lines);
    for (Line line : lines) {
      try {
        if (isTotal(line, lines)) {
          throw new Refusal("it is the total of the rows above");
        }
        if (!isKind(line, ListExporter.MORE_MEMBERS)) {
          draft.add(
              entry(line, addresses, continued.getOrDefault(line.typed(Field.NAME), List.of())));
        }
      } catch (Refusal refusal) {
        draft.leaveOut(line.place(), line.row().text(), refusal.reason());
      }
    }
  }

  /** The headings of no field, and those that another column overrules or leaves without use. */
  private List<String> unread() {
    Map<Field, Boolean> idle =
        Map.of(
            Field.LAST_NAME, header.has(Field.LABEL),
            Field.TONES, header.has(Field.TONE_A),
            Field.MEMBERS, !header.has(Field.KIND) && !values.containsKey(Field.KIND));
    return Stream.concat(
            header.spare().stream().filter(column -> column != labels),
            header.columns().entrySet().stream()
                .filter(column -> idle.getOrDefault(column.getKey(), false))
                .map(Map.Entry::getValue))
        .sorted()
        .map(header.row()::cell)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  private Entry entry(Line line, AddressCells addresses, List<String> continued) {
    Target.Kind kind =
        Stream.of(Target.Kind.values())
            .filter(known -> header.has(Field.MEMBERS) && isKind(line, known.word()))
            .findFirst()
            .orElse(Target.Kind.PAGER);
    List<String> members = new ArrayList<>();
    if (kind != Target.Kind.PAGER) {
      for (String cell :
          Stream.concat(Stream.of(line.typed(Field.MEMBERS)), continued.stream()).toList()) {
        members.addAll(Entry.membersIn(cell));
      }
    }
    if (kind == Target.Kind.STACK && members.isEmpty()) {
      throw new Refusal("a stack needs members");
    }
    String label =
        (label(line.row()) + " " + (header.has(Field.LABEL) ? "" : line.typed(Field.LAST_NAME)))
            .strip();
    List<Call> calls = kind == Target.Kind.STACK ? List.of() : addresses.of(timed(line));
    if (calls.isEmpty() && kind != Target.Kind.STACK && line.get(Field.KIND).isEmpty()) {
      throw new Refusal("there is no tone or address");
    }
    if (calls.stream().anyMatch(Call.Tones.class::isInstance)) {
      ToneCells.halfPair(line).ifPresent(note -> draft.note(note.at(line.place())));
    }
    AddressCells.unusedRic(calls).ifPresent(note -> draft.note(note.at(line.place())));
    draft.define(line.place(), line.get(Field.DEFINITIONS));
    List<String> settings = new ArrayList<>();
    if (kind == Target.Kind.PAGER) {
      optional(line, Field.TOLERANCE, Numbers::tolerance)
          .ifPresent(share -> settings.add("tolerance " + share));
      optional(line, Field.TONE_SHARE, Numbers::share)
          .ifPresent(share -> settings.add("tone-share " + share));
      optional(line, Field.GAP_SLACK, Numbers::time)
          .ifPresent(time -> settings.add("gap-slack " + Durations.text(time)));
    } else if (kind == Target.Kind.STACK) {
      optional(line, Field.GAP, Numbers::time)
          .ifPresent(time -> settings.add("gap " + Durations.text(time)));
    }
    return new Entry(
        line.place(),
        kind,
        header.has(Field.LABEL) ? line.typed(Field.NAME) : "",
        label,
        calls,
        kind == Target.Kind.STACK ? Optional.empty() : channel(line),
        settings,
        members,
        agency(line));
  }

  /**
   * Surplus cells are the rest of a label with commas in it, or a sign that the columns have
   * slipped.
   */
  private String label(Table.Row row) {
    int width = header.row().cells().size();
    if (width == 0 || row.cells().size() <= width) {
      return row.cell(labels);
    }
    boolean tones =
        header.has(Field.TONE_A) || header.has(Field.TONES) || header.has(Field.LONG_TONE);
    if (labels == width - 1 && !tones) {
      return String.join(", ", row.cells().subList(labels, row.cells().size()));
    }
    List<String> surplus = row.cells().subList(width, row.cells().size());
    if (surplus.stream().anyMatch(cell -> cell.matches("[\\d.,]+")) || labels == width - 1) {
      throw new Refusal(
          "it has "
              + row.cells().size()
              + " cells under "
              + width
              + " headings; put a label or a number with a comma in it in quotes");
    }
    draft.note(
        Note.warning(
                "cells with no heading were not read: " + Draft.excerpt(String.join(", ", surplus)))
            .at(table.placeOf(row)));
    return row.cell(labels);
  }

  private Optional<Carrier> channel(Line line) {
    Optional<Frequency> frequency =
        line.value(Field.FREQUENCY)
            .flatMap(cell -> optional(line, Field.FREQUENCY, Numbers::carrier));
    Optional<Guard> guard =
        line.value(Field.GUARD)
            .filter(cell -> !cell.matches("(?i)csq?|carrier( squelch)?"))
            .flatMap(cell -> optional(line, Field.GUARD, ListReader::guard));
    String name = line.typed(Field.CHANNEL);
    return name.isEmpty() && frequency.isEmpty() && guard.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Carrier.of(name, frequency, guard, line.get(Field.VOCODER).equalsIgnoreCase("p25")));
  }

  /** Frequency directories put the kind last: 100.0 PL, 023 DPL. */
  private static Guard guard(String cell) {
    return GuardNames.parse(
        cell.replace(',', '.').replaceFirst("(?i)^(\\d.*?) ?(d?pl|dcs|ctcss)$", "$2 $1"));
  }

  /** The row with the timing that its tones' lengths make, unless it names one. */
  private Line timed(Line line) {
    if (!header.cell(line.row(), Field.TIMING).isEmpty()) {
      return line;
    }
    return ToneLengths.timing(
            line,
            field -> line.value(field).flatMap(cell -> optional(line, field, ToneLengths::read)),
            draft)
        .map(timing -> line.with(Field.TIMING, timing))
        .orElse(line);
  }

  /** A cell that a pager can do without: where it is faulty the row is kept, with a note. */
  private <T> Optional<T> optional(Line line, Field field, Function<String, T> reader) {
    try {
      return Optional.of(line.get(field)).filter(cell -> !cell.isEmpty()).map(reader);
    } catch (Refusal refusal) {
      draft.note(
          Note.warning("its " + field.id() + " was not read: " + refusal.reason())
              .at(line.place()));
      return Optional.empty();
    }
  }

  private String agency(Line line) {
    return header.columns().getOrDefault(Field.AGENCY, labels) == labels
        ? ""
        : line.typed(Field.AGENCY);
  }

  /** No RIC or ZVEI code starts with #, though a label, a unit's number or DTMF keys may. */
  private boolean isComment(Table.Row row) {
    return row.cell(0).startsWith("#")
        && (Stream.of(Field.RIC, Field.ZVEI)
                .anyMatch(field -> header.columns().getOrDefault(field, -1) == 0)
            || row.cells().size() == 1 && row.cell(0).matches("(?s)#+(\\h.*)?"));
  }

  /** A spreadsheet's row of sums. A pager may be labelled Total too, so a column must add up. */
  private static boolean isTotal(Line line, List<Line> lines) {
    return line.row().cells().stream().anyMatch(cell -> cell.matches("(?i)(total|sum|summe):?"))
        && line.equals(lines.get(lines.size() - 1))
        && IntStream.range(0, line.row().cells().size())
            .anyMatch(
                column -> {
                  double[] above =
                      lines.stream()
                          .limit(lines.size() - 1L)
                          .flatMap(
                              other -> Numbers.measure(other.row().cell(column), false).stream())
                          .mapToDouble(Numbers.Measure::value)
                          .filter(value -> value > 0)
                          .toArray();
                  return above.length > 1
                      && Numbers.measure(line.row().cell(column), false)
                          .filter(
                              total ->
                                  total.unit().isEmpty()
                                      && Math.abs(total.value() - DoubleStream.of(above).sum())
                                          < 0.01)
                          .isPresent();
                });
  }

  private static boolean isKind(Line line, String word) {
    return line.get(Field.KIND).equalsIgnoreCase(word);
  }

  private static Map<String, List<String>> continuedMembers(List<Line> lines) {
    return lines.stream()
        .filter(line -> isKind(line, ListExporter.MORE_MEMBERS))
        .collect(
            Collectors.groupingBy(
                line -> line.typed(Field.NAME),
                Collectors.mapping(line -> line.typed(Field.MEMBERS), Collectors.toList())));
  }
}
