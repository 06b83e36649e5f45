package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.sheet.layout.Cell;
import org.tonebench.generator.sheet.layout.Chapter;
import org.tonebench.generator.sheet.layout.Grid;
import org.tonebench.generator.sheet.layout.Piece;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Words;

/** The test that the installer and the customer run on one encoder, and sign. */
final class AcceptancePart {
  private AcceptancePart() {}

  static Chapter of(Network network, Unit unit, List<Directory.Entry> entries) {
    List<List<Cell>> pages = new ArrayList<>();
    for (Directory.Entry entry : entries) {
      Target target = entry.target();
      DirectoryPart.keysOn(unit, entry)
          .ifPresent(
              keys ->
                  pages.add(
                      List.of(
                          Cell.of(Cell.Style.KEYS, keys),
                          Cell.of(Phrases.titled(target.name(), target.label())),
                          mustAlert(target.pagers()),
                          Cell.EMPTY)));
    }
    List<List<Cell>> expected =
        network.system().all(PagingSystem::getExpectations).stream()
            .filter(expectation -> expectation.getEncoder() == unit.encoder())
            .map(AcceptancePart::row)
            .toList();
    List<Piece> pieces = new ArrayList<>();
    if (pages.isEmpty()) {
      pieces.add(new Piece.Caution("As it is set, this encoder reaches no pager."));
    } else {
      pieces.add(
          new Piece.Paragraph(
              "Switch on the pagers, within range of the transmitter. Dial each line on "
                  + unit.name()
                  + " as the dialling directory says, and tick it only if the pagers named alert"
                  + " and all others stay silent."));
      pieces.add(Grid.toTick(List.of("Dial", "Calls", "Must alert", "Remarks"), pages));
    }
    if (!expected.isEmpty()) {
      pieces.add(new Piece.Heading("Cases that the design names"));
      pieces.add(Grid.toTick(List.of("Dial", "Message", "Must alert", "Remarks"), expected));
    }
    pieces.add(new Piece.Signatures(List.of("Installer", "Customer", "Date")));
    return new Chapter("Acceptance test for " + unit.name(), Section.Readers.INSTALLER, pieces);
  }

  private static List<Cell> row(Expectation expectation) {
    return List.of(
        Cell.of(Cell.Style.KEYS, Phrases.keys(Objects.toString(expectation.getKeys(), ""))),
        Cell.of(Objects.toString(expectation.getMessage(), "none")),
        mustAlert(expectation.getAlerts()),
        Cell.EMPTY);
  }

  /** The directory has a large group's members in full. */
  private static Cell mustAlert(List<Pager> pagers) {
    return Cell.of(pagers.isEmpty() ? "nobody" : Words.and(Phrases.names(pagers)));
  }
}
