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
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.margin.PageMargins;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Waiver;
import org.tonebench.signal.air.Guard;

/** The first page: what the system is made of, and what is still wrong with it. */
final class SummaryPart {
  private static final int MOST_FINDINGS = 30;

  private final ResolvedSystem resolved;
  private final Map<ConfiguredEncoder, Set<Pager>> reachedBy = new HashMap<>();
  private final List<PageElement> elements = new ArrayList<>();

  private SummaryPart(ResolvedSystem resolved, List<DiallingDirectory.DirectoryEntry> entries) {
    this.resolved = resolved;
    for (DiallingDirectory.DirectoryEntry entry : entries) {
      entry
          .dial()
          .forEach(
              dial ->
                  reachedBy
                      .computeIfAbsent(dial.encoder(), key -> new HashSet<>())
                      .addAll(entry.target().pagers()));
    }
  }

  static SheetChapter of(ResolvedSystem resolved, List<DiallingDirectory.DirectoryEntry> entries) {
    var part = new SummaryPart(resolved, entries);
    List<Finding> findings =
        SystemChecks.run(resolved).stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .sorted(Comparator.comparing(Finding::severity))
            .toList();
    long errors = findings.stream().filter(Finding::isError).count();
    if (errors > 0) {
      part.elements.add(
          new PageElement.CautionElement(
              "Do not install from this sheet: the design has "
                  + EnglishText.count(errors, "error")
                  + ", listed below."));
    }
    part.elements.add(new PageElement.ParagraphElement(part.counts()));
    PageMargins.weakest(resolved)
        .map(
            margin ->
                "The weakest point: "
                    + margin.weakestText()
                    + ". The command tonebench verify --margin gives every page's margins, and tries noise too.")
        .ifPresent(text -> part.elements.add(new PageElement.ParagraphElement(text)));
    part.table("Channels", List.of("Channel", "Frequency", "Guard", "Pagers"), part.channels());
    part.table(
        "Encoders",
        List.of("Encoder", "Make", "Channel", "Reaches"),
        resolved.encoders().stream().map(part::encoder).toList());
    part.table("Formats", List.of("Format", "Addresses"), part.formats());
    part.table(
        "Open findings",
        List.of("Severity", "Finding"),
        findings.stream()
            .limit(MOST_FINDINGS)
            .map(
                finding ->
                    List.of(
                        TableCell.of(TableCell.CellStyle.STRONG, finding.severity().word()),
                        TableCell.of(finding.message())))
            .toList());
    if (findings.size() > MOST_FINDINGS) {
      part.elements.add(
          new PageElement.ParagraphElement(
              "And "
                  + (findings.size() - MOST_FINDINGS)
                  + " more; tonebench check lists them all."));
    }
    part.table(
        "Accepted findings",
        List.of("Finding", "Concerns", "Accepted because"),
        resolved.system().all(PagingSystem::getWaivers).stream().map(SummaryPart::waiver).toList());
    return new SheetChapter("Summary", SheetSection.Readers.INSTALLER, part.elements);
  }

  private String counts() {
    List<String> counts = new ArrayList<>();
    for (PagingTarget.TargetKind kind : PagingTarget.TargetKind.values()) {
      long count =
          kind == PagingTarget.TargetKind.PAGER
              ? PagerFleet.of(resolved).size()
              : resolved.targets(kind).size();
      if (count > 0 || kind == PagingTarget.TargetKind.PAGER) {
        counts.add(EnglishText.count(count, kind.word()));
      }
    }
    return "This system has "
        + EnglishText.and(counts)
        + (resolved.encoders().isEmpty()
            ? ", and no encoder."
            : ", paged by " + EnglishText.count(resolved.encoders().size(), "encoder") + ".");
  }

  private List<List<TableCell>> channels() {
    Map<Channel, Set<Pager>> listening = new HashMap<>();
    resolved
        .monitoredAddresses()
        .forEach(
            monitored ->
                monitored
                    .channel()
                    .ifPresent(
                        channel ->
                            listening
                                .computeIfAbsent(channel, key -> new HashSet<>())
                                .add(monitored.pager())));
    for (Pager pager : resolved.system().all(PagingSystem::getPagers)) {
      pager
          .getFurtherChannels()
          .forEach(
              channel -> listening.computeIfAbsent(channel, key -> new HashSet<>()).add(pager));
    }
    return resolved.system().all(PagingSystem::getChannels).stream()
        .map(
            channel ->
                List.of(
                    TableCell.of(TableCell.CellStyle.STRONG, channel.getName()),
                    TableCell.of(Objects.toString(channel.getFrequency(), "not stated")),
                    TableCell.of(
                        ChannelGuards.of(Optional.of(channel)).map(Guard::text).orElse("none")),
                    TableCell.of(
                        Long.toString(
                            WholeSystem.countOf(listening.getOrDefault(channel, Set.of()))))))
        .toList();
  }

  private List<TableCell> encoder(ConfiguredEncoder configured) {
    long reached = WholeSystem.countOf(reachedBy.getOrDefault(configured, Set.of()));
    return List.of(
        SheetWording.who(configured.name(), configured.label()),
        TableCell.of(configured.configuration().device().title()),
        TableCell.of(configured.channel().map(SheetWording::channel).orElse("not stated")),
        TableCell.of(
            reached + " of " + EnglishText.count(PagerFleet.of(resolved).size(), "pager")));
  }

  private List<List<TableCell>> formats() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    resolved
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
                    TableCell.of(TableCell.CellStyle.STRONG, format.getKey()),
                    TableCell.of(format.getValue().toString())))
        .toList();
  }

  private static List<TableCell> waiver(Waiver accepted) {
    return List.of(
        TableCell.of(accepted.getFinding()),
        TableCell.of(
            EnglishText.and(
                accepted.getSubjects().stream()
                    .filter(WholeSystem::isLinked)
                    .map(Named::getName)
                    .toList())),
        TableCell.of(Objects.toString(accepted.getReason(), "")));
  }

  private void table(String title, List<String> headings, List<List<TableCell>> rows) {
    if (!rows.isEmpty()) {
      elements.add(new PageElement.HeadingElement(title));
      elements.add(PagedTable.of(headings, rows));
    }
  }
}
