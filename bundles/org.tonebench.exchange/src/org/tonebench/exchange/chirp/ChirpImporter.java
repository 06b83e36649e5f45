package org.tonebench.exchange.chirp;

import java.util.List;
import java.util.Set;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.column.InputTables;
import org.tonebench.exchange.column.ListField;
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
    for (SheetTable table : InputTables.of(input)) {
      table
          .header(ChirpImporter::score)
          .ifPresent(
              header -> {
                List<String> headings = header.cells().stream().map(ListField::key).toList();
                for (SheetTable.SheetRow row : table.below(header, input)) {
                  if (row.cell(0).startsWith("#") && headings.indexOf("name") != 0) {
                    continue;
                  }
                  var memory = new ChirpRow(heading -> row.cell(headings.indexOf(heading)));
                  try {
                    draft.add(
                        table.placeOf(row),
                        memory.channel(note -> draft.note(note.at(table.placeOf(row)))),
                        memory.remark());
                  } catch (Refusal refusal) {
                    draft.leaveOut(table.placeOf(row), row.text(), refusal.reason());
                  }
                }
              });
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
