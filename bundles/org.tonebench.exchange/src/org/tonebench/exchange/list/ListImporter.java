package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.EnumMap;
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
import org.tonebench.exchange.column.ColumnMapping;
import org.tonebench.exchange.column.InputTables;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.draft.SystemDraft;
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
    var mapping = new ColumnMapping(input.options());
    return InputTables.of(input).stream()
        .flatMap(table -> ListHeader.of(table, mapping).stream())
        .map(header -> header.row().cells().stream().map(ListField::key).toList())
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
    var mapping = new ColumnMapping(input.options());
    var draft = new SystemDraft(input);
    List<Refusal> mismatches = new ArrayList<>();
    boolean found = false;
    for (SheetTable table : InputTables.of(input)) {
      Optional<ListHeader> header = Optional.empty();
      try {
        header = ListHeader.of(table, mapping);
      } catch (Refusal mismatch) {
        mismatches.add(mismatch);
      }
      if (header.isPresent()) {
        found = true;
        read(table, header.get(), draft, input);
      } else {
        draft.noteLeftOut(
            "", "the sheet " + table.sheet() + " has no columns of tones or addresses");
      }
    }
    if (!found) {
      throw mismatches.isEmpty()
          ? input.refusal("cannot be read as a list: " + ListHeader.whyNone(input))
          : mismatches.get(0);
    }
    draft.takeTitleFromRemarks();
    return draft.finish(this, "has no rows below its header");
  }

  /** The fullest header may not be the first, where lists were pasted under one another. */
  private void read(SheetTable table, ListHeader header, SystemDraft draft, ImportInput input) {
    var mapping = new ColumnMapping(input.options());
    SheetTable above = table.above(header.row());
    // A title may be one word that could head a column.
    if (above.header(cells -> mapping.score(cells) - 1).isPresent()) {
      try {
        ListHeader.of(above, mapping).ifPresent(earlier -> read(above, earlier, draft, input));
      } catch (Refusal unfit) {
        draft.note(
            ExchangeNote.warning("the rows above this header were left out: " + unfit.reason())
                .at(table.placeOf(header.row())));
      }
    }
    header.requireDistinct(mapping, input);
    Map<ListField, String> values = new EnumMap<>(Map.of(ListField.FORMAT, format));
    values.putAll(mapping.values());
    new ListReader(table, header, values, draft).read(input);
  }
}
