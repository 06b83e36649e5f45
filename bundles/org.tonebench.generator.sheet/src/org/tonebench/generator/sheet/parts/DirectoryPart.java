package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/**
 * The dialling directory, for dispatchers. Of a device's content it takes only what is marked for
 * them.
 */
final class DirectoryPart {
  /** With more encoders than this, their keys share one column. */
  private static final int MOST_COLUMNS = 4;

  /** What is paged most comes first. */
  private static final List<PagingTarget.TargetKind> ORDER =
      List.of(
          PagingTarget.TargetKind.STACK,
          PagingTarget.TargetKind.GROUP,
          PagingTarget.TargetKind.PAGER);

  private final ResolvedSystem resolved;
  private final boolean severalChannels;

  /** The encoders that have keys to dial. The others page by name, and share one column. */
  private final List<ConfiguredEncoder> keyed;

  private final boolean anyByName;

  private DirectoryPart(ResolvedSystem resolved, List<DiallingDirectory.DirectoryEntry> entries) {
    this.resolved = resolved;
    Map<ConfiguredEncoder, Boolean> byName = new HashMap<>();
    for (DiallingDirectory.DirectoryEntry entry : entries) {
      // A stack may be keyed as its entries, one after another.
      if (entry.target().kind() == PagingTarget.TargetKind.STACK) {
        continue;
      }
      entry
          .dial()
          .forEach(
              dial ->
                  byName.merge(
                      dial.encoder(),
                      dial.keys().equals(entry.target().name()),
                      Boolean::logicalAnd));
    }
    keyed =
        resolved.encoders().stream()
            .filter(encoder -> !byName.getOrDefault(encoder, false))
            .toList();
    anyByName = keyed.size() < resolved.encoders().size();
    severalChannels = resolved.system().all(PagingSystem::getChannels).size() > 1;
  }

  static SheetChapter of(ResolvedSystem resolved, List<DiallingDirectory.DirectoryEntry> entries) {
    var part = new DirectoryPart(resolved, entries);
    List<PageElement> elements = new ArrayList<>();
    for (PagingTarget.TargetKind kind : ORDER) {
      List<List<TableCell>> rows =
          entries.stream()
              .filter(entry -> entry.target().kind() == kind && !entry.target().holdsOnlyGroups())
              .flatMap(entry -> part.rows(entry).stream())
              .toList();
      if (!rows.isEmpty()) {
        List<String> headings = part.headings(kind);
        elements.add(new PageElement.HeadingElement(headings.get(0) + "s"));
        elements.add(PagedTable.of(headings, rows));
      }
    }
    if (entries.isEmpty()) {
      elements.add(new PageElement.ParagraphElement("This system has no pagers yet."));
    }
    for (ConfiguredEncoder configured : resolved.encoders()) {
      for (SheetSection section : configured.configuration().sheet()) {
        if (section.readers() == SheetSection.Readers.DISPATCHERS) {
          elements.add(
              new PageElement.HeadingElement(
                  SheetWording.titled(configured.name(), configured.label())
                      + ": "
                      + section.title()));
          elements.addAll(DeviceBlocks.of(section));
        }
      }
    }
    elements.addAll(part.groupOnlyPagers());
    return new SheetChapter("Dialling directory", SheetSection.Readers.DISPATCHERS, elements);
  }

  static Optional<String> keysOn(
      ConfiguredEncoder configured, DiallingDirectory.DirectoryEntry entry) {
    return entry.dial().stream()
        .filter(dial -> dial.encoder().declaration() == configured.declaration())
        .map(dial -> SheetWording.keys(dial.keys()))
        .findFirst();
  }

  private List<String> headings(PagingTarget.TargetKind kind) {
    List<String> headings = new ArrayList<>();
    headings.add(kind.name().charAt(0) + kind.word().substring(1));
    if (anyByName) {
      headings.add("Page on");
    }
    if (keyed.size() > MOST_COLUMNS) {
      headings.add("Dial");
    } else {
      keyed.forEach(configured -> headings.add("Dial on " + configured.name()));
    }
    headings.add(kind == PagingTarget.TargetKind.STACK ? "Sends, in order" : "Address");
    if (kind != PagingTarget.TargetKind.PAGER) {
      headings.add("Alerts");
    }
    return headings;
  }

  private List<List<TableCell>> rows(DiallingDirectory.DirectoryEntry entry) {
    PagingTarget target = entry.target();
    List<TableCell> row = new ArrayList<>(List.of(who(target)));
    if (anyByName) {
      String names =
          entry.dial().stream()
              .filter(dial -> !keyed.contains(dial.encoder()))
              .map(dial -> dial.encoder().name())
              .collect(Collectors.joining(", "));
      row.add(TableCell.of(names.isEmpty() ? "—" : names));
    }
    row.addAll(dialling(entry));
    row.add(
        target.kind() == PagingTarget.TargetKind.STACK
            ? TableCell.of(
                target.entries().stream().map(PagingTarget::name).collect(Collectors.joining(", ")))
            : addresses(target));
    return target.kind() == PagingTarget.TargetKind.PAGER
        ? List.of(row)
        : NameLists.rows(
            row, target.pagers().stream().map(PagerFleet::counted).toList(), target.name());
  }

  private List<TableCell> dialling(DiallingDirectory.DirectoryEntry entry) {
    if (keyed.size() <= MOST_COLUMNS) {
      return keyed.stream()
          .map(
              configured ->
                  keysOn(configured, entry)
                      .map(keys -> TableCell.of(TableCell.CellStyle.KEYS, keys))
                      .orElse(TableCell.of("—")))
          .toList();
    }
    TableCell cell = entry.dial().isEmpty() ? TableCell.of("—") : TableCell.EMPTY;
    for (DiallingDirectory.EncoderKeys dial : entry.dial()) {
      cell =
          cell.and(TableCell.CellStyle.ASIDE, dial.encoder().name())
              .and(TableCell.CellStyle.KEYS, SheetWording.keys(dial.keys()));
    }
    return List.of(cell);
  }

  private TableCell addresses(PagingTarget target) {
    TableCell cell =
        target.addresses().isEmpty() ? TableCell.of("none of its own") : TableCell.EMPTY;
    for (PagedAddress address : target.addresses()) {
      boolean inHertz = SheetWording.isInHertz(address.text(), address.code());
      String channel =
          address
              .channel()
              .filter(known -> severalChannels)
              .map(known -> "on " + known.getName())
              .orElse("");
      cell =
          cell.and(
                  TableCell.CellStyle.PLAIN,
                  inHertz ? SheetWording.hertz(address.code()) : address.text())
              .and(
                  TableCell.CellStyle.ASIDE,
                  (SheetWording.tones(address.text(), address.code()) + " " + channel).strip());
    }
    return cell;
  }

  private static TableCell who(PagingTarget target) {
    List<String> more = new ArrayList<>();
    if (target.source() instanceof Pager pager && WholeSystem.countOf(pager) > 1) {
      more.add(WholeSystem.countOf(pager) + " pagers");
    }
    target.number().ifPresent(number -> more.add("number " + number));
    return SheetWording.who(target).and(TableCell.CellStyle.ASIDE, String.join(", ", more));
  }

  private List<PageElement> groupOnlyPagers() {
    List<List<TableCell>> rows =
        resolved.targets().stream()
            .filter(PagingTarget::holdsOnlyGroups)
            .map(pager -> List.of(who(pager), TableCell.of(String.join(", ", pager.groups()))))
            .toList();
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new PageElement.HeadingElement("Pagers that are reached through their groups"),
            PagedTable.of(List.of("Pager", "Alerts with"), rows));
  }
}
