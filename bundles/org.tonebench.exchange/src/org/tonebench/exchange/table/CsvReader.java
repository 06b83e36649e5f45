package org.tonebench.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads separated values, whichever of the usual separators they have. */
public final class CsvReader {
  /** The comma is last, because it also turns up as a decimal mark. */
  private static final String SEPARATORS = "\t;|,";

  private static final int SAMPLE_CHARACTERS = 1 << 15;

  private CsvReader() {}

  /**
   * The separator is the one that gives the header with the best {@code score}, or else splits the
   * most rows.
   */
  public static SheetTable read(String text, ToIntFunction<List<String>> score) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    char best = ',';
    long bestMerit = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      SheetTable table = parse(sample, separator);
      long merit =
          (long) SAMPLE_CHARACTERS
                  * table.header(score).map(row -> score.applyAsInt(row.cells())).orElse(0)
              + table.rows().stream().filter(row -> row.cells().size() > 1).count();
      if (merit > bestMerit) {
        best = separator;
        bestMerit = merit;
      }
    }
    return parse(text, best);
  }

  private static SheetTable parse(String text, char separator) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<SheetTable.SheetRow> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(straightened(text, separator), format)) {
      for (CSVRecord record : parser) {
        var row =
            SheetTable.SheetRow.of(
                ++number,
                record.stream().limit(SheetTable.MAX_COLUMNS).map(CsvWriter::unguarded).toList());
        if (!row.cells().isEmpty()) {
          rows.add(row);
        }
        if (rows.size() > SheetTable.MAX_ROWS) {
          return new SheetTable("", rows, Optional.of(SheetTable.TOO_LONG));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      return new SheetTable(
          "", rows, Optional.of("has a quote in row " + (number + 1) + " that is never closed"));
    }
    return new SheetTable("", rows, Optional.empty());
  }

  /** A word processor curls every quote, those around a cell too. */
  private static String straightened(String text, char separator) {
    if (text.indexOf('"') >= 0 || text.chars().noneMatch(c -> c == '“' || c == '„')) {
      return text;
    }
    return text.replaceAll(
        "(?m)(?<=^|[" + separator + "]) *+[“„]([^“”„\\n]*+)[”“] *+(?=[" + separator + "]|$)",
        "\"$1\"");
  }
}
