package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.finding.Finding;
import org.tonebench.signal.Frequency;

/** The shop's sheets: what to put into each pager, and a list to tick them off on. */
public final class ProgrammingPart {
  /** A line with a larger {@code count} gets only this many rows to tick, and labels. */
  static final int MOST_UNITS = 500;

  private static final String TITLE = "Programming sheets";

  /** A longer tick list may run on to the next page. */
  private static final int MOST_ROWS_KEPT = 20;

  private static final int MOST_GROUPS_IN_TITLE = 3;

  private final List<PagerProgram> pagers;
  private final PagerProgram first;

  /** Whether the pagers differ in their own codes, which then stand in the tick list. */
  private final boolean listsOwnCodes;

  private ProgrammingPart(List<PagerProgram> pagers) {
    this.pagers = pagers;
    first = pagers.get(0);
    listsOwnCodes =
        pagers.stream()
                .map(pager -> own(pager).stream().map(HeldAddress::code).toList())
                .distinct()
                .count()
            > 1;
  }

  static Optional<SheetChapter> of(ResolvedSystem resolved) {
    List<PagerProgram> all = PagerFleet.of(resolved).programs();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    List<PageElement> elements = new ArrayList<>();
    long errors = SystemChecks.run(resolved).stream().filter(Finding::isError).count();
    if (errors > 0) {
      elements.add(
          new PageElement.CautionElement(
              "Do not program from these sheets: the design has "
                  + EnglishText.count(errors, "error")
                  + "."));
    }
    elements.add(
        new PageElement.ParagraphElement(
            "Program each pager as its sheet says, page it on every address, and tick it off. Pagers that are programmed alike share a sheet."));
    elements.addAll(sheets(resolved, all));
    return Optional.of(new SheetChapter(TITLE, SheetSection.Readers.SHOP, elements));
  }

  /** The part for a system with no pagers. */
  static SheetChapter none() {
    return new SheetChapter(
        TITLE,
        SheetSection.Readers.SHOP,
        List.of(new PageElement.ParagraphElement("This system has no pagers yet.")));
  }

  /** The sheets for some of a system's pagers, numbered from 1. */
  public static List<PageElement> sheets(ResolvedSystem resolved, List<PagerProgram> programs) {
    List<PageElement> elements = new ArrayList<>();
    int number = 0;
    for (List<PagerProgram> lot : PagerFleet.of(resolved).sheetsFor(programs)) {
      elements.addAll(new ProgrammingPart(lot).sheet(++number));
    }
    return elements;
  }

  private List<PageElement> sheet(int number) {
    List<PageElement> elements = new ArrayList<>();
    elements.add(new PageElement.HeadingElement("Sheet " + number + ": " + title()));
    String about = about();
    if (!about.isEmpty()) {
      elements.add(new PageElement.ParagraphElement(about));
    }
    if (first.addresses().isEmpty()) {
      elements.add(new PageElement.ParagraphElement("It holds no address."));
    }
    for (int at = 0; at < first.channels().size(); at++) {
      HeldChannel channel = first.channels().get(at);
      if (channel.channel().isPresent()) {
        elements.add(
            new PageElement.HeadingElement(
                4,
                (first.channels().size() > 1 ? "Channel " + (at + 1) + ", " : "Channel ")
                    + tuning(channel)));
      }
      elements.add(
          channel.addresses().isEmpty()
              ? new PageElement.ParagraphElement("No address on this channel; it is for listening.")
              : addresses(channel));
    }
    PagedTable ticks = tickList(number);
    if (ticks.rows().size() > MOST_ROWS_KEPT) {
      return List.of(new PageElement.KeptTogether(elements), ticks);
    }
    elements.add(ticks);
    return List.of(new PageElement.KeptTogether(elements));
  }

  private String title() {
    long units = pagers.stream().mapToLong(PagerProgram::count).sum();
    if (pagers.size() == 1) {
      return SheetWording.titled(first.name(), first.label())
          + (units > 1 ? ", " + units + " pagers" : "");
    }
    List<String> purposes =
        first.addresses().stream()
            .filter(address -> !address.isOwn())
            .map(HeldAddress::purpose)
            .distinct()
            .toList();
    return units
        + " pagers"
        + (purposes.isEmpty() || purposes.size() > MOST_GROUPS_IN_TITLE
            ? ""
            : " for " + EnglishText.and(purposes));
  }

