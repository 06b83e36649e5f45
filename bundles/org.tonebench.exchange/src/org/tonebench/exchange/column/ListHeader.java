package org.tonebench.exchange.column;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;

/**
 * A pager list's header, and which column holds each field.
 *
 * @param row number 0, with no cells, where the list has none
 * @param columns counted from 0
 */
public record ListHeader(SheetTable.SheetRow row, Map<ListField, Integer> columns) {
  private static final Set<ListField> ADDRESSING =
      Set.of(
          ListField.ADDRESS,
          ListField.CAPCODE,
          ListField.RIC,
          ListField.ZVEI,
          ListField.DTMF,
          ListField.TONE_A,
          ListField.TONE_B,
          ListField.LONG_TONE,
          ListField.TONES);

  /** The table's header, if it has a column of tones or of addresses. */
  public static Optional<ListHeader> of(SheetTable table, ColumnMapping mapping) {
    // With no header, a data row may still hold one word that could head a column.
    Optional<SheetTable.SheetRow> found =
        table.header(
            cells ->
                mapping.isByPosition()
                        && cells.stream().anyMatch(cell -> cell.matches("[\\d.,]{3,}"))
                    ? 0
                    : mapping.score(cells));
    if (found.isEmpty() && !mapping.namesColumns()) {
      return Optional.empty();
    }
    SheetTable.SheetRow row =
        found.orElse(
            mapping.isByPosition() || table.rows().isEmpty()
                ? new SheetTable.SheetRow(0, List.of())
                : table.rows().get(0));
    Map<ListField, Integer> given = mapping.in(row.cells());
    Map<ListField, Integer> columns = new EnumMap<>(ListField.class);
    for (int i = 0; i < row.cells().size(); i++) {
      int column = i;
      ListField.named(row.cell(i))
          .filter(field -> !given.containsValue(column))
          .ifPresent(
              field ->
                  columns.merge(
                      field,
                      column,
                      (one, other) ->
                          field.rankOf(row.cell(one)) <= field.rankOf(row.cell(other))
                              ? one
                              : other));
    }
    columns.putAll(given);
    return Optional.of(new ListHeader(row, columns))
        .filter(
            header ->
                ADDRESSING.stream().anyMatch(header::has)
                    && (header.has(ListField.TONE_A) == header.has(ListField.TONE_B)
                        || header.has(ListField.CAPCODE)
                        || header.has(ListField.ADDRESS)
                        || given.containsKey(ListField.TONE_A)));
  }

  public static String whyNone(ImportInput input) {
    var mapping = new ColumnMapping(input.options());
    String seen =
        InputTables.of(input).stream()
            .flatMap(
                table ->
                    table
                        .header(mapping::score)
                        .or(() -> table.rows().stream().findFirst())
                        .stream())
            .findFirst()
            .map(row -> " (row " + row.number() + " has " + SystemDraft.excerpt(row.text()) + ")")
            .orElse("");
    return "no columns are headed Tone A and Tone B, Capcode, RIC or Address"
        + seen
        + "; name them with --column, as in --column label=1 --column tone-a=2 --column tone-b=3";
  }

  public boolean has(ListField field) {
    return columns.containsKey(field);
  }

  public String cell(SheetTable.SheetRow data, ListField field) {
    return data.cell(columns.getOrDefault(field, -1));
  }

  /** The headed columns that hold no field. */
  public List<Integer> spare() {
    return IntStream.range(0, row.cells().size())
        .filter(i -> !row.cell(i).isEmpty() && !columns.containsValue(i))
        .boxed()
        .toList();
  }

  /** Refuses two columns under one heading, since there is no telling which has the address. */
  public void requireDistinct(ColumnMapping mapping, ImportInput input) {
    for (int spare : spare()) {
      ListField.named(row.cell(spare))
          .filter(
              field ->
                  ADDRESSING.contains(field)
                      && has(field)
                      && !mapping.in(row.cells()).containsKey(field)
                      && ListField.key(cell(row, field)).equals(ListField.key(row.cell(spare))))
          .ifPresent(
              field -> {
                throw input.refusal(
                    "has two columns headed '"
                        + row.cell(spare)
                        + "'; choose one, as in --column "
                        + field.id()
                        + "="
                        + (spare + 1));
              });
    }
  }
}
