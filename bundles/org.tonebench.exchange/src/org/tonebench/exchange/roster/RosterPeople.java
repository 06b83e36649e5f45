package org.tonebench.exchange.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellLists;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.roster.RosterRow.RowRole;

/** Decides which rows tell of one pager. */
final class RosterPeople {
  private final SystemDraft draft;
  private final List<RosterPerson> all = new ArrayList<>();
  private final Map<String, List<RosterPerson>> byName = new HashMap<>();

  /** For each code, the names of those who have it. */
  private final Map<String, Set<String>> users = new HashMap<>();

  RosterPeople(List<RosterRow> rows, SystemDraft draft) {
    this.draft = draft;
    for (RosterRow row : rows) {
      row.entry()
          .addresses()
          .forEach(
              code -> users.computeIfAbsent(code.key(), none -> new HashSet<>()).add(key(row)));
    }
  }

  List<RosterPerson> all() {
    return all;
  }

  /** The pager of a row: an earlier row's, or a new one. */
  RosterPerson of(RosterRow row) {
    List<RosterPerson> namesakes = byName.computeIfAbsent(key(row), none -> new ArrayList<>());
    // Rows of one pager stand together or nearly so, and a list may have thousands called Spare.
    Optional<RosterPerson> earlier =
        IntStream.range(0, Math.min(namesakes.size(), 8))
            .mapToObj(back -> namesakes.get(namesakes.size() - 1 - back))
            .filter(person -> !key(row).isEmpty() && isSame(person, row))
            .findFirst();
    RosterPerson person = earlier.orElseGet(() -> new RosterPerson(row));
    if (earlier.isEmpty()) {
      all.add(person);
      namesakes.add(person);
    } else if (row.role() != RowRole.PROGRAMMED) {
      draft.note(
          ExchangeNote.info("it names the same person as an earlier row, so they are one pager")
              .at(row.entry().place()));
    }
    person.add(row, draft);
    return person;
  }

  /** The pagers that a team's list of members means by a name. One that has no row is added. */
  List<RosterPerson> named(String name, String place) {
    List<RosterPerson> known = byName.getOrDefault(CellLists.nameKey(name), List.of());
    if (known.size() > 1) {
      draft.note(
          ExchangeNote.warning(
                  known.size() + " pagers are called " + name + "; each became a member")
              .at(place));
    }
    if (!known.isEmpty()) {
      return known;
    }
    draft.note(ExchangeNote.info("members with no row of their own became pagers").at(place));
    var entry = ImportedEntry.labelled(place, PagingTarget.TargetKind.PAGER, name);
    return List.of(of(new RosterRow(RowRole.PERSON, entry, name, Map.of(), List.of(), List.of())));
  }

  /** Namesakes differ in their serial numbers, their numbers, or codes that only they have. */
  private boolean isSame(RosterPerson person, RosterRow row) {
    if (row.role() != person.firstRow().role() || row.role() != RowRole.PERSON) {
      return row.role() == RowRole.PROGRAMMED;
    }
    for (String keyword : List.of("serial", "number")) {
      Optional<String> known = person.entry().setting(keyword);
      if (known.isPresent() && row.entry().setting(keyword).isPresent()) {
        return known.equals(row.entry().setting(keyword));
      }
    }
    Set<String> held = personal(person.own().stream().map(RosterPerson.OwnCode::address));
    Set<String> stated = personal(row.entry().addresses().stream());
    return held.isEmpty() || stated.isEmpty() || !Collections.disjoint(held, stated);
  }

  private Set<String> personal(Stream<ImportedAddress> addresses) {
    return addresses
        .map(ImportedAddress::key)
        .filter(code -> users.getOrDefault(code, Set.of()).size() < 2)
        .collect(Collectors.toSet());
  }

  private static String key(RosterRow row) {
    ImportedEntry entry = row.entry();
    if (row.role() == RowRole.PROGRAMMED) {
      return "=" + entry.name();
    }
    String name = CellLists.nameKey(entry.name().isEmpty() ? entry.label() : entry.name());
    return name.isEmpty() ? entry.setting("serial").orElse("") : name;
  }
}
