package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.system.PagingSystem;

/**
 * The dialling directory, for dispatchers. Of a device's content it takes only what is marked for
 * them.
 */
final class DirectoryPart {
  /** With more encoders than this, their keys share one column. */
  private static final int MOST_COLUMNS = 4;

  private final ResolvedSystem resolved;
  private final boolean severalChannels;

  private DirectoryPart(ResolvedSystem resolved) {
    this.resolved = resolved;
    severalChannels = resolved.system().all(PagingSystem::getChannels).size() > 1;
  }

  static SheetChapter of(ResolvedSystem resolved, List<DiallingDirectory.DirectoryEntry> entries) {
    var part = new DirectoryPart(resolved);
    List<PageElement> elements = new ArrayList<>();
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
    for (PagingTarget.TargetKind kind : PagingTarget.TargetKind.values()) {
      List<List<TableCell>> rows =
          entries.stream()
              .filter(entry -> entry.target().kind() == kind)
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
    if (resolved.encoders().size() > MOST_COLUMNS) {
      headings.add("Dial");
    } else {
      resolved.encoders().forEach(configured -> headings.add("Dial on " + configured.name()));
    }
    headings.add(kind == PagingTarget.TargetKind.STACK ? "Sends, in order" : "Address");
    if (kind != PagingTarget.TargetKind.PAGER) {
      headings.add("Alerts");
    }
    return headings;
  }

  private List<List<TableCell>> rows(DiallingDirectory.DirectoryEntry entry) {
    PagingTarget target = entry.target();
    List<TableCell> row = new ArrayList<>(List.of(SheetWording.who(target)));
    row.addAll(dialling(entry));
    row.add(
        target.kind() == PagingTarget.TargetKind.STACK
            ? TableCell.of(
                target.entries().stream().map(PagingTarget::name).collect(Collectors.joining(", ")))
            : addresses(target));
    return target.kind() == PagingTarget.TargetKind.PAGER
        ? List.of(row)
        : NameLists.rows(row, SheetWording.names(target.pagers()), target.name());
  }

  private List<TableCell> dialling(DiallingDirectory.DirectoryEntry entry) {
    if (resolved.encoders().size() <= MOST_COLUMNS) {
      return resolved.encoders().stream()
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
      String channel =
          address
              .channel()
              .filter(known -> severalChannels)
              .map(known -> "on " + known.getName())
              .orElse("");
      cell =
          cell.and(TableCell.CellStyle.PLAIN, address.text())
              .and(
                  TableCell.CellStyle.ASIDE, (SheetWording.tones(address) + " " + channel).strip());
    }
    return cell;
  }
}
