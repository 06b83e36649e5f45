package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/** The test that the installer and the customer run on one encoder, and sign. */
final class AcceptancePart {
  private AcceptancePart() {}

  static SheetChapter of(
      ResolvedSystem resolved,
      ConfiguredEncoder configured,
      List<DiallingDirectory.DirectoryEntry> entries) {
    List<List<TableCell>> pages = new ArrayList<>();
    for (DiallingDirectory.DirectoryEntry entry : entries) {
      PagingTarget target = entry.target();
      DirectoryPart.keysOn(configured, entry)
          .ifPresent(
              keys ->
                  pages.add(
                      List.of(
                          TableCell.of(TableCell.CellStyle.KEYS, keys),
                          TableCell.of(SheetWording.titled(target.name(), target.label())),
                          mustAlert(target.pagers()),
                          TableCell.EMPTY)));
    }
    List<List<TableCell>> expected =
        resolved.system().all(PagingSystem::getExpectations).stream()
            .filter(expectation -> expectation.getEncoder() == configured.declaration())
            .map(AcceptancePart::row)
            .toList();
    List<PageElement> elements = new ArrayList<>();
    if (pages.isEmpty()) {
      elements.add(new PageElement.CautionElement("As it is set, this encoder reaches no pager."));
    } else {
      elements.add(
          new PageElement.ParagraphElement(
              "Switch on the pagers, within range of the transmitter. Dial each line on "
                  + configured.name()
                  + " as the dialling directory says, and tick it only if the pagers named alert"
                  + " and all others stay silent."));
      elements.add(PagedTable.toTick(List.of("Dial", "Calls", "Must alert", "Remarks"), pages));
    }
    if (!expected.isEmpty()) {
      elements.add(new PageElement.HeadingElement("Cases that the design names"));
      elements.add(
          PagedTable.toTick(List.of("Dial", "Message", "Must alert", "Remarks"), expected));
    }
    elements.add(new PageElement.SignatureLines(List.of("Installer", "Customer", "Date")));
    return new SheetChapter(
        "Acceptance test for " + configured.name(), SheetSection.Readers.INSTALLER, elements);
  }

  private static List<TableCell> row(Expectation expectation) {
    return List.of(
        TableCell.of(
            TableCell.CellStyle.KEYS,
            SheetWording.keys(Objects.toString(expectation.getKeys(), ""))),
        TableCell.of(Objects.toString(expectation.getMessage(), "none")),
        mustAlert(expectation.getAlerts()),
        TableCell.EMPTY);
  }

  /** A large group is shortened here; the dialling directory lists all its members. */
  private static TableCell mustAlert(List<Pager> pagers) {
    return TableCell.of(pagers.isEmpty() ? "nobody" : EnglishText.and(SheetWording.names(pagers)));
  }
}
