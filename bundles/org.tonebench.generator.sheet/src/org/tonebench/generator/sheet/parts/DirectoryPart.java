package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  private static final int MOST_BEFORE_INSTRUCTIONS = 30;

  /** The members of a larger group are listed at the end, so that the groups fit on one page. */
  private static final int MOST_NAMED = 12;

  private final ResolvedSystem resolved;
  private final boolean severalChannels;

  /** The encoders that have keys to dial. The others page by name, and share one column. */
  private final Set<ConfiguredEncoder> keyed;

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
            .collect(Collectors.toCollection(LinkedHashSet::new));

    anyByName = keyed.size() < resolved.encoders().size();
    severalChannels = resolved.system().all(PagingSystem::getChannels).size() > 1;
  }

  static SheetChapter of(ResolvedSystem resolved, List<DiallingDirectory.DirectoryEntry> entries) {
    var part = new DirectoryPart(resolved, entries);
    List<PageElement> elements = new ArrayList<>();
    elements.addAll(part.table(PagingTarget.TargetKind.STACK, entries));
    elements.addAll(part.table(PagingTarget.TargetKind.GROUP, entries));
    // How to page must not be lost behind pages of pagers.
    boolean instructionsFirst = !elements.isEmpty() && entries.size() > MOST_BEFORE_INSTRUCTIONS;
    elements.addAll(instructionsFirst ? part.instructions() : List.of());
    elements.addAll(part.table(PagingTarget.TargetKind.PAGER, entries));
    if (entries.isEmpty()) {
      elements.add(new PageElement.ParagraphElement("This system has no pagers yet."));
    }
    elements.addAll(instructionsFirst ? List.of() : part.instructions());
    elements.addAll(part.groupOnlyPagers());
    elements.addAll(part.longLists());
    return new SheetChapter("Dialling directory", SheetSection.Readers.DISPATCHERS, elements);
  }

  private static Optional<String> keysOn(
      ConfiguredEncoder configured, DiallingDirectory.DirectoryEntry entry) {
    return entry.dial().stream()
        .filter(dial -> dial.encoder().declaration() == configured.declaration())
        .map(dial -> SheetWording.keys(dial.keys()))
        .findFirst();
  }

  private List<PageElement> table(
      PagingTarget.TargetKind kind, List<DiallingDirectory.DirectoryEntry> entries) {
    List<DiallingDirectory.DirectoryEntry> listed =
        entries.stream()
            .filter(entry -> entry.target().kind() == kind && !entry.target().holdsOnlyGroups())
            .toList();
    boolean numbered = listed.stream().anyMatch(entry -> entry.target().number().isPresent());
    List<List<TableCell>> rows = listed.stream().map(entry -> row(entry, numbered)).toList();
    List<String> headings = headings(kind, numbered);
    return headed(headings.get(0) + "s", headings, rows);
  }

  private List<PageElement> instructions() {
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
    return elements;
  }

  private List<PageElement> longLists() {
    List<List<TableCell>> rows =
        resolved.targets().stream()
            .filter(target -> target.pagers().size() > MOST_NAMED)
            .flatMap(
                target ->
                    NameLists.rows(List.of(SheetWording.who(target)), names(target), target.name())
                        .stream())
            .toList();
    return headed("Who alerts in the larger groups and stacks", List.of("Name", "Alerts"), rows);
  }

  private static List<String> names(PagingTarget target) {
    return target.pagers().stream().map(PagerFleet::counted).toList();
  }

  private static List<PageElement> headed(
      String title, List<String> headings, List<List<TableCell>> rows) {
    return rows.isEmpty()
        ? List.of()
        : List.of(new PageElement.HeadingElement(title), PagedTable.of(headings, rows));
  }

  private List<String> headings(PagingTarget.TargetKind kind, boolean numbered) {
    List<String> headings = new ArrayList<>();
    headings.add(kind.name().charAt(0) + kind.word().substring(1));
    if (numbered) {
      headings.add("Number");
    }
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

  private List<TableCell> row(DiallingDirectory.DirectoryEntry entry, boolean numbered) {
    PagingTarget target = entry.target();
    List<TableCell> row = new ArrayList<>(List.of(who(target)));
    if (numbered) {
      row.add(TableCell.of(TableCell.CellStyle.KEYS, target.number().orElse("")));
    }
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
    if (target.kind() != PagingTarget.TargetKind.PAGER) {
      row.add(
          TableCell.of(
              target.pagers().size() > MOST_NAMED
                  ? WholeSystem.countOf(target.pagers()) + " pagers, listed at the end"
                  : target.pagers().isEmpty() ? "nobody" : String.join(", ", names(target))));
    }
    return row;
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
    int count = target.source() instanceof Pager pager ? WholeSystem.countOf(pager) : 1;
    return SheetWording.who(target)
        .and(TableCell.CellStyle.ASIDE, count > 1 ? count + " pagers" : "");
  }

  private List<PageElement> groupOnlyPagers() {
    return headed(
        "Pagers that are reached through their groups",
        List.of("Pager", "Alerts with"),
        resolved.targets().stream()
            .filter(PagingTarget::holdsOnlyGroups)
            .map(pager -> List.of(who(pager), TableCell.of(String.join(", ", pager.groups()))))
            .toList());
  }
}
