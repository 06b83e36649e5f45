package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListBlock;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;

/** The columns of ticks in a list, and the codes that stand in or under their headings. */
final class TickGrid {
  private static final String TONE = "\\d{3,4}(?:[.,]\\d+)?(?:\\h*Hz)?";

  /** A pair of tones, a tone with its unit or decimals, or a RIC. Engine 101 has no code. */
  private static final Pattern CODED_HEADING =
      Pattern.compile(
          "(?is)(.*?)[\\s(\\[:=-]*(?<![\\d.])(?:("
              + TONE
              + "\\s*[/–+&-]\\s*"
              + TONE
              + "|\\d{3,4}(?:[.,]\\d+(?:\\h*Hz)?|\\h*Hz))|(?:RIC\\W*)?(\\d{6,7}[A-D]?))[)\\]]?");

  private final Map<Integer, ImportedEntry> teams = new LinkedHashMap<>();
  private final Set<ListRow> codeRows = new HashSet<>();
  private final SystemDraft draft;

  TickGrid(ListBlock list, List<ListRow> lines, RowAddresses addresses, SystemDraft draft) {
    this.draft = draft;
    List<Integer> columns = list.header().all(ListField.TICKS);
    if (columns.isEmpty() || lines.isEmpty()) {
      return;
    }
    Map<ListRow, ListField> stating = new LinkedHashMap<>();
    lines.forEach(line -> statedField(line, columns).ifPresent(field -> stating.put(line, field)));
    codeRows.addAll(stating.keySet());
    String place = list.table().placeOf(list.header().row());
    for (int column : columns) {
      String label = list.header().row().cell(column);
      Map<ListField, String> stated = new EnumMap<>(ListField.class);
      Matcher coded = CODED_HEADING.matcher(label);
      if (!list.toneSets().contains(CellLists.nameKey(label)) && coded.matches()) {
        stated.put(
            coded.group(2) == null ? ListField.RIC : ListField.TONES,
            String.valueOf(coded.group(coded.group(2) == null ? 3 : 2)));
        label = coded.group(1).isEmpty() ? label : coded.group(1);
      }
      // Two rows with no titles are the two tones.
      stating.forEach(
          (line, field) -> {
            if (!CellNumbers.isNothing(line.row().cell(column))) {
              stated.merge(field, line.row().cell(column), (one, other) -> one + "/" + other);
            }
          });
      ImportedEntry team = ImportedEntry.labelled(place, PagingTarget.TargetKind.GROUP, label);
      try {
        team = team.holding(addresses.inHeading(lines.get(0), stated), List.of());
      } catch (Refusal fault) {
        draft.leaveOut(place, "the code of " + label, fault.reason());
      }
      teams.put(column, team);
    }
    draft.note(
        ExchangeNote.info(
                "columns of ticks were read as "
                    + (list.listsTeams() ? "people: " : "teams: ")
                    + EnglishText.and(teams.values().stream().map(ImportedEntry::caption).toList())
                    + "; --column ignore=COLUMN passes one over")
            .at(place));
  }

  /** Whether a row gives the columns' codes, and so is no person's. */
  boolean givesCodes(ListRow line) {
    return !codeRows.isEmpty() && codeRows.contains(line);
  }

  /** What the columns that a row has ticked stand for. */
  List<ImportedEntry> tickedIn(ListRow line) {
    List<ImportedEntry> ticked = new ArrayList<>();
    teams.forEach(
        (column, team) -> {
          String cell = line.row().cell(column);
          Optional<Boolean> tick = CellLists.ticked(cell);
          if (tick.isEmpty()) {
            draft.note(
                ExchangeNote.warning(
                        SystemDraft.excerpt(cell)
                            + " under "
                            + team.caption()
                            + " is no tick, and was read as no")
                    .at(line.place()));
          } else if (tick.get()) {
            ticked.add(team);
          }
        });
    return ticked;
  }

  /** A row such as "Tone A, 600.9, 600.9" gives one field of every column's code. */
  private static Optional<ListField> statedField(ListRow line, List<Integer> columns) {
    List<String> filled =
        columns.stream().map(line.row()::cell).filter(cell -> !cell.isEmpty()).toList();
    if (filled.isEmpty()
        || !filled.stream()
            .allMatch(
                cell ->
                    cell.matches("(?s).*\\d.*") && CellLists.ticked(cell).isEmpty()
                        || CellNumbers.isNothing(cell))) {
      return Optional.empty();
    }
    List<String> titles =
        IntStream.range(0, line.row().cells().size())
            .filter(column -> !columns.contains(column))
            .mapToObj(line.row()::cell)
            .filter(cell -> !cell.isEmpty())
            .toList();
    if (titles.isEmpty() && filled.stream().anyMatch(cell -> cell.matches(".*\\d{3}.*"))) {
      return Optional.of(
          filled.get(0).matches("\\d{6,7}[A-Da-d]?") ? ListField.RIC : ListField.TONES);
    }
    return titles.stream()
        .flatMap(title -> ListField.named(title).stream())
        .filter(ListField::describesAddress)
        .findFirst();
  }
}
