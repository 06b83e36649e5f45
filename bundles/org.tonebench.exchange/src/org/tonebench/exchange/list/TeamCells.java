package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.column.ListBlock;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ListHeader;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.roster.RosterRow.TeamMention;

/** Reads a list's columns of teams, and decides whether the codes beside them are the teams'. */
final class TeamCells {
  private final ListBlock list;
  private final boolean programmed;
  private final Set<String> known;
  private final Set<String> teamSlots = new HashSet<>();

  /** In a {@code programmed} list each row is one address, and names its group if it has one. */
  TeamCells(ListBlock list, List<ListRow> lines, boolean programmed, SystemDraft draft) {
    this.list = list;
    this.programmed = programmed;
    known = new HashSet<>(ListRow.nameKeys(lines, ListField.TEAMS));
    if (list.header().hasTeams()) {
      // Tone sets may have rows of their own among the people's.
      known.addAll(ListRow.nameKeys(lines, ListField.NAME));
    }
    for (String slot : list.header().slots()) {
      ListHeader header = list.header().forSlot(slot);
      List<Integer> columns =
          header.columns().entrySet().stream()
              .filter(column -> column.getKey().isAddress())
              .map(Map.Entry::getValue)
              .toList();
      if (programmed) {
        teamSlots.add(slot);
      } else if (header.has(ListField.TEAMS)
          && !list.listsTeams()
          && !columns.isEmpty()
          && followsTeams(slot, columns, lines)) {
        teamSlots.add(slot);
        draft.note(
            ExchangeNote.info(
                    "the codes under "
                        + EnglishText.and(columns.stream().map(header.row()::cell).toList())
                        + " were read as the teams', and not each person's own")
                .at(list.table().placeOf(header.row())));
      }
    }
  }

  /** Whether the list has a row for each person and team. */
  boolean hasRowForEachTeam() {
    return teamSlots.contains("");
  }

  List<String> names(ListRow line) {
    return line.all(ListField.TEAMS).stream()
        .filter(cell -> !cell.isEmpty())
        .flatMap(
            cell ->
                programmed
                    ? Stream.of(cell)
                    : CellLists.names(cell, list.toneSets(), known).stream())
        .toList();
  }

  /** The teams of a row. The addresses that are theirs are taken out of {@code addresses}. */
  List<TeamMention> mentions(
      ListRow line,
      Map<String, List<ImportedAddress>> addresses,
      List<ImportedChannel> channels,
      List<String> settings) {
    List<String> names = names(line);
    List<ImportedAddress> codes = new ArrayList<>();
    if (names.size() == 1) {
      addresses.keySet().stream()
          .filter(teamSlots::contains)
          .forEach(slot -> codes.addAll(addresses.getOrDefault(slot, List.of())));
      addresses.keySet().removeAll(teamSlots);
    }
    return names.stream()
        .map(
            name ->
                new TeamMention(
                    programmed ? "=" + name : CellLists.nameKey(name),
                    new ImportedEntry(
                        line.place(),
                        PagingTarget.TargetKind.GROUP,
                        programmed ? name : "",
                        programmed ? line.typed(ListField.GROUP_LABEL) : name,
                        "",
                        codes,
                        hasRowForEachTeam() && channels.size() == 1 && !codes.isEmpty()
                            ? channels
                            : List.of(),
                        settings,
                        List.of(),
                        "")))
        .toList();
  }

  /**
   * A slot's codes are the teams' if its heading or theirs says so, or if the rows of a team, or of
   * a person, show that the code goes with the team.
   */
  private boolean followsTeams(String slot, List<Integer> columns, List<ListRow> lines) {
    if (ListField.named(slot).equals(Optional.of(ListField.TEAMS))) {
      return true;
    }
    Map<String, List<String>> ofTeam = new HashMap<>();
    Map<String, List<String>> ofPerson = new HashMap<>();
    int naming = list.namingColumn();
    for (ListRow line : lines) {
      List<String> names = names(line);
      String code =
          columns.stream()
              .map(line.row()::cell)
              .map(ListField::key)
              .collect(Collectors.joining(" "));
      if (names.size() == 1 && !code.isBlank()) {
        ofTeam
            .computeIfAbsent(CellLists.nameKey(names.get(0)), none -> new ArrayList<>())
            .add(code);
        ofPerson
            .computeIfAbsent(
                line.row().cell(naming) + line.typed(ListField.LAST_NAME),
                none -> new ArrayList<>())
            .add(code);
      }
    }
    int differing = ofTeam.values().stream().mapToInt(codes -> Set.copyOf(codes).size() - 1).sum();
    int agreeing = ofTeam.values().stream().mapToInt(codes -> codes.size() - 1).sum() - differing;
    boolean named = slot.isEmpty() && list.header().headingKey(ListField.TEAMS).contains("tone");
    return agreeing > differing
        || differing == 0
            && (named
                || ofPerson.values().stream().anyMatch(codes -> Set.copyOf(codes).size() > 1));
  }
}
