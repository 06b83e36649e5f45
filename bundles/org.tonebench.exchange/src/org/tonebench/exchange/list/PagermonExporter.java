package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.base.io.FileContent;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.signal.pocsag.PocsagCode;

/** Writes POCSAG addresses as pagermon's aliases. */
public final class PagermonExporter implements FileExporter {
  private static final List<String> HEADINGS =
      List.of("address", "alias", "agency", "function", "baud", "display");
  private static final int NEEDED_COLUMNS = 3;

  @Override
  public FileKind kind() {
    return FileKind.PAGERMON;
  }

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    var system = new ExportView(parsed);
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (ExportView.ExportedAddress held : system.held(PocsagCode.class::isInstance)) {
      var code = (PocsagCode) held.address().code();
      rows.add(
          List.of(
              code.digits(),
              held.caption(),
              system.resolved().system().title(),
              code.function().isPresent() ? Integer.toString(code.function().getAsInt()) : "",
              code.baud() == PocsagCode.DEFAULT_BAUD ? "" : Integer.toString(code.baud()),
              code.display().suffix().strip()));
    }
    int[] used =
        IntStream.range(0, HEADINGS.size())
            .filter(
                column ->
                    column < NEEDED_COLUMNS
                        || rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    return new ExportedFile(
        FileContent.of(
            CsvWriter.text(
                rows.stream().map(row -> IntStream.of(used).mapToObj(row::get).toList()).toList())),
        system.leftOut(
            PocsagCode.class::isInstance, "a pagermon list holds POCSAG addresses only"));
  }
}
