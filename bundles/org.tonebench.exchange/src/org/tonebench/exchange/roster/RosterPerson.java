package org.tonebench.exchange.roster;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;

/** One pager, gathered from all the rows that tell of it. */
final class RosterPerson {
  private final RosterRow first;
  private ImportedEntry entry;
  private final Map<String, OwnCode> own = new LinkedHashMap<>();
  private final Set<ImportedChannel> channels = new LinkedHashSet<>();
  private final Set<RosterTeam> teams = new LinkedHashSet<>();

  /** An address that a row gives the pager itself, on that row's first channel. */
  record OwnCode(ImportedAddress address, Optional<ImportedChannel> channel, String purpose) {
    /** Equal for two that are one page on one channel. */
    String key() {
      return address.key() + " on " + channel.map(ImportedChannel::key).orElse("");
    }
  }

  RosterPerson(RosterRow first) {
    this.first = first;
    entry = first.entry();
  }

  static List<OwnCode> codesOf(RosterRow row) {
    return row.entry().addresses().stream()
        .map(
            address ->
                new OwnCode(
                    address,
                    row.entry().channels().stream().findFirst(),
                    row.purposes().getOrDefault(address, "")))
        .toList();
  }

  /** Takes in a row. Where it contradicts an earlier one, the earlier one stands, with a note. */
  void add(RosterRow row, SystemDraft draft) {
    // Each auto asks for a code of its own.
    codesOf(row)
        .forEach(
            code ->
                own.putIfAbsent(code.key() + (code.address().isAuto() ? own.size() : ""), code));
    channels.addAll(row.entry().channels());
    entry = entry.filledFrom(row.entry(), draft::note);
  }

  RosterRow firstRow() {
    return first;
  }

  ImportedEntry entry() {
    return entry;
  }

  /** Its own addresses. One that becomes a group's is removed from this collection. */
  Collection<OwnCode> own() {
    return own.values();
  }

  Set<RosterTeam> teams() {
    return teams;
  }

  void join(RosterTeam team) {
    teams.add(team);
    team.members().add(this);
  }

  /** The channel of its own addresses first, then the others that it names, then its groups'. */
  List<ImportedChannel> channels() {
    Map<String, ImportedChannel> byKey = new LinkedHashMap<>();
    Stream.of(
            own().stream().flatMap(code -> code.channel().stream()),
            channels.stream(),
            teams.stream().flatMap(team -> team.entry().channels().stream()))
        .flatMap(Function.identity())
        .forEach(
            channel ->
                byKey.merge(
                    channel.key(), channel, (one, other) -> other.includes(one) ? other : one));
    return List.copyOf(byKey.values());
  }
}
