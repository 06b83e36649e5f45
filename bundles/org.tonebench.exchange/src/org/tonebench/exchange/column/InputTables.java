package org.tonebench.exchange.column;

import java.util.List;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.table.CsvReader;
import org.tonebench.exchange.table.SheetTable;
import org.tonebench.exchange.table.XlsxReader;

/** The tables in a file that is to be imported. */
public final class InputTables {
  private final List<SheetTable> tables;

  private InputTables(ImportInput input) {
    tables =
        XlsxReader.recognises(input)
            ? XlsxReader.read(input)
            : input.isText()
                ? List.of(CsvReader.read(input.text(), new ColumnMapping(input.options())::score))
                : List.of();
  }

  /** A workbook's visible sheets, or text as one table; none for anything else. */
  public static List<SheetTable> of(ImportInput input) {
    return input.view(InputTables.class, InputTables::new).tables;
  }
}
