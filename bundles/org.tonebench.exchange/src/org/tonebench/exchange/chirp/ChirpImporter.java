package org.tonebench.exchange.chirp;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.column.InputTables;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;

/** Reads the memories of a CHIRP list as channels. */
public final class ChirpImporter implements FileImporter {
  private static final Set<String> CHIRP_HEADINGS =
      Set.of(
          "location",
          "duplex",
          "offset",
          "rtonefreq",
          "ctonefreq",
          "dtcscode",
          "dtcspolarity",
          "tstep");

  @Override
  public FileKind kind() {
    return FileKind.CHIRP;
  }

  @Override
  public boolean recognises(ImportInput input) {
    return InputTables.of(input).stream()
        .anyMatch(
            table ->
                table
                    .header(ChirpImporter::score)
                    .filter(header -> score(header.cells()) > 2 || isBare(header))
                    .isPresent());
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    var draft = new SystemDraft(input);
    Set<String> names = new HashSet<>();
    int position = 0;
    for (SheetTable table : InputTables.of(input)) {
      Optional<SheetTable.SheetRow> found = table.header(ChirpImporter::score);
      if (found.isEmpty()) {
        draft.noteLeftOut("", "the sheet " + table.sheet() + " has no Frequency column");
        continue;
      }
      SheetTable.SheetRow header = found.get();
      draft.noteTitles(table, table.above(header));
      for (SheetTable.SheetRow row : table.below(header, input)) {
        String place = table.placeOf(row);
        if (row.cell(0).startsWith("#") && !ListField.key(header.cell(0)).equals("name")) {
          draft.note(ExchangeNote.info("it is a comment, and was not read").at(place));
          continue;
        }
        try {
          Map<String, String> cells = ChirpCells.byHeading(header.cells(), row);
          ImportedChannel channel =
              ChirpCells.row(cells).channel(note -> draft.note(note.at(place)));
          draft.add(
              place,
              channel,
              KeptSettings.remark(kind(), ChirpCells.unused(cells, ++position, names)));
          names.add(channel.name());
        } catch (Refusal refusal) {
          draft.leaveOut(place, row.text(), refusal.reason());
        }
      }
    }
    return draft.finish(this, "has no memories below a header with a Frequency column");
  }

  private static int score(List<String> cells) {
    List<String> keys = cells.stream().map(ListField::key).toList();
    return keys.contains("frequency")
        ? 1 + (int) keys.stream().filter(CHIRP_HEADINGS::contains).count()
        : 0;
  }

  /** The least that CHIRP itself reads. */
  private static boolean isBare(SheetTable.SheetRow header) {
    return header.cells().stream()
        .map(ListField::key)
        .allMatch(Set.of("location", "name", "frequency", "mode", "comment")::contains);
  }
}
