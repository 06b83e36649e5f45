package org.tonebench.exchange.column;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;

/**
 * A pager list's header, and what each column holds.
 *
 * @param row number 0, with no cells, where the list has none
 * @param columns the column of each field, counted from 0; for addresses, those of one slot
 */
public record ListHeader(
    SheetTable.SheetRow row, List<ColumnUse> uses, Map<ListField, Integer> columns) {

  /** A table's likeliest header, whether or not it has a column of addresses. */
  static Optional<ListHeader> of(SheetTable table, ColumnMapping mapping, Set<String> toneSets) {
    // With no header, a data row may still hold one word that could head a column.
    Optional<SheetTable.SheetRow> found =
        table.header(
            cells ->
                mapping.isByPosition()
                        && cells.stream().anyMatch(cell -> cell.matches("[\\d.,]{3,}"))
                    ? 0
                    : mapping.score(cells));
    if (found.isEmpty() && !mapping.namesColumns()) {
      return Optional.empty();
    }
    SheetTable.SheetRow row =
        found.orElse(
            mapping.isByPosition() || table.rows().isEmpty()
                ? new SheetTable.SheetRow(0, List.of())
                : table.rows().get(0));
    return Optional.of(at(table, row, mapping, toneSets));
  }

  /** The best guess for a table that is no list as it stands: its first row, if no other. */
  public static ListHeader likeliest(SheetTable table) {
    return of(table, ColumnMapping.NONE, Set.of())
        .orElseGet(() -> at(table, table.rows().get(0), ColumnMapping.NONE, Set.of()));
  }

  private static ListHeader at(
      SheetTable table, SheetTable.SheetRow row, ColumnMapping mapping, Set<String> toneSets) {
    List<ColumnUse> uses = new ColumnGuesser(table, row, toneSets).uses(mapping.in(row.cells()));
    return new ListHeader(row, uses, Map.of()).forSlot("");
  }

  public static String whyNone(ImportInput input) {
    var mapping = new ColumnMapping(input.options());
    String seen =
        InputTables.of(input).stream()
            .flatMap(
                table ->
                    table
                        .header(mapping::score)
                        .or(() -> table.rows().stream().findFirst())
                        .stream())
            .findFirst()
            .map(row -> " (row " + row.number() + " has " + SystemDraft.excerpt(row.text()) + ")")
            .orElse("");
    return "no columns are headed Tone A and Tone B, Capcode, RIC, Address or Teams"
        + seen
        + "; name them with --column, as in --column label=1 --column tone-a=2 --column tone-b=3";
  }

  /** The slots in which a row may have an address, the first one first. */
  public List<String> slots() {
    return Stream.concat(
            Stream.of(""),
            uses.stream().filter(use -> use.field().isAddress()).map(ColumnUse::slot))
        .distinct()
        .toList();
  }

  /** The header as one address sees it. A plan, rate or length that is given once holds for all. */
  public ListHeader forSlot(String slot) {
    Map<ListField, Integer> found = new EnumMap<>(ListField.class);
    for (ColumnUse use : uses) {
      ListField field = use.field();
      if (!field.describesAddress()) {
        found.putIfAbsent(field, use.column());
      } else if (use.slot().equals(slot)) {
        found.put(field, use.column());
      } else if (use.slot().isEmpty() && !field.isAddress() && field != ListField.FUNCTION) {
        found.putIfAbsent(field, use.column());
      }
    }
    return new ListHeader(row, uses, found);
  }

  public boolean has(ListField field) {
    return columns.containsKey(field);
  }

  public boolean hasAny(ListField... fields) {
    return Stream.of(fields).anyMatch(this::has);
  }

  /** Whether it has the columns of a whole address. */
  public boolean hasAddresses() {
    return slots().stream().anyMatch(slot -> ListField.makeAddress(forSlot(slot).columns.keySet()));
  }

  /** Whether it says who is in which team. */
  public boolean hasTeams() {
    return hasAny(ListField.TEAMS, ListField.TICKS);
  }

  /** Every column of a field that may have several. */
  public List<Integer> all(ListField field) {
    return uses.stream().filter(use -> use.field() == field).map(ColumnUse::column).toList();
  }

  public String cell(SheetTable.SheetRow data, ListField field) {
    return data.cell(columns.getOrDefault(field, -1));
  }

  /** The heading of a field's column, as a key. */
  public String headingKey(ListField field) {
    return ListField.key(cell(row, field));
  }

  /** The headed columns that hold no field. */
  public List<Integer> spare() {
    Set<Integer> used = uses.stream().map(ColumnUse::column).collect(Collectors.toSet());
    return IntStream.range(0, row.cells().size())
        .filter(i -> !row.cell(i).isEmpty() && !used.contains(i))
        .boxed()
        .toList();
  }

  /** The column of the rows' labels, counted from 0; negative where there is none. */
  public int labelColumn() {
    return Stream.of(ListField.LABEL, ListField.NAME, ListField.OWNER, ListField.AGENCY)
        .filter(this::has)
        .map(field -> columns.getOrDefault(field, -1))
        .findFirst()
        .or(
            () ->
                spare().stream()
                    .min(Comparator.comparing(i -> !ListField.key(row.cell(i)).contains("name"))))
        .orElse(-1);
  }
}
