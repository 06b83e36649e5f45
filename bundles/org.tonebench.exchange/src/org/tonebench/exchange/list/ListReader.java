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
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.guard.GuardNames;

/** Reads the rows of one table into a draft. */
final class ListReader {
  private final SheetTable table;
  private final ListHeader header;
  private final Map<ListField, String> values;
  private final SystemDraft draft;

  /** Counted from 0; negative where no column has labels. */
  private final int labels;

  ListReader(
      SheetTable table, ListHeader header, Map<ListField, String> values, SystemDraft draft) {
    this.table = table;
    this.header = header;
    this.values = values;
    this.draft = draft;
    labels =
        Stream.of(ListField.LABEL, ListField.NAME, ListField.AGENCY)
            .map(header.columns()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .or(
                () ->
                    header.spare().stream()
                        .min(
                            Comparator.comparing(
                                column ->
                                    !ListField.key(header.row().cell(column)).contains("name"))))
            .orElse(-1);
  }

  void read(ImportInput input) {
    List<ListRow> lines =
        table.below(header.row(), input).stream()
            .filter(row -> !isComment(row))
            .map(row -> new ListRow(table.placeOf(row), row, header, values))
            .toList();
    List<String> unused = unread();
    if (!unused.isEmpty()) {
      draft.note(ExchangeNote.info("columns that were not read: " + EnglishText.and(unused)));
    }
    int width = table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    header
        .columns()
        .forEach(
            (field, column) -> {
              if (column >= width) {
                draft.note(
                    ExchangeNote.warning(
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
    for (ListRow line : lines) {
      try {
        if (isTotal(line, lines)) {
          throw new Refusal("it is the total of the rows above");
        }
        if (!isKind(line, ListExporter.MORE_MEMBERS)) {
          draft.add(
              entry(
                  line, addresses, continued.getOrDefault(line.typed(ListField.NAME), List.of())));
        }
      } catch (Refusal refusal) {
        draft.leaveOut(line.place(), line.row().text(), refusal.reason());
      }
    }
  }

  /**
   * The headings of the columns that are not read: unknown ones, and those that another column
   * makes needless.
   */
  private List<String> unread() {
    Map<ListField, Boolean> needless =
        Map.of(
            ListField.LAST_NAME, header.has(ListField.LABEL),
            ListField.TONES, header.has(ListField.TONE_A),
            ListField.MEMBERS, !header.has(ListField.KIND) && !values.containsKey(ListField.KIND));
    return Stream.concat(
            header.spare().stream().filter(column -> column != labels),
            header.columns().entrySet().stream()
                .filter(column -> needless.getOrDefault(column.getKey(), false))
                .map(Map.Entry::getValue))
        .sorted()
        .map(header.row()::cell)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  private ImportedEntry entry(ListRow line, AddressCells addresses, List<String> continued) {
    PagingTarget.TargetKind kind =
        Stream.of(PagingTarget.TargetKind.values())
            .filter(known -> header.has(ListField.MEMBERS) && isKind(line, known.word()))
            .findFirst()
            .orElse(PagingTarget.TargetKind.PAGER);
    List<String> members = new ArrayList<>();
    if (kind != PagingTarget.TargetKind.PAGER) {
      for (String cell :
          Stream.concat(Stream.of(line.typed(ListField.MEMBERS)), continued.stream()).toList()) {
        members.addAll(ImportedEntry.membersIn(cell));
      }
    }
    if (kind == PagingTarget.TargetKind.STACK && members.isEmpty()) {
      throw new Refusal("a stack needs members");
    }
    String label =
        (label(line.row())
                + " "
                + (header.has(ListField.LABEL) ? "" : line.typed(ListField.LAST_NAME)))
            .strip();
    List<ImportedAddress> found =
        kind == PagingTarget.TargetKind.STACK ? List.of() : addresses.of(timed(line));
    if (found.isEmpty()
        && kind != PagingTarget.TargetKind.STACK
        && line.get(ListField.KIND).isEmpty()) {
      throw new Refusal("there is no tone or address");
    }
    if (found.stream().anyMatch(ImportedAddress.ToneAddress.class::isInstance)) {
      ToneCells.halfPair(line).ifPresent(note -> draft.note(note.at(line.place())));
    }
    AddressCells.unusedRic(found).ifPresent(note -> draft.note(note.at(line.place())));
    draft.define(line.place(), line.get(ListField.DEFINITIONS));
    List<String> settings = new ArrayList<>();
    if (kind == PagingTarget.TargetKind.PAGER) {
      optional(line, ListField.TOLERANCE, CellNumbers::tolerance)
          .ifPresent(share -> settings.add("tolerance " + share));
      optional(line, ListField.TONE_SHARE, CellNumbers::share)
          .ifPresent(share -> settings.add("tone-share " + share));
      optional(line, ListField.GAP_SLACK, CellNumbers::time)
          .ifPresent(time -> settings.add("gap-slack " + Durations.text(time)));
    } else if (kind == PagingTarget.TargetKind.STACK) {
      optional(line, ListField.GAP, CellNumbers::time)
          .ifPresent(time -> settings.add("gap " + Durations.text(time)));
    }
    return new ImportedEntry(
        line.place(),
        kind,
        header.has(ListField.LABEL) ? line.typed(ListField.NAME) : "",
        label,
        found,
        kind == PagingTarget.TargetKind.STACK ? Optional.empty() : channel(line),
        settings,
        members,
        agency(line));
  }

  /**
   * Surplus cells are the rest of a label with commas in it, or a sign that the columns have
   * slipped.
   */
  private String label(SheetTable.SheetRow row) {
    int width = header.row().cells().size();
    if (width == 0 || row.cells().size() <= width) {
      return row.cell(labels);
    }
    boolean tones =
        header.has(ListField.TONE_A)
            || header.has(ListField.TONES)
            || header.has(ListField.LONG_TONE);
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
        ExchangeNote.warning(
                "cells with no heading were not read: "
                    + SystemDraft.excerpt(String.join(", ", surplus)))
            .at(table.placeOf(row)));
    return row.cell(labels);
  }

  private Optional<ImportedChannel> channel(ListRow line) {
    Optional<Frequency> frequency =
        line.value(ListField.FREQUENCY)
            .flatMap(cell -> optional(line, ListField.FREQUENCY, CellNumbers::carrier));
    Optional<Guard> guard =
        line.value(ListField.GUARD)
            .filter(cell -> !cell.matches("(?i)csq?|carrier( squelch)?"))
            .flatMap(cell -> optional(line, ListField.GUARD, ListReader::guard));
    String name = line.typed(ListField.CHANNEL);
    return name.isEmpty() && frequency.isEmpty() && guard.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ImportedChannel.of(
                name, frequency, guard, line.get(ListField.VOCODER).equalsIgnoreCase("p25")));
  }

  /** Frequency directories put the kind last: 100.0 PL, 023 DPL. */
  private static Guard guard(String cell) {
    return GuardNames.parse(
        cell.replace(',', '.').replaceFirst("(?i)^(\\d.*?) ?(d?pl|dcs|ctcss)$", "$2 $1"));
  }

  /** The row with the timing that its tones' lengths make, unless it names one. */
  private ListRow timed(ListRow line) {
    if (!header.cell(line.row(), ListField.TIMING).isEmpty()) {
      return line;
    }
    return ToneLengths.timing(
            line,
            field -> line.value(field).flatMap(cell -> optional(line, field, ToneLengths::read)),
            draft)
        .map(timing -> line.with(ListField.TIMING, timing))
        .orElse(line);
  }

  /** A cell that a pager can do without: where it is faulty the row is kept, with a note. */
  private <T> Optional<T> optional(ListRow line, ListField field, Function<String, T> reader) {
    try {
      return Optional.of(line.get(field)).filter(cell -> !cell.isEmpty()).map(reader);
    } catch (Refusal refusal) {
      draft.note(
          ExchangeNote.warning("its " + field.id() + " was not read: " + refusal.reason())
              .at(line.place()));
      return Optional.empty();
    }
  }

  private String agency(ListRow line) {
    return header.columns().getOrDefault(ListField.AGENCY, labels) == labels
        ? ""
        : line.typed(ListField.AGENCY);
  }

  /** No RIC or ZVEI code starts with #, though a label, a unit's number or DTMF keys may. */
  private boolean isComment(SheetTable.SheetRow row) {
    return row.cell(0).startsWith("#")
        && (Stream.of(ListField.RIC, ListField.ZVEI)
                .anyMatch(field -> header.columns().getOrDefault(field, -1) == 0)
            || row.cells().size() == 1 && row.cell(0).matches("(?s)#+(\\h.*)?"));
  }

  /** A spreadsheet's row of sums. A pager may be labelled Total too, so a column must add up. */
  private static boolean isTotal(ListRow line, List<ListRow> lines) {
    return line.row().cells().stream().anyMatch(cell -> cell.matches("(?i)(total|sum|summe):?"))
        && line.equals(lines.get(lines.size() - 1))
        && IntStream.range(0, line.row().cells().size())
            .anyMatch(
                column -> {
                  double[] above =
                      lines.stream()
                          .limit(lines.size() - 1L)
                          .flatMap(
                              other ->
                                  CellNumbers.measure(other.row().cell(column), false).stream())
                          .mapToDouble(CellNumbers.MeasuredNumber::value)
                          .filter(value -> value > 0)
                          .toArray();
                  return above.length > 1
                      && CellNumbers.measure(line.row().cell(column), false)
                          .filter(
                              total ->
                                  total.unit().isEmpty()
                                      && Math.abs(total.value() - DoubleStream.of(above).sum())
                                          < 0.01)
                          .isPresent();
                });
  }

  private static boolean isKind(ListRow line, String word) {
    return line.get(ListField.KIND).equalsIgnoreCase(word);
  }

  private static Map<String, List<String>> continuedMembers(List<ListRow> lines) {
    return lines.stream()
        .filter(line -> isKind(line, ListExporter.MORE_MEMBERS))
        .collect(
            Collectors.groupingBy(
                line -> line.typed(ListField.NAME),
                Collectors.mapping(line -> line.typed(ListField.MEMBERS), Collectors.toList())));
  }
}
