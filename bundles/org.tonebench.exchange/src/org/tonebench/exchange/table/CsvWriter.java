package org.tonebench.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;

/** Writes comma-separated values that a spreadsheet shows as they are. */
public final class CsvWriter {
  /**
   * A cell that a spreadsheet would run as a formula gets a leading apostrophe. One that already
   * has an apostrophe there gets another, so that reading can always remove exactly one. A sign
   * alone is no formula, and CHIRP needs it bare.
   */
  private static final Pattern FORMULA =
      Pattern.compile("'*+(?![-+]$)[\\h\\v]*+[-+=@]|'*+[\\t\\r]");

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  /** Quoted too: what would split a cell where a spreadsheet expects another separator. */
  private static final Pattern RISKY = Pattern.compile("[\",;\\t\\r\\n“„]|^[# ]| $");

  private static final CSVFormat PLAIN = CSVFormat.RFC4180.builder().setQuote(null).get();

  private CsvWriter() {}

  /** A note for a tool that does not take off the apostrophe before what looks like a formula. */
  public static Stream<ExchangeNote> apostrophes(List<List<String>> rows) {
    List<String> cells =
        rows.stream()
            .flatMap(List::stream)
            .filter(cell -> FORMULA.matcher(cell).lookingAt())
            .distinct()
            .toList();
    return cells.isEmpty()
        ? Stream.empty()
        : Stream.of(
            ExchangeNote.info(
                "an apostrophe keeps a spreadsheet from running these as formulas, and the other tool will show it: "
                    + EnglishText.and(cells)));
  }

  public static String text(List<List<String>> rows) {
    var text = new StringBuilder();
    try {
      for (List<String> row : rows) {
        for (int i = 0; i < row.size(); i++) {
          String cell = FORMULA.matcher(row.get(i)).lookingAt() ? "'" + row.get(i) : row.get(i);
          (RISKY.matcher(cell).find() ? QUOTED : PLAIN).print(cell, text, i == 0);
        }
        PLAIN.println(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * A cell without the apostrophe that keeps it from being run, or the {@code ="…"} that keeps its
   * zeros.
   */
  static String unguarded(String cell) {
    if (cell.startsWith("=") && cell.matches("=\"\\d+\"")) {
      return cell.substring(2, cell.length() - 1);
    }
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
