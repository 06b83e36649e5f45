package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.pocsag.PocsagCode;

/** Writes one of BOSWatch's two lists. */
public enum BosWatchExporter implements FileExporter {
  /** The list of RICs; for a system with none, that of ZVEI codes. */
  ANY(FileKind.BOSWATCH),
  ZVEI(FileKind.BOSWATCH_ZVEI);

  private final FileKind kind;

  BosWatchExporter(FileKind kind) {
    this.kind = kind;
  }

  @Override
  public FileKind kind() {
    return kind;
  }

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    var system = new ExportView(parsed);
    boolean hasZvei = !system.held(BosWatchExporter::isZvei).isEmpty();
    boolean zvei = this == ZVEI || hasZvei && system.held(PocsagCode.class::isInstance).isEmpty();
    Predicate<PagerCode> fits = zvei ? BosWatchExporter::isZvei : PocsagCode.class::isInstance;
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of(zvei ? "zvei" : "ric", "description")));
    List<String> simplified = new ArrayList<>();
    for (ExportView.ExportedAddress held : system.held(fits)) {
      PagerCode code = held.address().code();

      if (code instanceof PocsagCode pocsag
          ? pocsag.baud() != PocsagCode.DEFAULT_BAUD
          : !code.equals(new FiveToneCode(FiveToneSeries.ZVEI1, code.digits()))) {
        simplified.add(held.target().name());
      }
    }
    List<ExchangeNote> notes =
        new ArrayList<>(
            system.leftOut(
                fits,
                zvei
                    ? "this list holds ZVEI codes only"
                    : "this list holds POCSAG addresses only"
                        + (hasZvei ? " (boswatch-zvei writes the ZVEI codes)" : "")));
    Map<ExportView.ExportedAddress, String> captions =
        ExportView.captions(system.held(fits), BosWatchExporter::key, notes::add);
    Set<String> keys =
        new HashSet<>(captions.keySet().stream().map(BosWatchExporter::key).toList());
    captions.forEach(
        (held, caption) -> {
          // BOSWatch looks a function up only once it has found the RIC alone.
          String main = held.address().code().digits();
          if (keys.add(main)) {
            rows.add(List.of(main, AliasRows.mainRow(main)));
          }
          rows.add(List.of(key(held), caption));
        });
    CsvWriter.apostrophes(rows).forEach(notes::add);
    if (!simplified.isEmpty()) {
      notes.add(
          ExchangeNote.warning(
              "a BOSWatch list does not hold the "
                  + (zvei ? "series or options" : "baud rate")
                  + " of "
                  + EnglishText.and(simplified)));
    }
    return new ExportedFile(FileContent.of(CsvWriter.text(rows)), notes);
  }

  private static String key(ExportView.ExportedAddress held) {
    PagerCode code = held.address().code();
    return code.digits()
        + (code.function().isPresent()
            ? String.valueOf("ABCD".charAt(code.function().getAsInt() - 1))
            : "");
  }

  private static boolean isZvei(PagerCode code) {
    return code instanceof FiveToneCode five && five.series().toString().contains("ZVEI");
  }
}
