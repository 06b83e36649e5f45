package org.tonebench.exchange.registry;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.column.ListBlock;
import org.tonebench.exchange.column.ListBlocks;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.list.ListImporter;
import org.tonebench.exchange.table.SheetTable;

/**
 * One table of a file as the importer sees it, for a person who is to correct its columns.
 *
 * @param sheet empty where the file has only one
 * @param rows the first rows below the header, each as wide as {@code columns}
 * @param read whether it would be imported, with the options that were given
 */
public record ListPreview(
    String sheet, List<PreviewColumn> columns, List<List<String>> rows, boolean read) {
  private static final int FIRST_ROWS = 20;

  /**
   * One column.
   *
   * @param field one of {@link #fields}; empty where the column is not read
   */
  public record PreviewColumn(String heading, Optional<String> field) {}

  /** The tables of a CSV file or a workbook; none for a file of another kind. */
  public static List<ListPreview> of(Path file, ImportOptions options) {
    var input = new ImportInput(file, options);
    if (!FileExchange.importerOf(input).map(ListImporter.class::isInstance).orElse(true)) {
      return List.of();
    }
    ListBlocks blocks = ListBlocks.of(input);
    return Stream.concat(
            blocks.lists().stream().map(list -> of(list.table(), list.header(), true)),
            blocks.others().stream()
                .filter(table -> !table.rows().isEmpty())
                .map(table -> of(table, ListHeader.likeliest(table), false)))
        .toList();
  }

  /** What a column can hold, as {@code --column} names it. */
  public static List<String> fields() {
    return Stream.of(ListField.values())
        .filter(field -> field != ListField.TONE_UNIT)
        .map(ListField::id)
        .toList();
  }

  /**
   * The {@link ImportOptions#columns} that give this table's columns these fields.
   *
   * @param chosen for each column; empty for one that is not to be read
   */
  public List<String> options(List<Optional<String>> chosen) {
    return IntStream.range(0, chosen.size())
        .filter(i -> chosen.get(i).isPresent() || columns.get(i).field().isPresent())
        .mapToObj(
            i -> {
              String heading = columns.get(i).heading();
              // A heading fits this table alone, where a sheet has several.
              boolean unique =
                  heading.matches("[^=!]*\\p{L}[^=!]*")
                      && columns.stream().filter(other -> other.heading().equals(heading)).count()
                          == 1;
              return chosen.get(i).orElse(ListField.IGNORE.id())
                  + "="
                  + (sheet.isEmpty() ? "" : sheet + "!")
                  + (unique ? heading : Integer.toString(i + 1));
            })
        .toList();
  }

  private static ListPreview of(SheetTable table, ListHeader header, boolean read) {
    List<SheetTable.SheetRow> first =
        table.rows().stream()
            .filter(row -> row.number() > header.row().number())
            .limit(FIRST_ROWS)
            .toList();
    int width =
        Stream.concat(Stream.of(header.row()), first.stream())
            .mapToInt(row -> row.cells().size())
            .max()
            .orElse(0);
    Map<Integer, ListField> fields = new HashMap<>();
    header.uses().forEach(use -> fields.put(use.column(), use.field()));
    fields.putIfAbsent(new ListBlock(table, header, Set.of()).namingColumn(), ListField.LABEL);
    return new ListPreview(
        table.sheet(),
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    new PreviewColumn(
                        header.row().cell(i),
                        Optional.ofNullable(fields.get(i)).map(ListField::id)))
            .toList(),
        first.stream().map(row -> IntStream.range(0, width).mapToObj(row::cell).toList()).toList(),
        read);
  }
}
