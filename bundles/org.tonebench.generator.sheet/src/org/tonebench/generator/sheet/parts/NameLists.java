package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.tonebench.generator.sheet.layout.TableCell;

/**
 * A row that ends in a list of pagers. A long list runs on in further rows, so that none is split.
 */
final class NameLists {
  private static final int CHARACTERS_IN_A_ROW = 200;

  private NameLists() {}

  static List<List<TableCell>> rows(List<TableCell> start, List<String> names, String owner) {
    List<List<TableCell>> rows = new ArrayList<>();
    List<TableCell> row = new ArrayList<>(start);
    var list = new StringJoiner(", ").setEmptyValue("nobody");
    for (String name : names) {
      if (list.length() > CHARACTERS_IN_A_ROW) {
        row.add(TableCell.of(list + ","));
        rows.add(row);
        row = new ArrayList<>(Collections.nCopies(start.size(), TableCell.EMPTY));
        row.set(0, TableCell.of(TableCell.CellStyle.ASIDE, owner + ", continued"));
        list = new StringJoiner(", ");
      }
      list.add(name);
    }
    row.add(TableCell.of(list.toString()));
    rows.add(row);
    return rows;
  }
}
