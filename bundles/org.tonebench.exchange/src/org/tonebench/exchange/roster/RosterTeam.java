package org.tonebench.exchange.roster;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedChannel;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;

/** One group, gathered from all the rows that tell of it. */
final class RosterTeam {
  private ImportedEntry entry;
  private final Set<RosterPerson> members = new LinkedHashSet<>();

  RosterTeam(ImportedEntry entry) {
    this.entry = entry;
  }

  ImportedEntry entry() {
    return entry;
  }

  Set<RosterPerson> members() {
    return members;
  }

  boolean hasCode() {
    return !entry.addresses().isEmpty();
  }

  /** Whether a row that says this of the team can mean it. */
  boolean agreesWith(ImportedEntry other) {
    return (!hasCode() || other.addresses().isEmpty() || codes(entry).equals(codes(other)))
        && (entry.channels().isEmpty()
            || other.channels().isEmpty()
            || entry.channels().get(0).key().equals(other.channels().get(0).key()));
  }

  void fillFrom(ImportedEntry other, SystemDraft draft) {
    entry = entry.filledFrom(other, draft::note);
    give(other.addresses(), other.channels());
  }

  /** Gives it addresses and a channel, where it has none yet. */
  void give(List<ImportedAddress> addresses, List<ImportedChannel> channels) {
    entry =
        entry.holding(
            hasCode() ? entry.addresses() : addresses,
            entry.channels().isEmpty() ? channels.stream().limit(1).toList() : entry.channels());
  }

  private static Set<String> codes(ImportedEntry group) {
    return group.addresses().stream().map(ImportedAddress::key).collect(Collectors.toSet());
  }
}
