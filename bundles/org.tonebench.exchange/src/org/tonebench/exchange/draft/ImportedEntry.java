package org.tonebench.exchange.draft;

import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.dsl.reading.QuotedStrings;

/**
 * One pager, group or stack that was read.
 *
 * @param place where in the file: "row 7"
 * @param name empty where the file gives none; one is then made from the label
 * @param settings in the language: {@code tolerance 2 %}
 * @param members a group's or a stack's, by name
 * @param remark for a comment beside it
 */
public record ImportedEntry(
    String place,
    PagingTarget.TargetKind kind,
    String name,
    String label,
    List<ImportedAddress> addresses,
    Optional<ImportedChannel> channel,
    List<String> settings,
    List<String> members,
    String remark) {
  public static ImportedEntry pager(
      String place, String label, ImportedAddress address, String remark) {
    return new ImportedEntry(
        place,
        PagingTarget.TargetKind.PAGER,
        "",
        label,
        List.of(address),
        Optional.empty(),
        List.of(),
        List.of(),
        remark);
  }

  /** The members that a cell lists: names as the language writes them, with commas between. */
  public static List<String> membersIn(String cell) {
    return UntrustedText.split(cell, ',').stream().map(QuotedStrings::unquotedIfQuoted).toList();
  }

  ImportedEntry withoutRemark() {
    return new ImportedEntry(place, kind, name, label, addresses, channel, settings, members, "");
  }
}
