package org.tonebench.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ImportInput;

/** Reads a workbook's cells as the text that a spreadsheet shows. */
public final class XlsxReader {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_UNPACKED_BYTES = 256 << 20;

  /** A spreadsheet stores 17 digits and shows 15. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final String ZIP = "PK\u0003\u0004";
  private static final String OLD_EXCEL = "\u00D0\u00CF\u0011\u00E0";

  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

  /** How a workbook stores a character that XML cannot hold, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A spreadsheet's dates count days, and end with the year 9999. */
  private static final int LAST_DAY = 2_958_465;

  private XlsxReader() {}

  public static boolean recognises(ImportInput input) {
    return input.head().startsWith(ZIP) || input.head().startsWith(OLD_EXCEL);
  }

  public static List<SheetTable> read(ImportInput input) {
    if (input.head().startsWith(OLD_EXCEL)) {
      throw input.refusal(
          "is an old .xls workbook, or has a password; save it as plain .xlsx or as CSV");
    }
    byte[] bytes = input.bytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw input.refusal("is over the limit of " + (MAX_BYTES >> 20) + " MB for a workbook");
    }
    try {
      inspect(bytes, input);
      var marks = new WorkbookMarks(bytes);
      try (var workbook =
          new ReadableWorkbook(
              new ByteArrayInputStream(marks.readable()), new ReadingOptions(true, true))) {
        List<Sheet> sheets =
            workbook
                .getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        workbook
            .getSheets()
            .filter(sheet -> !sheets.contains(sheet))
            .forEach(
                sheet ->
                    input.note(
                        ExchangeNote.warning(
                            "the hidden sheet " + sheet.getName() + " was not read")));
        List<SheetTable> tables = new ArrayList<>();
        int room = SheetTable.MAX_ROWS;
        for (Sheet sheet : sheets) {
          List<SheetTable.SheetRow> rows =
              rows(
                  sheet,
                  marks.of(sheet.getId()),
                  room + 1,
                  note ->
                      input.note(
                          sheets.size() == 1
                              ? note
                              : note.at(sheet.getName() + " " + note.place())));
          room -= rows.size();
          if (room < 0) {
            throw input.refusal(SheetTable.TOO_LONG);
          }
          if (!rows.isEmpty()) {
            tables.add(new SheetTable(sheet.getName(), rows, Optional.empty()));
          }
        }
        return tables.size() == 1
            ? List.of(new SheetTable("", tables.get(0).rows(), Optional.empty()))
            : tables;
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          input.path() + " is a damaged workbook; open it in a spreadsheet and save it again", e);
    }
  }

  /** An archive can lie about its sizes, so they are counted. */
  private static void inspect(byte[] bytes, ImportInput input) throws IOException {
    var unpacked = new AtomicLong();
    Set<String> names = new HashSet<>();
    var buffer = new byte[1 << 16];
    WorkbookArchive.forEachPart(
        bytes,
        (name, content) -> {
          names.add(name);
          for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            if (unpacked.addAndGet(count) > MAX_UNPACKED_BYTES) {
              throw input.refusal(
                  "unpacks to more than the limit of "
                      + (MAX_UNPACKED_BYTES >> 20)
                      + " MB for a workbook");
            }
          }
        });
    if (names.stream().noneMatch(name -> name.matches("xl/workbook.*\\.xml"))) {
      throw input.refusal(
          "is an archive, but not an XLSX workbook; save the list as .xlsx or as CSV");
    }
  }

  private static List<SheetTable.SheetRow> rows(
      Sheet sheet, SheetMarks marks, int most, Consumer<ExchangeNote> notes) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(
              row -> {
                Consumer<ExchangeNote> here =
                    note -> notes.accept(note.at("row " + row.getRowNum()));
                List<String> cells =
                    row.stream()
                        .limit(SheetTable.MAX_COLUMNS)
                        .map(cell -> shown(cell, here))
                        .toList();
                return SheetTable.SheetRow.of(
                    row.getRowNum(), marks.completed(row.getRowNum(), cells, here));
              })
          .filter(row -> !row.cells().isEmpty())
          .limit(most)
          .toList();
    }
  }

  private static String shown(@Nullable Cell cell, Consumer<ExchangeNote> notes) {
    if (cell == null) {
      return "";
    }
    String raw = Objects.toString(cell.getRawValue(), "");
    if (cell.getType() == CellType.ERROR
        || cell.getType() == CellType.FORMULA && ERROR.matcher(raw).matches()) {
      notes.accept(ExchangeNote.warning("a cell holds the error '" + raw + "'"));
      return raw;
    }
    if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 40) {
      String digits = number.round(SHOWN).stripTrailingZeros().toPlainString();
      String format = Objects.toString(cell.getDataFormatString(), "");
      Optional<String> date =
          ShownDates.format(Objects.requireNonNullElse(cell.getDataFormatId(), 0), format);
      if (date.isPresent() && number.signum() >= 0 && number.doubleValue() < LAST_DAY) {
        return ShownDates.text(cell.asDate(), date.get());
      }
      if (format.matches("0(\\.0+)? ?%")) {
        return number.round(SHOWN).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
      }
      return format.matches("0{2,20}") && digits.matches("\\d{1,18}")
          ? Decimals.padded(Long.parseLong(digits), format.length())
          : digits;
    }
    return ESCAPE
        .matcher(cell.getText())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
