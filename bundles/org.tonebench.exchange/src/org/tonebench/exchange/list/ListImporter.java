package org.tonebench.exchange.list;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.column.ColumnMapping;
import org.tonebench.exchange.column.InputTables;
import org.tonebench.exchange.column.ListBlocks;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.roster.RosterAssembly;
import org.tonebench.exchange.table.SheetTable;
import org.tonebench.exchange.table.XlsxReader;

/**
 * Reads pager lists. The kinds differ in how they are recognised, and in the format that their
 * codes are taken to have.
 */
public enum ListImporter implements FileImporter {
  XLSX(FileKind.XLSX, Set.of(), ""),
  BOSWATCH(FileKind.BOSWATCH, Set.of("ric description", "zvei description"), ""),
  PAGERMON(FileKind.PAGERMON, Set.of("address alias"), "pocsag"),
  CSV(FileKind.CSV, Set.of(""), "");

  private final FileKind kind;

  /** A file is of this kind if it has all the headings of one of these. */
  private final Set<String> signatures;

  private final String format;

  ListImporter(FileKind kind, Set<String> signatures, String format) {
    this.kind = kind;
    this.signatures = signatures;
    this.format = format;
  }

  @Override
  public FileKind kind() {
    return kind;
  }

  @Override
  public boolean recognises(ImportInput input) {
    if (this == XLSX) {
      return XlsxReader.recognises(input);
    }
    return ListBlocks.of(input).lists().stream()
        .map(list -> list.header().row().cells().stream().map(ListField::key).toList())
        .anyMatch(
            headings ->
                signatures.stream()
                    .anyMatch(
                        signature ->
                            signature.isEmpty()
                                || headings.containsAll(List.of(signature.split(" ")))));
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    if (InputTables.of(input).isEmpty() && !XlsxReader.recognises(input)) {
      throw input.refusal("is not text or an XLSX workbook with rows in it");
    }
    ListBlocks blocks = ListBlocks.of(input);
    if (blocks.lists().isEmpty()) {
      throw input.refusal("cannot be read as a list: " + ListHeader.whyNone(input));
    }
    var draft = new SystemDraft(input);
    for (SheetTable other : blocks.others()) {
      boolean part =
          blocks.lists().stream().anyMatch(list -> list.table().sheet().equals(other.sheet()));
      draft.noteLeftOut(
          "",
          (part
                  ? "the table from "
                      + other.placeOf(other.rows().get(0))
                      + " to row "
                      + other.rows().get(other.rows().size() - 1).number()
                  : "the sheet " + other.sheet())
              + " has no columns of tones or addresses");
    }
    Map<ListField, String> values = new EnumMap<>(Map.of(ListField.FORMAT, format));
    values.putAll(new ColumnMapping(input.options()).values());
    List<ListReader> readers =
        blocks.lists().stream().map(list -> new ListReader(list, values, input, draft)).toList();

    new RosterAssembly(draft)
        .add(
            readers.stream().flatMap(reader -> reader.rows(kind).stream()).toList(),
            readers.get(0)::auto);
    draft.takeTitleFromRemarks();
    return draft.finish(this, "has no rows below its header");
  }
}
