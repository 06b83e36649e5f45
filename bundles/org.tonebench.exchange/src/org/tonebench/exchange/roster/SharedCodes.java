package org.tonebench.exchange.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.roster.RosterPerson.OwnCode;

/** Moves the codes that several people have into groups. */
final class SharedCodes {
  private final List<RosterTeam> teams;
  private final SystemDraft draft;
  private final Map<String, List<RosterTeam>> byAddress = new HashMap<>();

  /** New groups are added to {@code teams}. */
  SharedCodes(List<RosterTeam> teams, SystemDraft draft) {
    this.teams = teams;
    this.draft = draft;
    for (RosterTeam team : teams) {
      if (team.entry().addresses().size() == 1 && !team.entry().addresses().get(0).isAuto()) {
        byAddress
            .computeIfAbsent(team.entry().addresses().get(0).key(), none -> new ArrayList<>())
            .add(team);
      }
    }
  }

  void group(List<RosterPerson> people) {
    Map<String, Map<RosterPerson, OwnCode>> holders = new LinkedHashMap<>();
    for (RosterPerson person : people) {
      if (person.firstRow().role() == RosterRow.RowRole.PERSON) {
        person.own().stream()
            .filter(code -> !code.address().isAuto())
            .forEach(
                code ->
                    holders
                        .computeIfAbsent(code.key(), none -> new LinkedHashMap<>())
                        .put(person, code));
      }
    }
    holders.values().forEach(this::group);
  }

  private void group(Map<RosterPerson, OwnCode> holders) {
    RosterPerson first = holders.keySet().iterator().next();
    OwnCode code = holders.values().iterator().next();
    List<ImportedChannel> channel = code.channel().stream().toList();
    ImportedEntry wanted =
        ImportedEntry.labelled(first.entry().place(), PagingTarget.TargetKind.GROUP, code.purpose())
            .holding(List.of(code.address()), channel);
    Optional<RosterTeam> known =
        byAddress.getOrDefault(code.address().key(), List.of()).stream()
            .filter(team -> team.agreesWith(wanted))
            .findFirst();
    // A pager's own addresses are all on its first channel.
    boolean elsewhere =
        code.channel().filter(on -> !on.key().equals(first.channels().get(0).key())).isPresent();
    if (known.isEmpty() && holders.size() < 2 && !elsewhere) {
      return;
    }
    RosterTeam team =
        known
            .or(
                () ->
                    first.teams().stream()
                        .filter(own -> !own.hasCode() && own.members().equals(holders.keySet()))
                        .findFirst())
            .orElseGet(() -> newGroup(wanted, holders.keySet()));
    team.give(List.of(code.address()), channel);
    holders.forEach(
        (person, own) -> {
          person.own().remove(own);
          person.join(team);
        });
  }

  /** A code that nothing names may be shared by a slip, so that is a warning. */
  private RosterTeam newGroup(ImportedEntry wanted, Set<RosterPerson> holders) {
    var team = new RosterTeam(wanted);
    teams.add(team);
    String who =
        EnglishText.and(
            holders.stream()
                .map(RosterPerson::entry)
                .map(entry -> entry.caption() + " (" + entry.place() + ")")
                .toList());
    String message =
        who
            + (holders.size() == 1 ? " has " : " share ")
            + wanted.addresses().get(0).key()
            + (holders.size() == 1 ? " on a further channel" : "")
            + ", so it became a group";
    boolean doubtful =
        wanted.label().isEmpty()
            && holders.size() == 2
            && holders.stream()
                .allMatch(
                    person ->
                        person
                            .own()
                            .iterator()
                            .next()
                            .address()
                            .key()
                            .equals(wanted.addresses().get(0).key()));
    draft.note(
        (doubtful ? ExchangeNote.warning(message) : ExchangeNote.info(message)).at(wanted.place()));
    return team;
  }
}
