package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.base.io.FileContent;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.pocsag.PocsagCode;

/** Writes POCSAG addresses as pagermon's aliases. */
public final class PagermonExporter implements FileExporter {
  private static final List<String> HEADINGS =
      List.of("address", "alias", "agency", "ric", "function", "baud", "display");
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
    List<ExportView.ExportedAddress> all = system.held(PocsagCode.class::isInstance);
    List<ExchangeNote> notes =
        new ArrayList<>(
            system.leftOut(
                PocsagCode.class::isInstance, "a pagermon list holds POCSAG addresses only"));
    boolean functions = all.stream().anyMatch(held -> !function(held).isEmpty());
    if (functions) {
      notes.add(
          ExchangeNote.info(
              "the addresses end in their function bits, so set sendFunctionCode in pagermon's client"));
    }
    ExportView.captions(all, held -> address(held, functions), notes::add)
        .forEach(
            (held, caption) -> {
              var code = (PocsagCode) held.address().code();
              rows.add(
                  List.of(
                      address(held, functions),
                      caption,
                      system.resolved().system().title(),
                      functions ? code.digits() : "",
                      function(held),
                      code.baud() == PocsagCode.DEFAULT_BAUD ? "" : Integer.toString(code.baud()),
                      code.display().suffix().strip()));
            });
    CsvWriter.apostrophes(rows).forEach(notes::add);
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
        notes);
  }

  private static String address(ExportView.ExportedAddress held, boolean functions) {
    var code = (PocsagCode) held.address().code();
    return functions ? AliasRows.withFunction(code.ric(), function(held)) : code.digits();
  }

  private static String function(ExportView.ExportedAddress held) {
    PagerCode code = held.address().code();
    return code.function().isPresent() ? Integer.toString(code.function().getAsInt()) : "";
  }
}
