package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ColumnUse;
import org.tonebench.exchange.column.ListBlock;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.roster.RosterRow;
import org.tonebench.exchange.roster.RosterRow.RowRole;
import org.tonebench.exchange.roster.RosterRow.TeamMention;
import org.tonebench.exchange.table.SheetTable;

/** Reads the rows of one list. */
final class ListReader {
  /** The columns of {@code programming.csv} that only repeat what its others say. */
  private static final Set<String> DERIVED = Set.of("Sheet", "Purpose", "Lengths");

  private final SheetTable table;
  private final ListHeader header;
  private final Map<ListField, String> values;
  private final SystemDraft draft;
  private final List<ListRow> lines;
  private final boolean ofTeams;

  /** Whether this is {@code programming.csv}, which has a row for each address of each pager. */
  private final boolean programmed;

  /** Counted from 0; negative where no column has labels. */
  private final int labels;

  private final RowAddresses addresses;
  private final ChannelCells channels;
  private final TeamCells teams;
  private final TickGrid grid;
  private final BlockTitles titles;
  private final Map<String, List<String>> continuedMembers;

  ListReader(ListBlock list, Map<ListField, String> values, ImportInput input, SystemDraft draft) {
    this.values = values;
    this.draft = draft;
    table = list.table();
    header = list.header();
    ofTeams = list.listsTeams();
    labels = BlockTitles.labelColumn(list);
    titles = new BlockTitles(list, labels);
    programmed =
        header.headingKey(ListField.NAME).equals("pager")
            && header.headingKey(ListField.TEAMS).equals("group")
            && header.has(ListField.LABEL)
            && header.has(ListField.ADDRESS);
    table.rows().forEach(row -> draft.recordOrder(table.placeOf(row)));
    lines =
        table.below(header.row(), input).stream()
            .filter(row -> !isComment(row) && !titles.isTitle(row))
            .map(row -> new ListRow(table.placeOf(row), row, header, values))
            .toList();
    noteColumns();
    noteUnheaded(list, input);
    addresses = new RowAddresses(header, lines, draft);
    channels = new ChannelCells(lines, programmed || header.has(ListField.KIND), draft);
    teams = new TeamCells(list, lines, programmed, draft);
    grid = new TickGrid(list, lines, addresses, draft);
    continuedMembers = continuedMembers(lines);
  }

  List<RosterRow> rows(FileKind kind) {
    // Other tools' lists name what is heard on the air, and no people.
    boolean aliases = kind == FileKind.BOSWATCH || kind == FileKind.PAGERMON;
    List<RosterRow> rows = new ArrayList<>();
    for (ListRow typed : lines) {
      if (kind == FileKind.BOSWATCH && AliasRows.isMainRow(typed)) {
        draft.note(
            ExchangeNote.info("it only heads the functions of its RIC, and is no pager")
                .at(typed.place()));
        continue;
      }
      try {
        ListRow line = kind == FileKind.PAGERMON ? AliasRows.ofPagermon(typed, draft) : typed;
        if (isTotal(line)) {
          throw new Refusal("it is the total of the rows above");
        }
        draft.define(line.place(), line.typed(ListField.DEFINITIONS));
        if (isKind(line, ListExporter.CHANNEL_ROW)) {
          channels.of(line).forEach(channel -> draft.add(line.place(), channel, ""));
        } else if (!isKind(line, ListExporter.MORE_MEMBERS) && !grid.givesCodes(line)) {
          RosterRow row = row(line, role(line, aliases));
          rows.add(rows.isEmpty() ? row : continuing(row, rows.get(rows.size() - 1)));
        }
      } catch (Refusal refusal) {
        draft.leaveOut(typed.place(), typed.row().text(), refusal.reason());
      }
    }
    return rows;
  }

  /** A request for a code in the format or plan that {@code --set} gives, or else any two tones. */
  ImportedAddress auto() {
    boolean stated =
        Stream.of(ListField.FORMAT, ListField.PLAN)
            .anyMatch(field -> !values.getOrDefault(field, "").isEmpty());
    return stated
        ? addresses
            .inHeading(
                new ListRow("", header.row(), header, values), Map.of(ListField.CAPCODE, "auto"))
            .get(0)
        : ImportedAddress.anyPair("");
  }

  private void noteUnheaded(ListBlock list, ImportInput input) {
    draft.noteTitles(
        table, table.above(header.row()).stream().filter(row -> !titles.isTitle(row)).toList());
    table.below(header.row(), input).stream()
        .filter(row -> isComment(row) && !ListField.key(row.text()).isEmpty())
        .forEach(
            row ->
                draft.note(
                    ExchangeNote.info("it is a comment, and was not read").at(table.placeOf(row))));
    for (int column : BlockTitles.unheaded(list)) {
      draft.note(
          ExchangeNote.info(
                  "column "
                      + (column + 1)
                      + " has no heading, and was "
                      + (column == labels ? "read as the labels" : "not read"))
              .at(table.placeOf(header.row())));
    }
  }

