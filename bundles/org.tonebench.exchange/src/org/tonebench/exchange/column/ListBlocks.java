package org.tonebench.exchange.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.table.SheetTable;

/** The lists in a file, each with its header, and the tables that are no list. */
public final class ListBlocks {
  private final List<ListBlock> lists = new ArrayList<>();
  private final List<SheetTable> others = new ArrayList<>();

  private ListBlocks(ImportInput input) {
    var mapping = new ColumnMapping(input.options());
    List<SheetTable> parts =
        InputTables.of(input).stream()
            .flatMap(sheet -> SheetParts.of(sheet, mapping.forSheet(sheet.sheet())).stream())
            .toList();
    mapping.requireSheets(parts.stream().map(SheetTable::sheet).distinct().toList());
    List<Refusal> mismatches = new ArrayList<>();
    List<ColumnMapping> fitting = new ArrayList<>();
    Map<String, Set<Integer>> coded = new HashMap<>();
    for (SheetTable part : parts) {
      ColumnMapping fit = mapping.forSheet(part.sheet());
      Optional<ListBlock> list;
      try {
        list = block(part, fit, Set.of());
      } catch (Refusal mismatch) {
        mismatches.add(mismatch);
        fit = ColumnMapping.NONE;
        list = block(part, fit, Set.of());
      }
      list.filter(found -> parts.size() > 1 && found.header().hasAddresses())
          .filter(found -> found.listsTeams() || !found.header().hasTeams())
          .map(found -> found.keysIn(found.namingColumn()))
          .orElse(List.of())
          .forEach(key -> coded.computeIfAbsent(key, none -> new HashSet<>()).add(fitting.size()));
      fitting.add(fit);
    }
    if (!mismatches.isEmpty() && fitting.stream().noneMatch(ColumnMapping::namesColumns)) {
      throw mismatches.get(0);
    }
    for (int i = 0; i < parts.size(); i++) {
      Set<Integer> own = Set.of(i);
      Set<String> elsewhere =
          coded.entrySet().stream()
              .filter(name -> !name.getValue().equals(own))
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      SheetTable part = parts.get(i);
      block(part, fitting.get(i), elsewhere)
          .filter(list -> list.standsAlone() || list.addsToOthers())
          .ifPresentOrElse(lists::add, () -> others.add(part));
    }
    if (lists.stream().noneMatch(ListBlock::standsAlone)) {
      lists.forEach(list -> others.add(list.table()));
      lists.clear();
    }
  }

  /** Refuses a column that the options name and no list has. */
  public static ListBlocks of(ImportInput input) {
    return input.view(ListBlocks.class, ListBlocks::new);
  }

  public List<ListBlock> lists() {
    return List.copyOf(lists);
  }

  /** The sheets and parts of sheets that have no columns of addresses or teams. */
  public List<SheetTable> others() {
    return List.copyOf(others);
  }

  private static Optional<ListBlock> block(
      SheetTable table, ColumnMapping mapping, Set<String> toneSets) {
    return ListHeader.of(table, mapping, toneSets)
        .map(header -> new ListBlock(table, header, toneSets));
  }
}
