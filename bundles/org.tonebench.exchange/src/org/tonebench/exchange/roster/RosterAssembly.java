package org.tonebench.exchange.roster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget.TargetKind;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.draft.UniqueNames;
import org.tonebench.exchange.draft.UntrustedText;
import org.tonebench.exchange.roster.RosterRow.RowRole;
import org.tonebench.exchange.roster.RosterRow.TeamMention;

/** Puts the rows of all of a file's lists together as pagers and groups. */
public final class RosterAssembly {
  private final SystemDraft draft;
  private final List<RosterTeam> teams = new ArrayList<>();
  private final Map<String, List<RosterTeam>> teamsByKey = new HashMap<>();
  private final List<ImportedEntry> stacks = new ArrayList<>();

  /** The rows that gave a team its code, which are pagers if nobody turns out to be in it. */
  private final Map<RosterTeam, RosterRow> definingRows = new LinkedHashMap<>();

  public RosterAssembly(SystemDraft draft) {
    this.draft = draft;
  }

  /**
   * Adds the rows to the draft.
   *
   * @param auto the address of a team with no code, where no other code shows the format
   */
  public void add(List<RosterRow> read, Supplier<ImportedAddress> auto) {
    List<RosterRow> rows = withSoundAddresses(read);
    Set<String> mentioned =
        rows.stream()
            .flatMap(row -> row.teams().stream())
            .map(TeamMention::key)
            .collect(Collectors.toSet());
    List<RosterRow> ofPeople = new ArrayList<>();
    for (RosterRow row : rows) {
      if (row.entry().kind() == TargetKind.STACK) {
        stacks.add(row.entry());
      } else if (isTeam(row, mentioned)) {
        define(row);
      } else {
        ofPeople.add(row);
      }
    }
    var people = new RosterPeople(rows, draft);
    Map<RosterPerson, Map<String, ImportedEntry>> mentions = new LinkedHashMap<>();
    for (RosterRow row : ofPeople) {
      Map<String, ImportedEntry> own =
          mentions.computeIfAbsent(people.of(row), none -> new LinkedHashMap<>());
      row.teams()
          .forEach(team -> own.merge(team.key(), team.group(), RosterAssembly::withBothCodes));
    }
    mentions.forEach((person, own) -> own.forEach((key, group) -> person.join(team(key, group))));
    definingRows.forEach(
        (team, row) ->
            row.people().stream()
                .flatMap(name -> people.named(name, row.entry().place()).stream())
                .forEach(person -> person.join(team)));
    new SharedCodes(teams, draft).group(people.all());
    complete(people.all(), auto);
    write(people.all());
  }

  private List<RosterRow> withSoundAddresses(List<RosterRow> rows) {
    Map<String, String> faults =
        UntrustedText.faultsOf(rows.stream().flatMap(RosterRow::addresses));
    List<RosterRow> sound = new ArrayList<>();
    for (RosterRow row : rows) {
      row.addresses()
          .map(ImportedAddress::key)
          .filter(faults::containsKey)
          .findFirst()
          .ifPresentOrElse(
              text ->
                  draft.leaveOut(row.entry().place(), row.text(), String.valueOf(faults.get(text))),
              () -> sound.add(row));
    }
    return sound;
  }

  /** A row that looks like a pager's is a tone set's if others name it as their team. */
  private static boolean isTeam(RosterRow row, Set<String> mentioned) {
    return row.role() == RowRole.TEAM
        || row.entry().kind() == TargetKind.GROUP
        || (row.role() == RowRole.PERSON || row.role() == RowRole.AGENCY)
            && row.teams().isEmpty()
            && row.entry().setting("serial").isEmpty()
            && keysOf(row.entry()).anyMatch(mentioned::contains);
  }

  private static Stream<String> keysOf(ImportedEntry entry) {
    return Stream.of(entry.name(), entry.label())
        .map(CellLists::nameKey)
        .filter(key -> !key.isEmpty())
        .distinct();
  }

  private void define(RosterRow row) {
    var team = new RosterTeam(row.entry().asGroup(draft::note));
    teams.add(team);
    keysOf(row.entry())
        .forEach(key -> teamsByKey.computeIfAbsent(key, none -> new ArrayList<>()).add(team));
    if (row.role() != RowRole.DECLARED) {
      definingRows.put(team, row);
    }
  }

  private static ImportedEntry withBothCodes(ImportedEntry one, ImportedEntry other) {
    return one.holding(
        Stream.concat(one.addresses().stream(), other.addresses().stream()).distinct().toList(),
        one.channels());
  }

