package org.tonebench.exchange.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.model.text.SourceSyntax;

/**
 * Lays out an import as text, one declaration a line, and remembers the row or line that each came
 * from.
 */
final class DraftText {
  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, String> placeOfLine = new HashMap<>();
  private final Map<String, ImportedEntry> byName = new LinkedHashMap<>();
  private final Map<ImportedChannel, String> channelNames = new HashMap<>();
  private final CapcodeNaming capcodes;

  /** A channel to declare. */
  record NamedChannel(String place, ImportedChannel imported, String remark) {}

  DraftText(
      String title,
      Collection<String> definitions,
      List<NamedChannel> channels,
      List<ImportedEntry> entries,
      Optional<String> encoderMake,
      List<String> comments) {
    capcodes =
        new CapcodeNaming(
            entries.stream()
                .flatMap(entry -> entry.addresses().stream())
                .filter(ImportedAddress.ToneAddress.class::isInstance)
                .map(ImportedAddress.ToneAddress.class::cast)
                .toList(),
            encoderMake.filter(DraftText::pagesByName).isPresent());
    if (!title.isEmpty()) {
      lines.add("system " + SourceSyntax.quoted(title));
    }
    endParagraph();
    lines.addAll(definitions);
    endParagraph();
    declareChannels(channels, entries);
    endParagraph();
    var names = new UniqueNames(entries.stream().map(ImportedEntry::name).toList());
    PagingTarget.TargetKind kind = PagingTarget.TargetKind.PAGER;
    for (ImportedEntry entry : entries) {
      if (entry.kind() != kind) {
        endParagraph();
      }
      kind = entry.kind();
      declare(names.claim(entry), entry);
    }
    endParagraph();
    encoderMake.ifPresent(make -> declareEncoders(make, entries));
    endParagraph();
    comments.forEach(comment -> lines.add("// " + SourceSyntax.oneLine(comment)));
  }

  private static boolean pagesByName(String make) {
    return MakeRegistry.entries().stream()
        .filter(entry -> entry.name().equals(make))
        .anyMatch(
            entry ->
                entry.make() instanceof EncoderMake encoder && encoder.nameJoiner().isPresent());
  }

  String text() {
    return String.join("\n", lines).stripTrailing() + "\n";
  }

  /** Empty for a line that came from no one place. */
  String placeOfLine(int line) {
    return placeOfLine.getOrDefault(line, "");
  }

  /** By the name that each has in the text. */
  Map<String, ImportedEntry> entries() {
    return Collections.unmodifiableMap(byName);
  }

  private void declareChannels(List<NamedChannel> own, List<ImportedEntry> entries) {
    Map<ImportedChannel, NamedChannel> used = new LinkedHashMap<>();
    entries.forEach(
        entry ->
            entry
                .channels()
                .forEach(
                    imported ->
                        used.putIfAbsent(imported, new NamedChannel(entry.place(), imported, ""))));
    Map<String, ImportedChannel> fullest =
        Stream.concat(own.stream().map(NamedChannel::imported), used.keySet().stream())
            .collect(
                Collectors.toMap(
                    ImportedChannel::name,
                    imported -> imported,
                    (one, other) -> other.includes(one) ? other : one));
    UnaryOperator<ImportedChannel> meant =
        imported ->
            Optional.ofNullable(fullest.get(imported.name()))
                .filter(full -> full.includes(imported))
                .orElse(imported);
    List<NamedChannel> all =
        Stream.concat(
                own.stream(),
                used.values().stream()
                    .filter(channel -> meant.apply(channel.imported()).equals(channel.imported()))
                    .filter(
                        channel ->
                            own.stream()
                                .noneMatch(
                                    declared -> declared.imported().equals(channel.imported()))))
            .toList();
    var names = new UniqueNames(all.stream().map(channel -> channel.imported().name()).toList());
    for (NamedChannel channel : all) {
      String name = SourceSyntax.name(names.claim(channel.imported().name(), "", "Channel"));
      channelNames.put(channel.imported(), name);
      add(
          channel.place(),
          "channel " + name,
          channel.imported().settings(),
          List.of(channel.remark()));
    }
    used.keySet()
        .forEach(
            imported ->
                channelNames.put(
                    imported, Objects.requireNonNull(channelNames.get(meant.apply(imported)))));
  }

  /** One encoder for each channel that has something to page. */
  private void declareEncoders(String make, List<ImportedEntry> entries) {
    List<String> paged =
        entries.stream()
            .filter(entry -> !entry.addresses().isEmpty())
            .flatMap(entry -> entry.channels().stream().limit(1))
            .map(channel -> channelNames.getOrDefault(channel, ""))
            .distinct()
            .toList();
    var names = new UniqueNames(List.of());
    for (String channel : paged.isEmpty() ? List.of("") : paged) {
      String name =
          names.claim("", paged.size() < 2 ? "Dispatch" : "Dispatch " + channel, "Encoder");
      add(
          "",
          "encoder "
              + SourceSyntax.name(name)
              + " "
              + make
              + (channel.isEmpty() ? "" : " on " + channel),
          List.of(),
          List.of());
    }
  }

  private void declare(String name, ImportedEntry entry) {
    byName.put(name, entry);
    String head = entry.kind().word() + " " + SourceSyntax.name(name);
    List<String> body = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    String members =
        entry.members().stream().map(SourceSyntax::name).collect(Collectors.joining(", "));
    if (entry.kind() == PagingTarget.TargetKind.STACK) {
      body.add(members);
    } else {
      head +=
          (entry.label().isEmpty() ? "" : " " + SourceSyntax.quoted(entry.label()))
              + (entry.type().isEmpty() ? "" : " " + entry.type())
              + (entry.channels().isEmpty()
                  ? ""
                  : entry.channels().stream()
                      .map(channelNames::get)
                      .distinct()
                      .collect(Collectors.joining(", ", " on ", "")));
      for (ImportedAddress address : entry.addresses()) {
        CapcodeNaming.NamedCapcode spelt =
            address instanceof ImportedAddress.ToneAddress tones
                ? capcodes.spell(tones)
                : new CapcodeNaming.NamedCapcode(
                    ((ImportedAddress.WrittenAddress) address).text(), "");
        body.add(spelt.address());
        remarks.add(spelt.remark());
      }
      if (!members.isEmpty()) {
        body.add("members " + members);
      }
    }
    body.addAll(entry.settings());
    remarks.add(entry.remark());
    add(entry.place(), head, body, remarks);
  }

  private void add(String place, String head, List<String> body, List<String> remarks) {
    String comment =
        remarks.stream().filter(remark -> !remark.isEmpty()).collect(Collectors.joining("; "));
    lines.add(
        head
            + " { "
            + String.join(" ", body)
            + (body.isEmpty() ? "}" : " }")
            + (comment.isEmpty() ? "" : " // " + SourceSyntax.oneLine(comment)));
    placeOfLine.put(lines.size(), place);
  }

  private void endParagraph() {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
  }
}
