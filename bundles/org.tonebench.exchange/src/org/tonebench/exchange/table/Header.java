package org.tonebench.exchange.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tonebench.exchange.Input;
import org.tonebench.exchange.draft.Draft;

/**
 * A pager list's header, and which column holds each field.
 *
 * @param row number 0, with no cells, where the list has none
 * @param columns counted from 0
 */
public record Header(Table.Row row, Map<Field, Integer> columns) {
  private static final Set<Field> ADDRESSING =
      Set.of(
          Field.ADDRESS,
          Field.CAPCODE,
          Field.RIC,
          Field.ZVEI,
          Field.DTMF,
          Field.TONE_A,
          Field.TONE_B,
          Field.LONG_TONE,
          Field.TONES);

  /** The table's header, if it has a column of tones or of addresses. */
  public static Optional<Header> of(Table table, Mapping mapping) {
    // With no header, a data row may still hold one word that could head a column.
    Optional<Table.Row> found =
        table.header(
            cells ->
                mapping.isByPosition()
                        && cells.stream().anyMatch(cell -> cell.matches("[\\d.,]{3,}"))
                    ? 0
                    : mapping.score(cells));
    if (found.isEmpty() && !mapping.namesColumns()) {
      return Optional.empty();
    }
    Table.Row row =
        found.orElse(
            mapping.isByPosition() || table.rows().isEmpty()
                ? new Table.Row(0, List.of())
                : table.rows().get(0));
    Map<Field, Integer> given = mapping.in(row.cells());
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    for (int i = 0; i < row.cells().size(); i++) {
      int column = i;
      Field.named(row.cell(i))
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
    return Optional.of(new Header(row, columns))
        .filter(
            header ->
                ADDRESSING.stream().anyMatch(header::has)
                    && (header.has(Field.TONE_A) == header.has(Field.TONE_B)
                        || header.has(Field.CAPCODE)
                        || header.has(Field.ADDRESS)
                        || given.containsKey(Field.TONE_A)));
  }

  public static String whyNone(Input input) {
    var mapping = new Mapping(input.options());
    String seen =
        input.tables().stream()
            .flatMap(
                table ->
                    table
                        .header(mapping::score)
                        .or(() -> table.rows().stream().findFirst())
                        .stream())
            .findFirst()
            .map(row -> " (row " + row.number() + " has " + Draft.excerpt(row.text()) + ")")
            .orElse("");
    return "no columns are headed Tone A and Tone B, Capcode, RIC or Address"
        + seen
        + "; name them with --column, as in --column label=1 --column tone-a=2 --column tone-b=3";
  }

  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  public String cell(Table.Row data, Field field) {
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
  public void requireDistinct(Mapping mapping, Input input) {
    for (int spare : spare()) {
      Field.named(row.cell(spare))
          .filter(
              field ->
                  ADDRESSING.contains(field)
                      && has(field)
                      && !mapping.in(row.cells()).containsKey(field)
                      && Field.key(cell(row, field)).equals(Field.key(row.cell(spare))))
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