  /** The team that a row means. A row that gives it another code is not overruled. */
  private RosterTeam team(String key, ImportedEntry group) {
    List<RosterTeam> namesakes = teamsByKey.computeIfAbsent(key, none -> new ArrayList<>());
    for (RosterTeam known : namesakes) {
      if (known.agreesWith(group)) {
        if (group.name().isEmpty()
            && !List.of(known.entry().label(), known.entry().name()).contains(group.label())) {
          draft.note(
              ExchangeNote.info(
                      SystemDraft.excerpt(group.label())
                          + " was taken for the team "
                          + known.entry().caption())
                  .at(group.place()));
        }
        known.fillFrom(group, draft);
        return known;
      }
    }
    if (!namesakes.isEmpty()) {
      draft.note(
          ExchangeNote.warning(
                  group.caption()
                      + " has another code or channel in "
                      + namesakes.get(0).entry().place()
                      + ", so this one became a second group")
              .at(group.place()));
    }
    var team = new RosterTeam(group);
    namesakes.add(team);
    teams.add(team);
    return team;
  }

  /** Gives each team that lacks them a channel and an {@code auto} like its members' codes. */
  private void complete(List<RosterPerson> people, Supplier<ImportedAddress> auto) {
    Optional<ImportedAddress> usual =
        commonest(
            Stream.concat(
                    teams.stream().flatMap(team -> team.entry().addresses().stream()),
                    codesOf(people))
                .map(ImportedAddress::auto));
    for (RosterTeam team : teams) {
      if (!team.members().isEmpty()) {
        List<ImportedAddress> code =
            team.hasCode()
                ? List.of()
                : List.of(
                    commonest(codesOf(team.members()).map(ImportedAddress::auto))
                        .or(() -> usual)
                        .orElseGet(auto));
        code.forEach(address -> noteAuto(team, address));
        team.give(
            code,
            commonest(team.members().stream().flatMap(person -> person.channels().stream()))
                .stream()
                .toList());
      }
    }
  }

  private void noteAuto(RosterTeam team, ImportedAddress address) {
    String name = team.entry().caption();
    String hint =
        SpellingHints.hint(
            name,
            definingRows.keySet().stream()
                .filter(RosterTeam::hasCode)
                .map(known -> known.entry().caption())
                .toList());
    String message = "the team " + name + " has no code, so it got '" + address.key() + "'";
    draft.note(
        (hint.isEmpty()
                ? ExchangeNote.info(message + "; assign --write chooses one")
                : ExchangeNote.warning(message + hint))
            .at(team.entry().place()));
  }

  private static Stream<ImportedAddress> codesOf(Collection<RosterPerson> people) {
    return people.stream()
        .flatMap(person -> person.own().stream())
        .map(RosterPerson.OwnCode::address);
  }

  /** Of several that are as common, the first. */
  private static <T> Optional<T> commonest(Stream<T> values) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  private void write(List<RosterPerson> people) {
    var names =
        new UniqueNames(
            Stream.of(
                    people.stream().map(RosterPerson::entry),
                    teams.stream().map(RosterTeam::entry),
                    stacks.stream())
                .flatMap(Function.identity())
                .map(ImportedEntry::name)
                .toList());
    Map<RosterPerson, String> nameOf = new HashMap<>();
    for (RosterPerson person : people) {
      RosterRow row = person.firstRow();
      if (person.own().isEmpty() && person.teams().isEmpty() && row.role() != RowRole.DECLARED) {
        draft.leaveOut(row.entry().place(), row.text(), "there is no tone or address");
      } else {
        List<ImportedAddress> own = codesOf(List.of(person)).toList();
        nameOf.put(person, add(person.entry().holding(own, person.channels()), names));
      }
    }
    for (RosterTeam team : teams) {
      RosterRow row = definingRows.get(team);
      if (row == null || !team.members().isEmpty()) {
        add(
            team.entry()
                .withMembers(
                    team.members().stream()
                        .map(person -> nameOf.getOrDefault(person, ""))
                        .toList()),
            names);
      } else if (!team.hasCode()) {
        draft.leaveOut(row.entry().place(), row.text(), "there is no tone or address");
      } else {
        if (!people.isEmpty()) {
          draft.note(
              ExchangeNote.info("nobody is in this team, so its code was kept as a pager")
                  .at(row.entry().place()));
        }
        add(row.entry(), names);
      }
    }
    stacks.forEach(stack -> add(stack, names));
  }

  private String add(ImportedEntry entry, UniqueNames names) {
    String name = names.claim(entry);
    entry.renaming(name).ifPresent(draft::note);
    draft.add(entry.named(name));
    return name;
  }
}
