package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/** The test that the installer and the customer run on one encoder, and sign. */
final class AcceptancePart {
  private AcceptancePart() {}

  static SheetChapter of(ResolvedSystem resolved, ConfiguredEncoder configured) {
    List<List<TableCell>> pages =
        EncoderCalls.of(resolved).on(configured).stream().map(call -> row(resolved, call)).toList();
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
                  + " and all others stay silent until the transmitter is off."
                  + (EncoderCalls.of(resolved).on(configured).get(0).hasStationId()
                      ? " Dial one line when the station ID is due, and see that the ID wakes nobody."
                      : "")));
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

  static List<TableCell> row(ResolvedSystem resolved, EncoderCall call) {
    return List.of(
        TableCell.of(TableCell.CellStyle.KEYS, SheetWording.keys(call.keys())),
        TableCell.of(
            SheetWording.titled(call.target().name(), call.target().label())
                + detail(resolved, call)),
        mustAlert(call.target().pagers()),
        TableCell.EMPTY);
  }

  /** What the line sends, where the name alone does not tell. */
  private static String detail(ResolvedSystem resolved, EncoderCall call) {
    PagingTarget target = call.target();
    String entries = String.join(", ", call.addresses().stream().map(PagedAddress::name).toList());
    if (call.preset().isPresent()) {
      return ": " + entries;
    }
    if (target.kind() == PagingTarget.TargetKind.STACK) {
      return resolved.target(target.name()).entries().size() > target.entries().size()
          ? ", the part under this guard: " + entries
          : "";
    }
    return target.addresses().size() > 1 ? ": " + call.addresses().get(0).text() : "";
  }

  static List<TableCell> row(Expectation expectation) {
    return List.of(
        TableCell.of(
            TableCell.CellStyle.KEYS,
            SheetWording.keys(Objects.toString(expectation.getKeys(), ""))),
        TableCell.of(Objects.toString(expectation.getMessage(), "none")),
        mustAlert(expectation.getAlerts()),
        TableCell.EMPTY);
  }

  /** A large group is shortened here; the dialling directory lists all its members. */
  static TableCell mustAlert(List<Pager> pagers) {
    return TableCell.of(
        pagers.isEmpty()
            ? "nobody"
            : EnglishText.and(
                pagers.stream().filter(WholeSystem::isLinked).map(PagerFleet::counted).toList()));
  }
}
