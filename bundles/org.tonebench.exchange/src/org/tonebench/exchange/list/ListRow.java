package org.tonebench.exchange.list;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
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

  /** As it was typed. */
  String typed(ListField field) {
    String cell = header.cell(row, field);
    return cell.isEmpty() ? values.getOrDefault(field, "") : cell;
  }

  /** With plain digits, spaces and quotes, for all that is not a name or a label. */
  String get(ListField field) {
    return Normalizer.normalize(typed(field), Normalizer.Form.NFKC)
        .replaceAll("[\\h\\v]+", " ")
        .replaceAll("[“”„]", "\"");
  }

  /** Empty where the cell says that there is no value. */
  Optional<String> value(ListField field) {
    return Optional.of(get(field)).filter(cell -> !CellNumbers.isNothing(cell));
  }
}
