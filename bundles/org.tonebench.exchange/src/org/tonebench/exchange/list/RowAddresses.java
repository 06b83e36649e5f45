package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.table.SheetTable;

/** Reads all the addresses of a row: those in further columns, and several in one cell. */
final class RowAddresses {
  private static final Pattern BETWEEN_CODES = Pattern.compile(" ?[,;/+&|] ?| ");
  private static final Pattern WHOLE_CODE = Pattern.compile("\\d{4,}[A-Da-d]?");
  private static final Pattern BETWEEN_TONE_SETS = Pattern.compile("\\h*[;|\\v]+\\h*|,\\h+");
  private static final Pattern TONE_PAIR = Pattern.compile(".*\\d{3}.*[-–/+& ].*\\d{3}.*");

  private final Map<String, ListHeader> slots = new LinkedHashMap<>();
  private final AddressCells cells;
  private final SystemDraft draft;

  RowAddresses(ListHeader header, List<ListRow> lines, SystemDraft draft) {
    this.draft = draft;
    header.slots().forEach(slot -> slots.put(slot, header.forSlot(slot)));
    List<ListRow> all =
        slots.values().stream()
            .flatMap(slot -> lines.stream().map(line -> line.under(slot)))
            .toList();
    cells = new AddressCells(new ToneCells(all, draft));
  }

  /**
   * By slot. A faulty one of several is left out alone; where none is sound, the row is refused.
   */
  Map<String, List<ImportedAddress>> of(ListRow line) {
    Map<String, List<ImportedAddress>> found = new LinkedHashMap<>();
    List<Refusal> faults = new ArrayList<>();
    slots.forEach(
        (slot, header) -> {
          for (ListRow single : apart(line.under(header))) {
            try {
              read(single)
                  .forEach(
                      address ->
                          found.computeIfAbsent(slot, none -> new ArrayList<>()).add(address));
            } catch (Refusal fault) {
              faults.add(fault);
            }
          }
        });
    if (found.isEmpty() && !faults.isEmpty()) {
      throw faults.get(0);
    }
    faults.forEach(
        fault ->
            draft.leaveOut(line.place(), "one address of " + line.row().text(), fault.reason()));
    return found;
  }

  /** For a row with no code: names the cells that could only have been part of one. */
  void noteUnusedCells(ListRow line) {
    List<String> unused =
        Stream.of(ListField.FUNCTION, ListField.BAUD, ListField.DISPLAY, ListField.TIMING)
            .filter(field -> !line.header().cell(line.row(), field).isEmpty())
            .flatMap(
                field ->
                    line
                        .value(field)
                        .map(cell -> field.id() + " " + SystemDraft.excerpt(cell))
                        .stream())
            .toList();
    if (!unused.isEmpty()) {
      draft.note(
          ExchangeNote.warning(
                  "it has no code of its own, so these cells were not read: "
                      + EnglishText.and(unused))
              .at(line.place()));
    }
  }

  /** The address that a grid gives at the head of a column: one or two tones, or a code. */
  List<ImportedAddress> inHeading(ListRow line, Map<ListField, String> stated) {
    var none = new SheetTable.SheetRow(0, List.of());
    Map<ListField, String> values = new HashMap<>(line.values());
    values.putAll(stated);
    return read(new ListRow(line.place(), none, new ListHeader(none, List.of(), Map.of()), values));
  }

  private List<ImportedAddress> read(ListRow line) {
    List<ImportedAddress> found = cells.of(timed(line));
    if (found.stream().anyMatch(ImportedAddress.ToneAddress.class::isInstance)) {
      ToneCells.halfPair(line).ifPresent(note -> draft.note(note.at(line.place())));
    }
    AddressCells.unusedRic(found).ifPresent(note -> draft.note(note.at(line.place())));
    return found;
  }

  /** The row once for each address, where one of its cells lists several. */
  private static List<ListRow> apart(ListRow line) {
    for (ListField field :
        List.of(ListField.RIC, ListField.ZVEI, ListField.CAPCODE, ListField.TONES)) {
      boolean tones = field == ListField.TONES;
      List<String> parts =
          List.of(
              tones
                  ? BETWEEN_TONE_SETS.split(line.typed(field))
                  : BETWEEN_CODES.split(line.get(field)));
      if (parts.size() > 1
          && line.header().has(field)
          && parts.stream().allMatch((tones ? TONE_PAIR : WHOLE_CODE).asMatchPredicate())) {
        return parts.stream().map(part -> line.replacing(field, part)).toList();
      }
    }
    return List.of(line);
  }

  /** The row with the timing that its tones' lengths make, unless it names one. */
  private ListRow timed(ListRow line) {
    if (!line.header().cell(line.row(), ListField.TIMING).isEmpty()
        || line.get(ListField.ADDRESS).matches("\\p{L}+-tone .*")) {
      return line;
    }
    return ToneLengths.timing(line, field -> line.read(field, ToneLengths::read, draft), draft)
        .map(timing -> line.with(ListField.TIMING, timing))
        .orElse(line);
  }
}
