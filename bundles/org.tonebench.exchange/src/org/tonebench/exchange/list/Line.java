package org.tonebench.exchange.list;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.Header;
import org.tonebench.exchange.table.Numbers;
import org.tonebench.exchange.table.Table;

/**
 * One row of a list, by field.
 *
 * @param values for the fields that the row leaves empty
 */
record Line(String place, Table.Row row, Header header, Map<Field, String> values) {
  /** This row, with a value for a field that it leaves empty. */
  Line with(Field field, String value) {
    Map<Field, String> more = new HashMap<>(values);
    more.put(field, value);
    return new Line(place, row, header, more);
  }

  /** As it was typed. */
  String typed(Field field) {
    String cell = header.cell(row, field);
    return cell.isEmpty() ? values.getOrDefault(field, "") : cell;
  }

  /** With plain digits, spaces and quotes, for all that is not a name or a label. */
  String get(Field field) {
    return Normalizer.normalize(typed(field), Normalizer.Form.NFKC)
        .replaceAll("[\\h\\v]+", " ")
        .replaceAll("[“”„]", "\"");
  }

  /** Empty where the cell says that there is no value. */
  Optional<String> value(Field field) {
    return Optional.of(get(field)).filter(cell -> !Numbers.isNothing(cell));
  }
}
