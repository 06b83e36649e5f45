package org.tonebench.devices.console.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.table.CsvReader;
import org.tonebench.exchange.table.SheetTable;
import org.tonebench.exchange.table.XlsxReader;
import org.tonebench.model.text.SourceSyntax;

/**
 * The rows of a page table, from a CSV file or a workbook as any spreadsheet saves it.
 *
 * @param notes what the file has and was not read
 */
public record TableFile(List<PageTableRow> rows, List<String> notes) {
  private static final Set<String> EMPTY = Set.of("", "-", "–", "—", "n/a", "null");
  private static final ImportOptions NO_OPTIONS =
      new ImportOptions(Optional.empty(), List.of(), List.of(), OptionalInt.empty());

  /**
   * From separated values.
   *
   * @throws Refusal if they have no page table's header, or a row is damaged
   */
  public static TableFile ofText(String text, String file) {
    return of(List.of(CsvReader.read(text, TableFile::score)), file);
  }

  /** From a CSV file or a workbook. */
  public static TableFile at(Path file) {
    return of(sheets(new ImportInput(file, NO_OPTIONS)), file.toString());
  }

  /** Whether a file has a header that only a page table has, and no pager list. */
  public static boolean isAt(Path file) {
    try {
      var input = new ImportInput(file, NO_OPTIONS);
      return (input.isText() || XlsxReader.recognises(input))
          && sheets(input).stream()
              .flatMap(sheet -> sheet.header(TableFile::score).stream())
              .map(header -> columns(header.cells()))
              .anyMatch(
                  columns ->
                      columns.containsAll(List.of(TableColumn.KIND, TableColumn.VALUE))
                          && (columns.contains(TableColumn.A_LENGTH)
                              || columns.contains(TableColumn.CODE)));
    } catch (Refusal unreadable) {
      // The reader of lists reports why, since it cannot read the file either.
      return false;
    }
  }

  private static List<SheetTable> sheets(ImportInput input) {
    return XlsxReader.recognises(input)
        ? XlsxReader.read(input)
        : List.of(CsvReader.read(input.text(), TableFile::score));
  }

  private static Set<TableColumn> columns(List<String> headings) {
    return headings.stream()
        .flatMap(heading -> TableColumn.headed(heading).stream())
        .collect(Collectors.toSet());
  }

  private static int score(List<String> headings) {
    Set<TableColumn> columns = columns(headings);
    return columns.contains(TableColumn.NAME) && columns.size() > 1 ? columns.size() : 0;
  }

  private static TableFile of(List<SheetTable> sheets, String file) {
    var table = new TableFile(new ArrayList<>(), new ArrayList<>());
    List<String> others = new ArrayList<>();
    for (SheetTable sheet : sheets) {
      sheet
          .header(TableFile::score)
          .ifPresentOrElse(
              header -> table.take(sheet, header, file), () -> others.add(sheet.sheet()));
    }
    if (others.size() == sheets.size()) {
      throw new Refusal(file + " is no page table: no row has the headings Name, Kind and Tone A");
    }
    others.forEach(
        name -> table.notes.add("the sheet " + name + " is no page table, and was not read"));
    return table;
  }

  private void take(SheetTable sheet, SheetTable.SheetRow header, String file) {
    sheet
        .fault()
        .ifPresent(
            reason -> {
              throw new Refusal(file + " " + reason);
            });
    Map<TableColumn, Integer> places = new EnumMap<>(TableColumn.class);
    for (int at = 0; at < header.cells().size(); at++) {
      String heading = header.cell(at);
      Optional<TableColumn> column = TableColumn.headed(heading);
      if (column.isPresent() && places.put(column.get(), at) != null) {
        throw new Refusal(file + " has two columns headed " + column.get().title());
      }
      if (column.isEmpty() && !heading.isEmpty()) {
        notes.add("the column " + SourceSyntax.quoted(heading) + " was not read");
      }
    }
    for (SheetTable.SheetRow row : sheet.rows()) {
      // A sort in a spreadsheet can leave buttons above the header, so only titles are passed over.
      boolean remark =
          row.cells().stream().filter(cell -> !cell.isEmpty()).count()
                  <= (row.number() < header.number() ? 2 : 1)
              && (row.number() < header.number() || row.cell(0).matches("#.*|```.*"));
      if (!remark && !row.cells().equals(header.cells())) {
        take(row, header, places, file + " " + sheet.placeOf(row));
      }
    }
  }

  private void take(
      SheetTable.SheetRow row,
      SheetTable.SheetRow header,
      Map<TableColumn, Integer> places,
      String place) {
    if (row.cells().size() > header.cells().size()) {
      throw new Refusal(
          place + ": it has more cells than the header; put a cell that has a comma in quotes");
    }
    Map<TableColumn, String> cells = new EnumMap<>(TableColumn.class);
    places.forEach(
        (column, at) -> {
          String cell = row.cell(at);
          boolean free = column == TableColumn.NAME || column == TableColumn.LABEL;
          if (free ? !cell.isEmpty() : !EMPTY.contains(cell.toLowerCase(Locale.ROOT))) {
            cells.put(column, cell);
          }
        });
    var read = new PageTableRow(place, cells);
    boolean units =
        !read.has(TableColumn.NAME)
            && cells.keySet().stream().anyMatch(column -> column.isUnit(read.cell(column)));
    boolean total =
        !read.has(TableColumn.KIND)
            && TableColumn.key(read.cell(TableColumn.NAME)).matches("(grand)?totals?|sum(me)?");
    if (units || total) {
      notes.add(
          "row " + row.number() + " holds " + (units ? "units" : "totals") + ", and was not read");
    } else if (!cells.isEmpty()) {
      rows.add(read);
    }
  }
}
