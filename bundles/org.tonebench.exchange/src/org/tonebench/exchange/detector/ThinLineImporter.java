package org.tonebench.exchange.detector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.InputTables;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ToneUnit;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Reads ThinLine Radio's list of tone sets, whose tolerances are in hertz. */
public final class ThinLineImporter implements FileImporter {
  static final List<String> HEADINGS =
      List.of(
          "Description",
          "ATone",
          "BTone",
          "AToneLength",
          "BToneLength",
          "AToneMaxDuration",
          "BToneMaxDuration",
          "LongTone",
          "LongToneLength",
          "LongToneMaxDuration",
          "Tolerance",
          "SequenceMinDuration");

  /** ThinLine multiplies a tolerance below 1 by so many hertz. */
  static final double HERTZ_PER_FRACTION = 500;

  private static final String USUAL_HERTZ = "10";

  @Override
  public FileKind kind() {
    return FileKind.THINLINE;
  }

  /** Only ThinLine's own spellings count, and a column that a plain list of tones would lack. */
  @Override
  public boolean recognises(ImportInput input) {
    return input.isText()
        && input.options().columns().isEmpty()
        && input.options().values().isEmpty()
        && InputTables.of(input).stream()
            .flatMap(table -> header(table).stream())
            .anyMatch(
                row ->
                    row.cells().stream()
                            .allMatch(cell -> HEADINGS.stream().anyMatch(cell::equalsIgnoreCase))
                        ? row.cells().stream()
                            .anyMatch(cell -> cell.matches("(?i)tolerance|.*duration"))
                        : row.cells().stream()
                            .anyMatch(cell -> cell.matches("(?i)(a|b|long)tonemaxduration")));
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    var draft = new SystemDraft(input);
    for (SheetTable table :
        InputTables.of(input).stream().filter(any -> !any.rows().isEmpty()).toList()) {
      SheetTable.SheetRow header = header(table).orElse(table.rows().get(0));
      draft.noteTitles(table, table.above(header));
      List<String> keys = header.cells().stream().map(ListField::key).toList();
      List<String> unread =
          header.cells().stream().filter(cell -> !isKnown(ListField.key(cell))).toList();
      if (!unread.isEmpty()) {
        draft.note(ExchangeNote.info("columns that were not read: " + EnglishText.and(unread)));
      }
      for (SheetTable.SheetRow row : table.below(header, input)) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, keys.size())
            .filter(i -> !row.cell(i).isEmpty() && isKnown(keys.get(i)))
            .forEach(i -> values.put(keys.get(i), ToneSet.escaped(row.cell(i))));
        try {
          if (row.cells().size() > keys.size()) {
            throw new Refusal("it has more cells than there are headings");
          }
          draft.add(entry(new ToneSet("", table.placeOf(row), values), draft));
        } catch (Refusal refusal) {
          draft.leaveOut(table.placeOf(row), row.text(), refusal.reason());
        }
      }
    }
    draft.note(
        ExchangeNote.info(
            "ThinLine's tolerances are in hertz, and each became a share of its lowest tone; --as csv reads them as per cent"));
    return draft.finish(this, "has no tone sets");
  }

  private static Optional<SheetTable.SheetRow> header(SheetTable table) {
    return table.header(cells -> (int) cells.stream().filter(ThinLineImporter::isKnown).count());
  }

  private static boolean isKnown(String key) {
    return HEADINGS.stream().anyMatch(key::equalsIgnoreCase);
  }

  private ImportedEntry entry(ToneSet set, SystemDraft draft) {
    Map<String, String> values = set.values();
    if (set.number("longtone").isEmpty()
        && set.number("atone").isPresent() != set.number("btone").isPresent()) {
      String half = set.number("atone").isPresent() ? "atone" : "btone";
      for (String suffix : List.of("", "length", "maxduration")) {
        Optional.ofNullable(values.remove(half + suffix))
            .ifPresent(value -> values.put("longtone" + suffix, value));
      }
      draft.note(
          ExchangeNote.info("it has one tone, so it was read as a long tone").at(set.place()));
    }
    List<Frequency> tones =
        Stream.of("atone", "btone", "longtone")
            .flatMap(key -> set.number(key).stream())
            .map(CellNumbers::tone)
            .toList();
    if (!tones.isEmpty()) {
      String stated = set.number("tolerance").orElse(USUAL_HERTZ);
      Tolerance share =
          CellNumbers.measure(stated, false)
              .filter(number -> number.unit().matches("|hz"))
              .map(number -> number.value() * (number.value() < 1 ? HERTZ_PER_FRACTION : 1))
              .map(hertz -> CellNumbers.tolerance(hertz, tones))
              .orElseGet(() -> CellNumbers.tolerance(stated));
      values.put("tone_tolerance", ToneSet.escaped(share.toString()));
    }
    values.remove("tolerance");
    return TonesCfgImporter.entry(set, ToneUnit.HERTZ, draft)
        .withRemark(KeptSettings.remark(kind(), set.unused()));
  }
}