  private void noteColumns() {
    String sheet = table.sheet().isEmpty() ? "" : " of " + table.sheet();
    List<String> unused = unread();
    if (!unused.isEmpty()) {
      draft.note(
          ExchangeNote.info("columns" + sheet + " that were not read: " + EnglishText.and(unused)));
    }
    List<String> further =
        header.uses().stream()
            .filter(
                use ->
                    use.field().isAddress()
                        && !use.slot().isEmpty()
                        && ListField.named(header.row().cell(use.column())).isPresent())
            .map(use -> header.row().cell(use.column()))
            .toList();
    if (!further.isEmpty()) {
      draft.note(
          ExchangeNote.info(
              "repeated columns"
                  + sheet
                  + " were read as further addresses: "
                  + EnglishText.and(further)));
    }
    int width = table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (ColumnUse use : header.uses()) {
      if (use.column() >= width) {
        draft.note(
            ExchangeNote.warning(
                "column "
                    + (use.column() + 1)
                    + " was given for "
                    + use.field().id()
                    + ", but the list has only "
                    + width));
      }
    }
  }

  /**
   * The headings of the columns that are not read: unknown ones, and those that another column
   * makes needless.
   */
  private List<String> unread() {
    Map<ListField, Boolean> needless =
        Map.of(
            ListField.LAST_NAME,
            header.has(ListField.LABEL),
            ListField.TONES,
            header.has(ListField.TONE_A),
            ListField.MEMBERS,
            !ofTeams && !header.has(ListField.KIND) && !values.containsKey(ListField.KIND),
            ListField.GROUP_LABEL,
            !programmed,
            ListField.GROUP_NUMBER,
            !header.has(ListField.TEAMS) || ofTeams,
            ListField.IGNORE,
            header.headingKey(ListField.IGNORE).equals("ignore"));
    return Stream.concat(
            header.spare().stream()
                .filter(column -> column != labels)
                .filter(column -> !programmed || !DERIVED.contains(header.row().cell(column))),
            header.columns().entrySet().stream()
                .filter(column -> needless.getOrDefault(column.getKey(), false))
                .map(Map.Entry::getValue))
        .sorted()
        .map(header.row()::cell)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  private RowRole role(ListRow line, boolean aliases) {
    if (!line.get(ListField.KIND).isEmpty()) {
      return RowRole.DECLARED;
    }
    if (programmed || ofTeams) {
      return programmed ? RowRole.PROGRAMMED : RowRole.TEAM;
    }
    boolean agencies =
        aliases
            || header.columns().getOrDefault(ListField.AGENCY, -2) == labels
                && !header.headingKey(ListField.AGENCY).matches("user|who|callsign");
    return agencies
            && !header.hasTeams()
            && !header.has(ListField.SERIAL)
            && header.slots().size() == 1
        ? RowRole.AGENCY
        : RowRole.PERSON;
  }

  private RosterRow row(ListRow line, RowRole role) {
    PagingTarget.TargetKind kind =
        Stream.of(PagingTarget.TargetKind.values())
            .filter(known -> header.has(ListField.MEMBERS) && isKind(line, known.word()))
            .findFirst()
            .orElse(PagingTarget.TargetKind.PAGER);
    boolean stack = kind == PagingTarget.TargetKind.STACK;
    List<String> members = kind == PagingTarget.TargetKind.PAGER ? List.of() : members(line);
    if (stack && members.isEmpty()) {
      throw new Refusal("a stack needs members");
    }
    boolean named = header.columns().getOrDefault(ListField.LABEL, -2) == labels;
    String label =
        (titles.over(line.row())
                + " "
                + label(line.row())
                + " "
                + (named ? "" : line.typed(ListField.LAST_NAME)))
            .strip();
    Map<String, List<ImportedAddress>> found = stack ? new HashMap<>() : addresses.of(line);
    if (found.isEmpty() && !stack) {
      addresses.noteUnusedCells(line);
    }
    List<ImportedChannel> on = stack ? List.of() : channels.of(line);
    var settings = new SettingCells(line, draft);
    List<TeamMention> mentions = new ArrayList<>();
    List<String> people = new ArrayList<>();
    if (ofTeams) {
      people.addAll(CellLists.names(line.typed(ListField.MEMBERS)));
      grid.tickedIn(line).forEach(person -> people.add(person.label()));
    } else {
      mentions.addAll(teams.mentions(line, found, on, settings.ofItsGroup()));
      grid.tickedIn(line)
          .forEach(team -> mentions.add(new TeamMention(CellLists.nameKey(team.label()), team)));
    }
    Map<ImportedAddress, String> purposes = new LinkedHashMap<>();
    found.forEach(
        (slot, codes) ->
            codes.forEach(code -> purposes.putIfAbsent(code, slot.matches("#?\\d*") ? "" : slot)));
    var entry =
        new ImportedEntry(
            line.place(),
            kind,
            named ? line.typed(ListField.NAME) : "",
            label,
            kind == PagingTarget.TargetKind.PAGER ? settings.type() : "",
            found.values().stream().flatMap(List::stream).toList(),
            on,
            settings.of(kind, found.values().stream().flatMap(List::stream).toList()),
            members,
            remark(line));
    return new RosterRow(role, entry, line.row().text(), purposes, mentions, people);
  }

  private List<String> members(ListRow line) {
    return Stream.concat(
            Stream.of(line.typed(ListField.MEMBERS)),
            continuedMembers.getOrDefault(line.typed(ListField.NAME), List.of()).stream())
        .flatMap(cell -> ImportedEntry.membersIn(cell).stream())
        .toList();
  }

  /** People often write a name once, and leave it out of the rows of its further teams. */
  private RosterRow continuing(RosterRow row, RosterRow above) {
    ImportedEntry entry = row.entry();
    if (row.role() != RowRole.PERSON
        || !entry.caption().isEmpty()
        || above.entry().caption().isEmpty()
        || row.teams().isEmpty()
        || !entry.addresses().isEmpty()
        || !entry.settings().isEmpty()) {
      return row;
    }
    draft.note(
        ExchangeNote.info("it has no name, so it was read as more of the row above")
            .at(entry.place()));
    ImportedEntry same = above.entry();
    return new RosterRow(
        row.role(),
        new ImportedEntry(
            entry.place(),
            entry.kind(),
            same.name(),
            same.label(),
            entry.type(),
            List.of(),
            entry.channels(),
            same.settings(),
            List.of(),
            entry.remark()),
        row.text(),
        row.purposes(),
        row.teams(),
        row.people());
  }

  /**
   * Surplus cells are the rest of a label with commas in it, or a sign that the columns have
   * slipped.
   */
  private String label(SheetTable.SheetRow row) {
    int width = header.row().cells().size();
    if (width == 0 || row.cells().size() <= width) {
      return row.cell(labels);
    }
    boolean tones =
        header.has(ListField.TONE_A)
            || header.has(ListField.TONES)
            || header.has(ListField.LONG_TONE);
    if (labels == width - 1 && !tones) {
      return String.join(", ", row.cells().subList(labels, row.cells().size()));
    }
    List<String> surplus = row.cells().subList(width, row.cells().size());
    if (surplus.stream().anyMatch(cell -> cell.matches("[\\d.,]+")) || labels == width - 1) {
      throw new Refusal(
          "it has "
              + row.cells().size()
              + " cells under "
              + width
              + " headings; put a label or a number with a comma in it in quotes");
    }
    draft.note(
        ExchangeNote.warning(
                "cells with no heading were not read: "
                    + SystemDraft.excerpt(String.join(", ", surplus)))
            .at(table.placeOf(row)));
    return row.cell(labels);
  }

  /** Its agency, and a team's description, unless they are its label. */
  private String remark(ListRow line) {
    return Stream.of(ListField.AGENCY, ListField.LABEL)
        .filter(field -> header.columns().getOrDefault(field, labels) != labels)
        .map(line::typed)
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** No RIC or ZVEI code starts with #, though a label, a unit's number or DTMF keys may. */
  private boolean isComment(SheetTable.SheetRow row) {
    return row.cell(0).startsWith("#")
        && (Stream.of(ListField.RIC, ListField.ZVEI)
                .anyMatch(field -> header.columns().getOrDefault(field, -1) == 0)
            || row.cells().size() == 1 && row.cell(0).matches("(?s)#+(\\h.*)?"));
  }

  /** A spreadsheet's row of sums. A pager may be labelled Total too, so a column must add up. */
  private boolean isTotal(ListRow line) {
    return (ofTeams && line.row().cell(labels).isEmpty()
            || line.row().cells().stream()
                .anyMatch(cell -> cell.matches("(?i)(total|sum|summe):?")))
        && line.equals(lines.get(lines.size() - 1))
        && IntStream.range(0, line.row().cells().size())
            .anyMatch(
                column -> {
                  double[] above =
                      lines.stream()
                          .limit(lines.size() - 1L)
                          .flatMap(
                              other ->
                                  CellNumbers.measure(other.row().cell(column), false).stream())
                          .mapToDouble(CellNumbers.MeasuredNumber::value)
                          .filter(value -> value > 0)
                          .toArray();
                  return above.length > 1
                      && CellNumbers.measure(line.row().cell(column), false)
                          .filter(
                              total ->
                                  total.unit().isEmpty()
                                      && Math.abs(total.value() - DoubleStream.of(above).sum())
                                          < 0.01)
                          .isPresent();
                });
  }

  private static boolean isKind(ListRow line, String word) {
    return line.get(ListField.KIND).equalsIgnoreCase(word);
  }

  private static Map<String, List<String>> continuedMembers(List<ListRow> lines) {
    return lines.stream()
        .filter(line -> isKind(line, ListExporter.MORE_MEMBERS))
        .collect(
            Collectors.groupingBy(
                line -> line.typed(ListField.NAME),
                Collectors.mapping(line -> line.typed(ListField.MEMBERS), Collectors.toList())));
  }
}
