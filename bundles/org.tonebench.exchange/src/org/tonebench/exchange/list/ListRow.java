package org.tonebench.exchange.list;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.HeadingUnits;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;

/**
 * One row of a list, by field.
 *
 * @param values for the fields that the row leaves empty
 */
record ListRow(
    String place, SheetTable.SheetRow row, ListHeader header, Map<ListField, String> values) {
  /** This row, with a value for a field that it leaves empty. */
  ListRow with(ListField field, String value) {
    Map<ListField, String> more = new HashMap<>(values);
    more.put(field, value);
    return new ListRow(place, row, header, more);
  }

  /** This row as another of its addresses sees it. */
  ListRow under(ListHeader slot) {
    return new ListRow(place, row, slot, values);
  }

  /** This row, with other text in the cell of a field. */
  ListRow replacing(ListField field, String cell) {
    int column = header.columns().getOrDefault(field, -1);
    List<String> cells =
        IntStream.range(0, Math.max(column + 1, row.cells().size()))
            .mapToObj(i -> i == column ? cell : row.cell(i))
            .toList();
    return new ListRow(place, new SheetTable.SheetRow(row.number(), cells), header, values);
  }

  /** The cells of a field that may have several columns, as they were typed. */
  List<String> all(ListField field) {
    List<String> cells = header.all(field).stream().map(row::cell).toList();
    return cells.stream().allMatch(String::isEmpty) ? List.of(typed(field)) : cells;
  }

  /** The keys of all the names that the rows list in a field. */
  static Set<String> nameKeys(List<ListRow> lines, ListField field) {
    return lines.stream()
        .flatMap(line -> line.all(field).stream())
        .distinct()
        .flatMap(cell -> CellLists.names(cell).stream())
        .map(CellLists::nameKey)
        .collect(Collectors.toSet());
  }

  /** A cell that a pager can do without: where it is faulty the row is kept, with a note. */
  <T> Optional<T> read(ListField field, Function<String, T> reader, SystemDraft draft) {
    String cell = get(field);
    boolean zero =
        cell.matches("0+")
            && (field == ListField.COUNT
                || field == ListField.TOLERANCE
                || field == ListField.TONE_SHARE);
    return read(
        field,
        !zero
                && CellNumbers.isNothing(cell)
                && CellLists.ticked(cell).filter(tick -> tick).isEmpty()
            ? ""
            : cell,
        reader,
        draft);
  }

  /** The same for a part of a cell, or a cell in which zero is a value. */
  <T> Optional<T> read(
      ListField field, String text, Function<String, T> reader, SystemDraft draft) {
    try {
      return Optional.of(text).filter(cell -> !cell.isEmpty()).map(reader);
    } catch (Refusal refusal) {
      draft.note(
          ExchangeNote.warning("its " + field.id() + " was not read: " + refusal.reason())
              .at(place));
      return Optional.empty();
    }
  }

  /** As it was typed. */
  String typed(ListField field) {
    String cell = header.cell(row, field);
    return cell.isEmpty() ? values.getOrDefault(field, "") : cell;
  }

  /**
   * With plain digits, spaces and quotes, and its heading's unit, for all that is not a name or a
   * label.
   */
  String get(ListField field) {
    String own = header.cell(row, field);
    String cell = own.isEmpty() ? typed(field) : HeadingUnits.added(own, field, header);
    return cell.isEmpty()
        ? ""
        : Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replaceAll("[\\h\\v]+", " ")
            .replaceAll("[“”„]", "\"");
  }

  /** Empty where the cell says that there is no value. */
  Optional<String> value(ListField field) {
    return Optional.of(get(field)).filter(cell -> !cell.isEmpty() && !CellNumbers.isNothing(cell));
  }
}
