package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Imported;
import org.tonebench.exchange.Importer;
import org.tonebench.exchange.Input;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Draft;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.Header;
import org.tonebench.exchange.table.Mapping;
import org.tonebench.exchange.table.Table;
import org.tonebench.exchange.table.XlsxReader;
import org.tonebench.signal.Refusal;

/**
 * Reads pager lists. The kinds differ in how they are recognised, and in what goes without saying.
 */
public enum ListImporter implements Importer {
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
  public boolean recognises(Input input) {
    if (this == XLSX) {
      return XlsxReader.recognises(input);
    }
    var mapping = new Mapping(input.options());
    return input.tables().stream()
        .flatMap(table -> Header.of(table, mapping).stream())
        .map(header -> header.row().cells().stream().map(Field::key).toList())
        .anyMatch(
            headings ->
                signatures.stream()
                    .anyMatch(
                        signature ->
                            signature.isEmpty()
                                || headings.containsAll(List.of(signature.split(" ")))));
  }

  @Override
  public Imported read(Input input) {
    if (input.tables().isEmpty() && !XlsxReader.recognises(input)) {
      throw input.refusal("is not text or an XLSX workbook with rows in it");
    }
    var mapping = new Mapping(input.options());
    var draft = new Draft(input);
    List<Refusal> mismatches = new ArrayList<>();
    boolean found = false;
    for (Table table : input.tables()) {
      Optional<Header> header = Optional.empty();
      try {
        header = Header.of(table, mapping);
      } catch (Refusal mismatch) {
        mismatches.add(mismatch);
      }
      if (header.isPresent()) {
        found = true;
        read(table, header.get(), draft, input);
      } else {
        draft.note(
            Note.warning(
                "left out: the sheet " + table.sheet() + " has no columns of tones or addresses"));
      }
    }
    if (!found) {
      throw mismatches.isEmpty()
          ? input.refusal("cannot be read as a list: " + Header.whyNone(input))
          : mismatches.get(0);
    }
    draft.takeTitleFromRemarks();
    return draft.finish(this, "has no rows below its header");
  }

  /** The fullest header may not be the first, where lists were pasted under one another. */
  private void read(Table table, Header header, Draft draft, Input input) {
    var mapping = new Mapping(input.options());
    Table above = table.above(header.row());
    // A title may be one word that could head a column.
    if (above.header(cells -> mapping.score(cells) - 1).isPresent()) {
      try {
        Header.of(above, mapping).ifPresent(earlier -> read(above, earlier, draft, input));
      } catch (Refusal unfit) {
        draft.note(
            Note.warning("the rows above this header were left out: " + unfit.reason())
                .at(table.placeOf(header.row())));
      }
    }
    header.requireDistinct(mapping, input);
    Map<Field, String> values = new EnumMap<>(Map.of(Field.FORMAT, format));
    values.putAll(mapping.values());
    new ListReader(table, header, values, draft).read(input);
  }
}
