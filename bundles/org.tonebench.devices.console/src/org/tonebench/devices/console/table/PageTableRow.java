package org.tonebench.devices.console.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tonebench.base.Refusal;
import org.tonebench.model.text.SourceSyntax;

/**
 * One row below a page table's header.
 *
 * @param place the file and the row, for messages
 * @param cells those that are not empty
 */
record PageTableRow(String place, Map<TableColumn, String> cells) {
  String cell(TableColumn column) {
    return cells.getOrDefault(column, "");
  }

  boolean has(TableColumn column) {
    return cells.containsKey(column);
  }

  /** Whether its Kind cell says so, however that is spelt. */
  boolean isOfKind(String kind) {
    return TableColumn.key(cell(TableColumn.KIND)).equals(TableColumn.key(kind));
  }

  /** The value of a cell that must not be empty. */
  <T> T required(TableColumn column, Function<String, T> reader) {
    if (!has(column)) {
      throw refusal(column.title() + " is empty");
    }
    try {
      return reader.apply(cell(column));
    } catch (Refusal refusal) {
      throw refusal(column.title() + ": " + refusal.reason());
    }
  }

  /** Refuses a value that would not be used: whoever typed it expects it to count. */
  void allowOnly(String kind, TableColumn... used) {
    Set<TableColumn> allowed = new HashSet<>(List.of(used));
    allowed.addAll(List.of(TableColumn.NAME, TableColumn.LABEL, TableColumn.KIND));
    for (TableColumn column : cells.keySet()) {
      if (!allowed.contains(column)) {
        throw refusal("a " + kind + " row has no " + column.title() + ", so empty that cell");
      }
    }
    if (has(TableColumn.KIND) && !isOfKind(kind)) {
      throw refusal(
          "its Kind is "
              + SourceSyntax.quoted(cell(TableColumn.KIND))
              + ", but its cells are those of a "
              + kind
              + " row");
    }
  }

  Refusal refusal(String reason) {
    return new Refusal(place + ": " + reason);
  }
}
