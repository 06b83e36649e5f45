package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.Exported;
import org.tonebench.exchange.Exporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Roster;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.model.text.Words;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.Series;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.pocsag.PocsagCode;

/** Writes one of BOSWatch's two lists. */
public enum BosWatchExporter implements Exporter {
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
  public Exported write(Source source) {
    var roster = new Roster(source);
    boolean hasZvei = !roster.held(BosWatchExporter::isZvei).isEmpty();
    boolean zvei = this == ZVEI || hasZvei && roster.held(PocsagCode.class::isInstance).isEmpty();
    Predicate<Code> fits = zvei ? BosWatchExporter::isZvei : PocsagCode.class::isInstance;
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of(zvei ? "zvei" : "ric", "description")));
    List<String> simplified = new ArrayList<>();
    for (Roster.Held held : roster.held(fits)) {
      Code code = held.address().code();
      rows.add(
          List.of(
              code.digits()
                  + (code.function().isPresent()
                      ? String.valueOf("ABCD".charAt(code.function().getAsInt() - 1))
                      : ""),
              held.caption()));
      if (code instanceof PocsagCode pocsag
          ? pocsag.baud() != PocsagCode.DEFAULT_BAUD
          : !code.equals(new FiveToneCode(Series.ZVEI1, code.digits()))) {
        simplified.add(held.target().name());
      }
    }
    List<Note> notes =
        new ArrayList<>(
            roster.leftOut(
                fits,
                zvei
                    ? "this list holds ZVEI codes only"
                    : "this list holds POCSAG addresses only"
                        + (hasZvei ? " (boswatch-zvei writes the ZVEI codes)" : "")));
    if (!simplified.isEmpty()) {
      notes.add(
          Note.warning(
              "a BOSWatch list does not hold the "
                  + (zvei ? "series or options" : "baud rate")
                  + " of "
                  + Words.and(simplified)));
    }
    return new Exported(Content.of(CsvWriter.text(rows)), notes);
  }

  private static boolean isZvei(Code code) {
    return code instanceof FiveToneCode five && five.series().toString().contains("ZVEI");
  }
}
