package org.tonebench.exchange.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tonebench.exchange.table.SheetTable;

/** Cuts a sheet into the lists that stand in it, under or beside one another. */
final class SheetParts {
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]{3,}");

  private SheetParts() {}

  static List<SheetTable> of(SheetTable sheet, ColumnMapping mapping) {
    return sideBySide(sheet, mapping).stream()
        .flatMap(part -> underOneAnother(part, mapping).stream())
        .toList();
  }

  /** An empty column parts a roster from the list of its teams. */
  private static List<SheetTable> sideBySide(SheetTable sheet, ColumnMapping mapping) {
    Optional<SheetTable.SheetRow> header = sheet.header(mapping::score);
    int width = header.map(row -> row.cells().size()).orElse(0);
    for (int gap = 1; gap < width; gap++) {
      int column = gap;
      if (sheet.rows().stream().allMatch(row -> row.cell(column).isEmpty())) {
        List<SheetTable> sides =
            List.of(sheet.columns(0, gap), sheet.columns(gap, SheetTable.MAX_COLUMNS));
        List<ListBlock> lists =
            sides.stream()
                .flatMap(
                    side ->
                        ListHeader.of(side, ColumnMapping.NONE, Set.of())
                            .map(found -> new ListBlock(side, found, Set.of()))
                            .stream())
                .filter(list -> list.standsAlone() && list.namingColumn() >= 0)
                .toList();
        if (lists.stream().anyMatch(list -> list.header().hasTeams() && !list.listsTeams())
            && lists.stream()
                .anyMatch(
                    list ->
                        list.header().hasAddresses()
                            && (list.listsTeams() || !list.header().hasTeams()))) {
          return sides;
        }
      }
    }
    return List.of(sheet);
  }

  private static List<SheetTable> underOneAnother(SheetTable sheet, ColumnMapping mapping) {
    List<SheetTable.SheetRow> rows = sheet.rows();
    Optional<SheetTable.SheetRow> fullest = sheet.header(mapping::score);
    // In an exported list, a row of names may be all words that could head columns.
    if (fullest.isEmpty() || fullest.get().cells().contains(ListField.KIND.heading())) {
      return List.of(sheet);
    }
    List<SheetTable> parts = new ArrayList<>();
    int start = 0;
    int header = -1;
    for (int i = 0; i < rows.size(); i++) {
      boolean titled =
          i > 0
              && rows.get(i - 1).cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
              && followsGap(rows, i - 1);
      if (rows.get(i).equals(fullest.get())
          || isHeader(rows.get(i), titled || followsGap(rows, i), mapping)) {
        if (header >= 0 && rows.get(i).cells().equals(rows.get(header).cells())) {
          continue;
        }
        int end = titled ? i - 1 : i;
        if (header >= 0
            && end > header + 1
            && (mapping.score(rows.get(header).cells()) > 1
                || isHeader(rows.get(header), false, mapping)
                || followsGap(rows, end))) {
          parts.add(new SheetTable(sheet.sheet(), rows.subList(start, end), Optional.empty()));
          start = end;
        }
        header = i;
      }
    }
    parts.add(new SheetTable(sheet.sheet(), rows.subList(start, rows.size()), sheet.fault()));
    return parts;
  }

  /** A grid's header has one known heading only, and so must be set apart or say Name. */
  private static boolean isHeader(
      SheetTable.SheetRow row, boolean setApart, ColumnMapping mapping) {
    if (row.cells().size() < 2 || row.cells().stream().anyMatch(NUMBER.asMatchPredicate())) {
      return false;
    }
    boolean names =
        row.cells().stream()
            .flatMap(cell -> ListField.named(cell).stream())
            .anyMatch(field -> field == ListField.NAME || field == ListField.TEAMS);
    return names
            && (setApart
                || row.cells().stream().anyMatch(ListField.NAME.heading()::equalsIgnoreCase))
        || mapping.score(row.cells().stream().filter(cell -> cell.length() > 1).toList()) > 1;
  }

  private static boolean followsGap(List<SheetTable.SheetRow> rows, int index) {
    return index == 0 || rows.get(index).number() > rows.get(index - 1).number() + 1;
  }
}