  private String about() {
    return Stream.of(
            first.model().isEmpty() ? "" : "Model: " + first.modelTitle() + ".",
            MakeRegistry.of(first.pager()).isEmpty()
                ? ""
                : "Its further settings are in the part Programming the receivers.",
            first.pager().isAnalog() ? "It is an analog receiver." : "",
            first.pager().isCarrierSquelch() ? "Set it to carrier squelch." : "")
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String tuning(HeldChannel channel) {
    return channel.name()
        + ": "
        + channel.frequency().map(Frequency::toString).orElse("frequency not stated")
        + ", bandwidth "
        + (channel.bandwidth().isEmpty() ? "not stated" : channel.bandwidthText())
        + ", "
        + channel.guard().map(guard -> "guard " + guard.text()).orElse("no guard")
        + (channel.vocoder().isEmpty() ? "" : ", vocoder " + channel.vocoder());
  }

  private PagedTable addresses(HeldChannel channel) {
    boolean tones = channel.addresses().stream().anyMatch(address -> !address.tones().isEmpty());
    List<List<TableCell>> rows = new ArrayList<>();
    for (HeldAddress address : channel.addresses()) {
      boolean listed = listsOwnCodes && address.isOwn();
      List<TableCell> row = new ArrayList<>();
      row.add(
          address
              .group()
              .map(SheetWording::who)
              .orElse(TableCell.of(TableCell.CellStyle.STRONG, address.purpose())));
      row.add(
          listed ? TableCell.of(address.code().format() + ", as listed below") : address(address));
      if (tones) {
        row.add(
            listed || !hasSingleTones(address)
                ? TableCell.EMPTY
                : TableCell.of(TableCell.CellStyle.KEYS, SheetWording.hertz(address.code())));
        row.add(TableCell.of(address.lengths()));
      }
      rows.add(row);
    }
    return PagedTable.of(
        tones ? List.of("Purpose", "Address", "Tones", "Lengths") : List.of("Purpose", "Address"),
        rows);
  }

  /** The pairs of tones of DTMF keys are the same everywhere, and nobody enters them. */
  private static boolean hasSingleTones(HeldAddress address) {
    return !address.lengths().isEmpty() && !address.code().signal("").steadyTones().isEmpty();
  }

  /** A data address is given in full, since the file may leave its rate to the default. */
  private static TableCell address(HeldAddress address) {
    return address.tones().isEmpty()
        ? TableCell.of(TableCell.CellStyle.KEYS, address.code().text())
            .and(TableCell.CellStyle.ASIDE, SheetWording.dataDetails(address.code()))
        : TableCell.of(
            SheetWording.isInHertz(address.text(), address.code())
                ? address.code().format()
                : address.text());
  }

  /** Its head names the sheet, since it is repeated on each further page. */
  private PagedTable tickList(int number) {
    Map<String, Function<PagerProgram, TableCell>> columns = new LinkedHashMap<>();
    columns.put("Pager of sheet " + number, pager -> SheetWording.who(pager.name(), pager.label()));
    if (listsOwnCodes) {
      columns.put("Own address", ProgrammingPart::ownCodes);
    }
    if (pagers.stream().anyMatch(pager -> !pager.owner().isBlank())) {
      columns.put("Owner", pager -> TableCell.of(pager.owner()));
    }
    if (pagers.stream().anyMatch(pager -> !pager.number().isBlank())) {
      columns.put("Number", pager -> TableCell.of(pager.number()));
    }
    columns.put(
        "Remarks", pager -> TableCell.of(pager.pager().isLocked() ? "locked: keep its code" : ""));
    List<List<TableCell>> rows = new ArrayList<>();
    for (PagerProgram pager : pagers) {
      List<TableCell> row =
          new ArrayList<>(List.of(TableCell.of(TableCell.CellStyle.KEYS, pager.serial())));
      columns.values().forEach(column -> row.add(column.apply(pager)));
      rows.add(row);
      // The further units of a lot have no serial number in the file, so the shop writes it in.
      for (int unit = 2; unit <= Math.min(pager.count(), MOST_UNITS); unit++) {
        rows.add(
            List.of(
                TableCell.EMPTY,
                TableCell.of(
                    TableCell.CellStyle.ASIDE,
                    pager.name()
                        + ", "
                        + unit
                        + (unit == MOST_UNITS && unit < pager.count() ? " and the rest" : "")
                        + " of "
                        + pager.count())));
      }
    }
    return PagedTable.toTick(
        Stream.concat(Stream.of("Serial number"), columns.keySet().stream()).toList(), rows);
  }

  private static TableCell ownCodes(PagerProgram pager) {
    TableCell cell = TableCell.EMPTY;
    for (HeldAddress address : own(pager)) {
      cell =
          address.tones().isEmpty()
              ? cell.and(TableCell.CellStyle.PLAIN, address.code().text())
                  .and(TableCell.CellStyle.ASIDE, SheetWording.dataDetails(address.code()))
              : cell.and(TableCell.CellStyle.PLAIN, address.text())
                  .and(
                      TableCell.CellStyle.ASIDE,
                      SheetWording.tones(address.text(), address.code()));
    }
    return cell;
  }

  private static List<HeldAddress> own(PagerProgram pager) {
    return pager.addresses().stream().filter(HeldAddress::isOwn).toList();
  }
}
