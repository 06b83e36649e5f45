package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.analysis.cutover.DispatchOrder;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;

/** What dispatchers must be told of a cut-over, on pages that can be handed out alone. */
final class DispatchNotice {
  private DispatchNotice() {}

  /** Empty where nothing changes for them. */
  static Optional<SheetChapter> of(CutOver cutOver) {
    List<PageElement> elements = new ArrayList<>();
    for (CutOverStage stage : cutOver.stages()) {
      List<PageElement> cautions = cautions(stage);
      if (!stage.dispatch().isEmpty() || !cautions.isEmpty()) {
        elements.add(
            new PageElement.HeadingElement(
                "From stage " + stage.number() + ", starting on ____________ at ________"));
        elements.addAll(cautions);
      }
      if (!stage.dispatch().isEmpty()) {
        elements.add(table(stage, false));
      }
    }
    List<List<TableCell>> others =
        cutOver.comparison().affected().stream()
            .filter(target -> !target.dispatchDetails().isEmpty())
            .map(
                target ->
                    List.of(
                        TableCell.of(TableCell.CellStyle.STRONG, target.name()),
                        TableCell.of(String.join("; ", target.dispatchDetails()))))
            .toList();
    if (!others.isEmpty()) {
      elements.add(new PageElement.HeadingElement("Once the work is done"));
      elements.add(PagedTable.of(List.of("Pager, group or stack", "What differs"), others));
    }
    if (elements.isEmpty()) {
      return Optional.empty();
    }
    elements.add(
        0,
        new PageElement.ParagraphElement(
            "Each line holds until a later one replaces it. Page all others as before. Where a line has two pages, send each on a key-up of its own, and give the message after each."));
    elements.add(new PageElement.SignatureLines(List.of("Dispatch supervisor", "Date")));
    return Optional.of(
        new SheetChapter("Notice to dispatchers", SheetSection.Readers.DISPATCHERS, elements));
  }

  /** Who is out of reach in a stage, and who is woken wrongly. */
  static List<PageElement> cautions(CutOverStage stage) {
    List<PageElement> elements = new ArrayList<>();
    if (!stage.outOfReach().isEmpty()) {
      elements.add(
          new PageElement.CautionElement(
              "These pagers miss pages. Call their people in another way."));
      elements.add(
          PagedTable.of(
              List.of("Pager", "Misses the pages for", "When", "Why"),
              stage.outOfReach().stream()
                  .map(
                      gap ->
                          List.of(
                              TableCell.of(TableCell.CellStyle.STRONG, gap.pager()),
                              TableCell.of(gap.target()),
                              TableCell.of(gap.when()),
                              TableCell.of(gap.cause())))
                  .toList()));
    }
    if (!stage.falseAlerts().isEmpty()) {
      elements.add(
          new PageElement.CautionElement(
              "Some pages alert other pagers too. Say in each message whom it is for."));
      elements.add(
          PagedTable.of(
              List.of("Paging", "Also alerts", "When"),
              stage.falseAlerts().stream()
                  .map(
                      alert ->
                          List.of(
                              TableCell.of(TableCell.CellStyle.STRONG, alert.target()),
                              TableCell.of(alert.pager()),
                              TableCell.of(alert.when())))
                  .toList()));
    }
    return elements;
  }

  static PagedTable table(CutOverStage stage, boolean ticked) {
    boolean keyed =
        stage.dispatch().stream()
            .flatMap(order -> order.pages().stream())
            .anyMatch(page -> !page.keys().isEmpty());
    List<List<TableCell>> rows = new ArrayList<>();
    for (DispatchOrder order : stage.dispatch()) {
      TableCell dial = TableCell.EMPTY;
      TableCell sends = TableCell.EMPTY;
      for (int i = 0; i < order.pages().size(); i++) {
        DispatchOrder.DispatchPage page = order.pages().get(i);
        String age = order.pages().size() == 1 ? "" : i == 0 ? "Old: " : "New: ";
        dial =
            dial.and(
                TableCell.CellStyle.STRONG,
                age
                    + (page.keys().isEmpty()
                        ? "no encoder sends it"
                        : SheetWording.keys(page.dialling())));
        sends =
            sends
                .and(TableCell.CellStyle.PLAIN, age + page.text())
                .and(TableCell.CellStyle.ASIDE, order.spansChannels() ? "on " + page.tuning() : "");
      }
      TableCell who = SheetWording.who(order.name(), order.label());
      TableCell what =
          TableCell.of(StagePart.capitalised(order.action().instruction()))
              .and(
                  TableCell.CellStyle.ASIDE,
                  order.action() == DispatchOrder.DispatchAction.BOTH && !order.number().isEmpty()
                      ? "A call by its number, " + order.number() + ", sends only one of them."
                      : "");
      rows.add(keyed ? List.of(who, what, dial, sends) : List.of(who, what, sends));
    }
    return new PagedTable(
        keyed ? List.of("For", "Do this", "Dial", "Page") : List.of("For", "Do this", "Page"),
        rows,
        ticked);
  }
}
