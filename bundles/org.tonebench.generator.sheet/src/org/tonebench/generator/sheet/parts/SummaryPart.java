package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.check.Checks;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.sheet.layout.Cell;
import org.tonebench.generator.sheet.layout.Chapter;
import org.tonebench.generator.sheet.layout.Grid;
import org.tonebench.generator.sheet.layout.Piece;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Waiver;
import org.tonebench.model.text.Words;
import org.tonebench.signal.air.Guard;

/** The first page: what the system is made of, and what is still wrong with it. */
final class SummaryPart {
  private static final int MOST_FINDINGS = 30;

  private final Network network;
  private final List<Directory.Entry> entries;
  private final List<Piece> pieces = new ArrayList<>();

  private SummaryPart(Network network, List<Directory.Entry> entries) {
    this.network = network;
    this.entries = entries;
  }

  static Chapter of(Network network, List<Directory.Entry> entries) {
    var part = new SummaryPart(network, entries);
    List<Finding> findings =
        Checks.run(network).stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .sorted(Comparator.comparing(Finding::severity))
            .toList();
    long errors = findings.stream().filter(Finding::isError).count();
    if (errors > 0) {
      part.pieces.add(
          new Piece.Caution(
              "Do not install from this sheet: the design has "
                  + Words.count(errors, "error")
                  + ", listed below."));
    }
    part.pieces.add(new Piece.Paragraph(part.counts()));
    part.table("Channels", List.of("Channel", "Frequency", "Guard", "Pagers"), part.channels());
    part.table(
        "Encoders",
        List.of("Encoder", "Make", "Channel", "Reaches"),
        network.units().stream().map(part::encoder).toList());
    part.table("Formats", List.of("Format", "Addresses"), part.formats());
    part.table(
        "Open findings",
        List.of("Severity", "Finding"),
        findings.stream()
            .limit(MOST_FINDINGS)
            .map(
                finding ->
                    List.of(
                        Cell.of(Cell.Style.STRONG, finding.severity().word()),
                        Cell.of(finding.message())))
            .toList());
    if (findings.size() > MOST_FINDINGS) {
      part.pieces.add(
          new Piece.Paragraph(
              "And "
                  + (findings.size() - MOST_FINDINGS)
                  + " more; tonebench check lists them all."));
    }
    part.table(
        "Accepted findings",
        List.of("Finding", "Concerns", "Accepted because"),
        network.system().all(PagingSystem::getWaivers).stream().map(SummaryPart::waiver).toList());
    return new Chapter("Summary", Section.Readers.INSTALLER, part.pieces);
  }

  private String counts() {
    List<String> counts = new ArrayList<>();
    for (Target.Kind kind : Target.Kind.values()) {
      int count = network.targets(kind).size();
      if (count > 0 || kind == Target.Kind.PAGER) {
        counts.add(Words.count(count, kind.word()));
      }
    }
    return "This system has "
        + Words.and(counts)
        + (network.units().isEmpty()
            ? ", and no encoder."
            : ", paged by " + Words.count(network.units().size(), "encoder") + ".");
  }

  private List<List<Cell>> channels() {
    Map<Channel, Set<Pager>> listening = new HashMap<>();
    network
        .watches()
        .forEach(
            watch ->
                watch
                    .channel()
                    .ifPresent(
                        channel ->
                            listening
                                .computeIfAbsent(channel, key -> new HashSet<>())
                                .add(watch.pager())));
    return network.system().all(PagingSystem::getChannels).stream()
        .map(
            channel ->
                List.of(
                    Cell.of(Cell.Style.STRONG, channel.getName()),
                    Cell.of(Objects.toString(channel.getFrequency(), "not stated")),
                    Cell.of(Guards.of(Optional.of(channel)).map(Guard::text).orElse("none")),
                    Cell.of(Integer.toString(listening.getOrDefault(channel, Set.of()).size()))))
        .toList();
  }

  private List<Cell> encoder(Unit unit) {
    long reached =
        entries.stream()
            .filter(
                entry ->
                    entry.target().kind() == Target.Kind.PAGER
                        && DirectoryPart.keysOn(unit, entry).isPresent())
            .count();
    return List.of(
        Phrases.who(unit.name(), unit.label()),
        Cell.of(unit.setup().device().title()),
        Cell.of(unit.channel().map(Phrases::channel).orElse("not stated")),
        Cell.of(
            reached + " of " + Words.count(network.targets(Target.Kind.PAGER).size(), "pager")));
  }

  private List<List<Cell>> formats() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    network
        .targets()
        .forEach(
            target ->
                target
                    .addresses()
                    .forEach(address -> counts.merge(address.code().format(), 1, Integer::sum)));
    return counts.entrySet().stream()
        .map(
            format ->
                List.of(
                    Cell.of(Cell.Style.STRONG, format.getKey()),
                    Cell.of(format.getValue().toString())))
        .toList();
  }

  private static List<Cell> waiver(Waiver waiver) {
    return List.of(
        Cell.of(waiver.getFinding()),
        Cell.of(
            Words.and(
                waiver.getSubjects().stream()
                    .filter(WholeSystem::isLinked)
                    .map(Named::getName)
                    .toList())),
        Cell.of(Objects.toString(waiver.getReason(), "")));
  }

  private void table(String title, List<String> headings, List<List<Cell>> rows) {
    if (!rows.isEmpty()) {
      pieces.add(new Piece.Heading(title));
      pieces.add(Grid.of(headings, rows));
    }
  }
}
