package org.tonebench.exchange.roster;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedEntry;

/**
 * What one row of a list says.
 *
 * @param entry with the row's own addresses
 * @param text the row as it was typed
 * @param purposes what a heading calls an address, such as "All call"
 * @param teams those that it is in
 * @param people where it is a team, the members that it names
 */
public record RosterRow(
    RowRole role,
    ImportedEntry entry,
    String text,
    Map<ImportedAddress, String> purposes,
    List<TeamMention> teams,
    List<String> people) {

  /** What a row stands for. */
  public enum RowRole {
    /** A pager, which other rows may add to, and which may share its codes. */
    PERSON,
    /** An agency or an alias, whose code is its own: a second user of it is a conflict. */
    AGENCY,
    /** A team or a tone set. */
    TEAM,
    /** A pager, group or stack as {@code export} wrote it. */
    DECLARED,
    /** One of the addresses of a pager, as {@code programming.csv} has it. */
    PROGRAMMED
  }

  /**
   * A team that a row names.
   *
   * @param key equal for all that name this team
   * @param group as much as the row says of it
   */
  public record TeamMention(String key, ImportedEntry group) {}

  Stream<ImportedAddress> addresses() {
    return Stream.concat(
        entry.addresses().stream(),
        teams.stream().flatMap(team -> team.group().addresses().stream()));
  }
}
