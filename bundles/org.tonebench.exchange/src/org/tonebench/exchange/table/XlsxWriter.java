package org.tonebench.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;

/** Writes a workbook of one sheet. Every cell is text, so none is run and zeros stay. */
public final class XlsxWriter {
  public static final int MAX_CELL_CHARACTERS = 32_767;

  private static final int WIDEST_CHARACTERS = 50;
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private XlsxWriter() {}

  /** The first row is the header. */
  public static FileContent of(String name, List<List<String>> rows) {
    return out -> {
      var archive = new ByteArrayOutputStream();
      try (var workbook = new Workbook(archive, "Tonebench", null)) {
        fill(workbook.newWorksheet(name), rows);
      }
      timeless(archive.toByteArray(), out);
    };
  }

  private static void fill(Worksheet sheet, List<List<String>> rows) {
    int columns = rows.get(0).size();
    for (int column = 0; column < columns; column++) {
      int widest = 0;
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).get(column);
        if (cell.length() > MAX_CELL_CHARACTERS) {
          throw new Refusal(
              "a workbook's cell holds "
                  + MAX_CELL_CHARACTERS
                  + " characters, and row "
                  + (row + 1)
                  + " has a longer one; export as csv");
        }
        if (!cell.isEmpty()) {
          sheet.value(row, column, cell);
        }
        widest = Math.max(widest, cell.length());
      }
      sheet.width(column, Math.min(widest, WIDEST_CHARACTERS) + 3);
    }
    sheet.range(0, 0, rows.size() - 1, columns - 1).style().format("@").set();
    sheet.range(0, 0, 0, columns - 1).style().format("@").bold().set();
    sheet.freezePane(0, 1);
  }

  /** The library stamps the workbook with the time; the same system must give the same bytes. */
  private static void timeless(byte[] archive, OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    WorkbookArchive.forEachPart(
        archive,
        (name, content) -> {
          var entry = new ZipEntry(name);
          entry.setTimeLocal(NO_TIME);
          zip.putNextEntry(entry);
          if (name.equals("docProps/core.xml")) {
            zip.write(
                new String(content.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("<dcterms:created.*</dcterms:created>", "")
                    .getBytes(StandardCharsets.UTF_8));
          } else {
            content.transferTo(zip);
          }
        });
    zip.finish();
  }
}
