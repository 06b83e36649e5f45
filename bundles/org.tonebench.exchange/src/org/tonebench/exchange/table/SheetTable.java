package org.tonebench.exchange.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.exchange.ImportInput;

/**
 * The rows of one sheet that are not empty.
 *
 * @param sheet its name, where a workbook has several
 * @param fault why the rest of it could not be read
 */
public record SheetTable(String sheet, List<SheetRow> rows, Optional<String> fault) {
  public static final int MAX_ROWS = 250_000;
  public static final int MAX_COLUMNS = 256;

  /** How far down the header may stand, below titles and comments. */
  private static final int ROWS_ABOVE_HEADER = 200;

  static final String TOO_LONG =
      "has more than " + MAX_ROWS + " rows, which is the limit for a list";

  /**
   * One row, numbered as a spreadsheet shows it. Its cells are trimmed, and the last is not empty.
   */
  public record SheetRow(int number, List<String> cells) {
    private static final Pattern EDGES =
        Pattern.compile("^[\\h\\v\\uFEFF\\u200B]++|(?<![\\h\\v\\u001A])[\\h\\v\\u001A]++$");

    static SheetRow of(int number, List<String> cells) {
      List<String> trimmed = cells.stream().limit(MAX_COLUMNS).map(SheetRow::trimmed).toList();
      int end = trimmed.size();
      while (end > 0 && trimmed.get(end - 1).isEmpty()) {
        end--;
      }
      return new SheetRow(number, trimmed.subList(0, end));
    }

    /** With no space of any kind at either end. */
    public static String trimmed(String text) {
      return EDGES.matcher(text).replaceAll("");
    }

    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public String text() {
      return cells.stream().dropWhile(String::isEmpty).collect(Collectors.joining(", "));
    }
  }

  /** The first of the rows near the top that score highest, if any scores at all. */
  public Optional<SheetRow> header(ToIntFunction<List<String>> score) {
    return rows.stream()
        .limit(ROWS_ABOVE_HEADER)
        .filter(row -> score.applyAsInt(row.cells()) > 0)
        .max(Comparator.comparingInt(row -> score.applyAsInt(row.cells())));
  }

  /** Some of the columns as a table of their own, in which they keep their numbers. */
  public SheetTable columns(int from, int to) {
    return new SheetTable(
        sheet,
        rows.stream()
            .map(
                row ->
                    SheetRow.of(
                        row.number(),
                        IntStream.range(0, Math.min(to, row.cells().size()))
                            .mapToObj(i -> i < from ? "" : row.cell(i))
                            .toList()))
            .filter(row -> !row.cells().isEmpty())
            .toList(),
        fault);
  }

  public List<SheetRow> above(SheetRow header) {
    return rows.stream().takeWhile(row -> row.number() < header.number()).toList();
  }

  /** The rows below a header, but for those that repeat it. */
  public List<SheetRow> below(SheetRow header, ImportInput input) {
    fault.ifPresent(
        reason -> {
          throw input.refusal(reason);
        });
    return rows.stream()
        .filter(row -> row.number() > header.number() && !row.cells().equals(header.cells()))
        .toList();
  }

  public String placeOf(SheetRow row) {
    return (sheet.isEmpty() ? "" : sheet + " ") + "row " + row.number();
  }
}
