package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.Destination;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.sheet.layout.Cell;
import org.tonebench.generator.sheet.layout.Chapter;
import org.tonebench.generator.sheet.layout.Grid;
import org.tonebench.generator.sheet.layout.Piece;
import org.tonebench.model.system.PagingSystem;

/** What dispatchers work from. It takes nothing from a device but what is marked as theirs. */
final class DirectoryPart {
  /** With more encoders than this, their keys share one column. */
  private static final int MOST_COLUMNS = 4;

  private final Network network;
  private final boolean severalChannels;

  private DirectoryPart(Network network) {
    this.network = network;
    severalChannels = network.system().all(PagingSystem::getChannels).size() > 1;
  }

  static Chapter of(Network network, List<Directory.Entry> entries) {
    var part = new DirectoryPart(network);
    List<Piece> pieces = new ArrayList<>();
    for (Unit unit : network.units()) {
      for (Section section : unit.setup().sheet()) {
        if (section.readers() == Section.Readers.DISPATCHERS) {
          pieces.add(
              new Piece.Heading(
                  Phrases.titled(unit.name(), unit.label()) + ": " + section.title()));
          pieces.addAll(DeviceBlocks.of(section));
        }
      }
    }
    for (Target.Kind kind : Target.Kind.values()) {
      List<List<Cell>> rows =
          entries.stream()
              .filter(entry -> entry.target().kind() == kind)
              .flatMap(entry -> part.rows(entry).stream())
              .toList();
      if (!rows.isEmpty()) {
        List<String> headings = part.headings(kind);
        pieces.add(new Piece.Heading(headings.get(0) + "s"));
        pieces.add(Grid.of(headings, rows));
      }
    }
    if (entries.isEmpty()) {
      pieces.add(new Piece.Paragraph("This system has no pagers yet."));
    }
    return new Chapter("Dialling directory", Section.Readers.DISPATCHERS, pieces);
  }

  static Optional<String> keysOn(Unit unit, Directory.Entry entry) {
    return entry.dial().stream()
        .filter(dial -> dial.unit().encoder() == unit.encoder())
        .map(dial -> Phrases.keys(dial.keys()))
        .findFirst();
  }

  private List<String> headings(Target.Kind kind) {
    List<String> headings = new ArrayList<>();
    headings.add(kind.name().charAt(0) + kind.word().substring(1));
    if (network.units().size() > MOST_COLUMNS) {
      headings.add("Dial");
    } else {
      network.units().forEach(unit -> headings.add("Dial on " + unit.name()));
    }
    headings.add(kind == Target.Kind.STACK ? "Sends, in order" : "Address");
    if (kind != Target.Kind.PAGER) {
      headings.add("Alerts");
    }
    return headings;
  }

  private List<List<Cell>> rows(Directory.Entry entry) {
    Target target = entry.target();
    List<Cell> row = new ArrayList<>(List.of(Phrases.who(target)));
    row.addAll(dialling(entry));
    row.add(
        target.kind() == Target.Kind.STACK
            ? Cell.of(target.entries().stream().map(Target::name).collect(Collectors.joining(", ")))
            : addresses(target));
    return target.kind() == Target.Kind.PAGER
        ? List.of(row)
        : NameLists.rows(row, Phrases.names(target.pagers()), target.name());
  }

  private List<Cell> dialling(Directory.Entry entry) {
    if (network.units().size() <= MOST_COLUMNS) {
      return network.units().stream()
          .map(
              unit ->
                  keysOn(unit, entry)
                      .map(keys -> Cell.of(Cell.Style.KEYS, keys))
                      .orElse(Cell.of("—")))
          .toList();
    }
    Cell cell = entry.dial().isEmpty() ? Cell.of("—") : Cell.EMPTY;
    for (Directory.Dial dial : entry.dial()) {
      cell =
          cell.and(Cell.Style.ASIDE, dial.unit().name())
              .and(Cell.Style.KEYS, Phrases.keys(dial.keys()));
    }
    return List.of(cell);
  }

  private Cell addresses(Target target) {
    Cell cell = target.addresses().isEmpty() ? Cell.of("none of its own") : Cell.EMPTY;
    for (Destination address : target.addresses()) {
      String channel =
          address
              .channel()
              .filter(known -> severalChannels)
              .map(known -> "on " + known.getName())
              .orElse("");
      cell =
          cell.and(Cell.Style.PLAIN, address.text())
              .and(Cell.Style.ASIDE, (Phrases.tones(address) + " " + channel).strip());
    }
    return cell;
  }
}
