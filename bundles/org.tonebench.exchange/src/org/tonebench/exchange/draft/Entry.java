package org.tonebench.exchange.draft;

import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.Target;
import org.tonebench.dsl.reading.Strings;

/**
 * One pager, group or stack that was read.
 *
 * @param place where in the file: "row 7"
 * @param name empty where the file gives none; one is then made from the label
 * @param settings in the language: {@code tolerance 2 %}
 * @param members a group's or a stack's, by name
 * @param remark for a comment beside it
 */
public record Entry(
    String place,
    Target.Kind kind,
    String name,
    String label,
    List<Call> calls,
    Optional<Carrier> channel,
    List<String> settings,
    List<String> members,
    String remark) {
  public static Entry pager(String place, String label, Call call, String remark) {
    return new Entry(
        place,
        Target.Kind.PAGER,
        "",
        label,
        List.of(call),
        Optional.empty(),
        List.of(),
        List.of(),
        remark);
  }

  /** The members that a cell lists: names as the language writes them, with commas between. */
  public static List<String> membersIn(String cell) {
    return Fragments.split(cell, ',').stream().map(Strings::unquotedIfQuoted).toList();
  }

  Entry withoutRemark() {
    return new Entry(place, kind, name, label, calls, channel, settings, members, "");
  }
}
