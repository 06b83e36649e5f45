package org.tonebench.exchange.detector;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.io.FileContent;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.signal.air.PagerCode;

/** Writes a row for each two-tone and long-tone address, as ThinLine Radio imports them. */
public final class ThinLineExporter implements FileExporter {
  /** ThinLine pairs no tones that lie further apart, and has no setting for it. */
  private static final Duration LONGEST_GAP = Duration.ofMillis(500);

  @Override
  public FileKind kind() {
    return FileKind.THINLINE;
  }

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    var system = new ExportView(parsed);
    List<List<String>> rows = new ArrayList<>(List.of(ThinLineImporter.HEADINGS));
    List<ExchangeNote> notes =
        new ArrayList<>(
            system.leftOut(
                TonesCfgExporter::fits,
                "ThinLine's list holds two-tone and long-tone addresses only"));
    for (ExportView.ExportedAddress held : system.held(TonesCfgExporter::fits)) {
      PagerCode code = held.address().code();
      var limits = system.limits(held.target());
      Map<String, String> cells = TonesCfgExporter.detection(code, limits);
      cells.put("description", held.caption());
      double hertz = Collections.min(code.tones()).hertz() * limits.tolerance().percent() / 100;
      cells.put(
          "tolerance",
          hertz < 1
              ? Decimals.text(hertz / ThinLineImporter.HERTZ_PER_FRACTION, 0, 6)
              : Decimals.text(hertz, 0, 1));
      TonesCfgExporter.addKept(
          cells, KeptSettings.textsAfter(held.target().source(), kind()), code);
      if (outlastsLimit(code, cells)) {
        notes.add(
            ExchangeNote.warning(
                held.target().name()
                    + " has a tone that lasts longer than the MaxDuration that was kept for it, so ThinLine would miss its page"));
      }
      if (TonesCfgExporter.gap(code).compareTo(LONGEST_GAP) > 0) {
        notes.add(
            ExchangeNote.warning(
                held.target().name()
                    + " has a gap of over "
                    + Durations.text(LONGEST_GAP)
                    + " between its tones, so ThinLine would miss its page"));
      }
      rows.add(
          ThinLineImporter.HEADINGS.stream()
              .map(heading -> cells.getOrDefault(ListField.key(heading), ""))
              .toList());
    }
    CsvWriter.apostrophes(rows).forEach(notes::add);
    return new ExportedFile(FileContent.of(CsvWriter.text(rows)), notes);
  }

  private static boolean outlastsLimit(PagerCode code, Map<String, String> cells) {
    return TonesCfgExporter.sent(code).entrySet().stream()
        .anyMatch(
            tone ->
                CellNumbers.measure(
                        cells.getOrDefault(tone.getKey().replace("length", "maxduration"), ""),
                        false)
                    .filter(
                        most ->
                            most.value() > 0 && most.value() < Durations.seconds(tone.getValue()))
                    .isPresent());
  }
}
