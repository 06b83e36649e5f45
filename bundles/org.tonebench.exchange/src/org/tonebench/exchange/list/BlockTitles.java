package org.tonebench.exchange.list;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.exchange.column.ListBlock;
import org.tonebench.exchange.table.SheetTable;

/**
 * Labels for a list whose names stand in a column with no heading. Such a list often comes in
 * blocks, each under a title and its own copy of the header.
 */
final class BlockTitles {
  private final NavigableMap<Integer, String> byRow = new TreeMap<>();

  BlockTitles(ListBlock list, int labels) {
    List<SheetTable.SheetRow> rows = list.table().rows();
    SheetTable.SheetRow header = list.header().row();
    if (labels < 0 || header.number() == 0 || !header.cell(labels).isEmpty()) {
      return;
    }
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).cells().equals(header.cells())) {
        SheetTable.SheetRow above = rows.get(i - 1);
        if (above.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1) {
          byRow.put(above.number(), above.text());
        } else {
          byRow.put(rows.get(i).number(), "");
        }
      }
    }
    // One title is the whole list's, and tells no rows apart.
    if (byRow.values().stream().filter(title -> !title.isEmpty()).distinct().count() < 2) {
      byRow.clear();
    }
  }

  /** The columns under the header that have no heading and no use, but are not empty. */
  static List<Integer> unheaded(ListBlock list) {
    SheetTable.SheetRow header = list.header().row();
    return IntStream.range(0, header.cells().size())
        .filter(column -> header.cell(column).isEmpty())
        .filter(column -> list.header().uses().stream().noneMatch(use -> use.column() == column))
        .filter(column -> cells(list, column).anyMatch(cell -> !cell.isEmpty()))
        .boxed()
        .toList();
  }

  /** The column of labels: a headed one, or else the first unheaded one with words in it. */
  static int labelColumn(ListBlock list) {
    return list.namingColumn() >= 0
        ? list.namingColumn()
        : unheaded(list).stream()
            .filter(
                column ->
                    cells(list, column)
                        .anyMatch(cell -> cell.chars().anyMatch(Character::isLetter)))
            .findFirst()
            .orElse(-1);
  }

  boolean isTitle(SheetTable.SheetRow row) {
    return byRow.containsKey(row.number());
  }

  /** The title of a row's block, or empty. */
  String over(SheetTable.SheetRow row) {
    Map.Entry<Integer, String> title = byRow.floorEntry(row.number());
    return title == null ? "" : title.getValue();
  }

  private static Stream<String> cells(ListBlock list, int column) {
    return list.table().rows().stream()
        .filter(row -> row.number() > list.header().row().number())
        .map(row -> row.cell(column));
  }
}
