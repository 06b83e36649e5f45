package org.tonebench.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.model.text.SourceSyntax;

/**
 * One pager, group or stack that was read.
 *
 * @param place where in the file: "row 7"
 * @param name empty where the file gives none; one is then made from the label
 * @param type the name of a pager's type; or empty
 * @param channels a pager's, with that of its own addresses first; a group has one at most
 * @param settings in the language: {@code tolerance 2 %}
 * @param members a group's or a stack's, by name
 * @param remark for a comment beside it
 */
public record ImportedEntry(
    String place,
    PagingTarget.TargetKind kind,
    String name,
    String label,
    String type,
    List<ImportedAddress> addresses,
    List<ImportedChannel> channels,
    List<String> settings,
    List<String> members,
    String remark) {
  private static final Set<String> GROUP_SETTINGS = Set.of("locked", "number");

  public static ImportedEntry pager(
      String place, String label, ImportedAddress address, String remark) {
    return labelled(place, PagingTarget.TargetKind.PAGER, label)
        .holding(List.of(address), List.of())
        .withRemark(remark);
  }

  /** One of which nothing else is known yet. */
  public static ImportedEntry labelled(String place, PagingTarget.TargetKind kind, String label) {
    return new ImportedEntry(
        place, kind, "", label, "", List.of(), List.of(), List.of(), List.of(), "");
  }

  /** The members that a cell lists: names as the language writes them, with commas between. */
  public static List<String> membersIn(String cell) {
    return UntrustedText.split(cell, ',').stream().map(QuotedStrings::unquotedIfQuoted).toList();
  }

  /** What a note calls it. */
  public String caption() {
    return SourceSyntax.oneLine(label.isEmpty() ? name : label);
  }

  /** The whole setting that starts with a keyword. */
  public Optional<String> setting(String keyword) {
    return settings.stream().filter(setting -> keywordOf(setting).equals(keyword)).findFirst();
  }

  public ImportedEntry named(String given) {
    return new ImportedEntry(
        place, kind, given, label, type, addresses, channels, settings, members, remark);
  }

  /** A note, where the name that it is to have is not the one that the file gives. */
  public Optional<ExchangeNote> renaming(String given) {
    return name.isEmpty() || name.equals(given)
        ? Optional.empty()
        : Optional.of(
            ExchangeNote.info("the name " + name + " is taken; this one is " + given).at(place));
  }

  public ImportedEntry holding(List<ImportedAddress> codes, List<ImportedChannel> on) {
    return new ImportedEntry(place, kind, name, label, type, codes, on, settings, members, remark);
  }

  /** With these members after those that it has. */
  public ImportedEntry withMembers(List<String> more) {
    List<String> all = Stream.concat(members.stream(), more.stream()).distinct().toList();
    return new ImportedEntry(
        place, kind, name, label, type, addresses, channels, settings, all, remark);
  }

  public ImportedEntry withRemark(String text) {
    return new ImportedEntry(
        place, kind, name, label, type, addresses, channels, settings, members, text);
  }

  /** As a group, with a note on what only a pager can have. */
  public ImportedEntry asGroup(Consumer<ExchangeNote> notes) {
    List<String> kept =
        settings.stream().filter(setting -> GROUP_SETTINGS.contains(keywordOf(setting))).toList();
    Stream.of(
            settings.stream()
                .filter(setting -> !kept.contains(setting))
                .map(ImportedEntry::keywordOf),
            Stream.of("model").filter(word -> !type.isEmpty()),
            Stream.of("second channel").filter(word -> channels.size() > 1))
        .flatMap(Function.identity())
        .forEach(
            lost ->
                notes.accept(
                    ExchangeNote.warning("it is a group, so its " + lost + " was not read")
                        .at(place)));
    return new ImportedEntry(
        place,
        PagingTarget.TargetKind.GROUP,
        name,
        label,
        "",
        addresses,
        channels.stream().limit(1).toList(),
        kept,
        members,
        remark);
  }

  /** With the type, settings and remark of a later row, and a note on each that contradicts it. */
  public ImportedEntry filledFrom(ImportedEntry later, Consumer<ExchangeNote> notes) {
    List<String> all = new ArrayList<>(settings);
    List<String> lost = new ArrayList<>();
    for (String setting : later.settings) {
      if (!settings.contains(setting)) {
        (setting(keywordOf(setting)).isEmpty() ? all : lost).add(setting);
      }
    }
    if (!type.isEmpty() && !later.type.isEmpty() && !type.equals(later.type)) {
      lost.add("model " + later.type);
    }
    if (!name.isEmpty()
        && name.equals(later.name)
        && !later.label.isEmpty()
        && !label.equals(later.label)) {
      lost.add("label " + SystemDraft.excerpt(later.label));
    }
    lost.forEach(
        text ->
            notes.accept(
                ExchangeNote.warning(
                        "its " + text + " was not read, since " + place + " has another")
                    .at(later.place)));
    String remarks =
        remark.contains(later.remark)
            ? remark
            : remark.isEmpty() ? later.remark : remark + "; " + later.remark;
    return new ImportedEntry(
        place,
        kind,
        name,
        label,
        type.isEmpty() ? later.type : type,
        addresses,
        channels,
        all,
        members,
        remarks);
  }

  private static String keywordOf(String setting) {
    return setting.split(" ", 2)[0];
  }
}
