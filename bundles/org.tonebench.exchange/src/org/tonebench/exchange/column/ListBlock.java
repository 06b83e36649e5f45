package org.tonebench.exchange.column;

import java.util.List;
import java.util.Set;
import org.tonebench.exchange.table.SheetTable;

/**
 * One list with its header: a whole sheet, or one of several that stand in it.
 *
 * @param toneSets the keys of the names to which the file's other lists give a code
 */
public record ListBlock(SheetTable table, ListHeader header, Set<String> toneSets) {
  /** Whether each row is a team or a tone set, and no pager. */
  public boolean listsTeams() {
    if (header.hasAny(ListField.KIND, ListField.SERIAL, ListField.OWNER, ListField.LAST_NAME)) {
      return false;
    }
    if (!header.has(ListField.TEAMS)) {
      return header.has(ListField.MEMBERS)
          || !header.has(ListField.TICKS) && ListField.key(table.sheet()).matches("tonesets?");
    }
    List<String> names = keysIn(header.all(ListField.TEAMS).get(0));
    return !header.has(ListField.NAME) && Set.copyOf(names).size() == names.size();
  }

  /** The column that names each row, counted from 0; negative where there is none. */
  public int namingColumn() {
    return listsTeams() && header.has(ListField.TEAMS)
        ? header.all(ListField.TEAMS).get(0)
        : header.labelColumn();
  }

  /** The keys of the names in a column. */
  List<String> keysIn(int column) {
    return table.rows().stream()
        .filter(
            row ->
                row.number() > header.row().number() && !row.cells().equals(header.row().cells()))
        .map(row -> CellLists.nameKey(row.cell(column)))
        .filter(key -> !key.isEmpty())
        .toList();
  }

  /** Whether it can be read with no other list beside it. */
  boolean standsAlone() {
    return header.hasAddresses()
        || header.hasTeams()
            && header.hasAny(
                ListField.NAME,
                ListField.LABEL,
                ListField.OWNER,
                ListField.SERIAL,
                ListField.MEMBERS);
  }

  /** Whether it tells of pagers or teams to which another list may give their codes. */
  boolean addsToOthers() {
    return header.hasTeams()
        || header.labelColumn() >= 0
            && header.hasAny(
                ListField.SERIAL, ListField.MODEL, ListField.NUMBER, ListField.MEMBERS);
  }
}
