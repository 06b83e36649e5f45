package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.analysis.cutover.PagerVisit;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.layout.TableCell;

/** The work order's parts: the plan, each stage, the dispatchers' notice, and the shop's sheets. */
public final class WorkOrderOutline {
  /** The stages of a longer chain follow each other in one part, and not each on a new page. */
  private static final int MOST_STAGE_CHAPTERS = 6;

  private WorkOrderOutline() {}

  public static SheetDocument of(CutOver cutOver) {
    List<SheetChapter> chapters = new ArrayList<>(List.of(plan(cutOver)));
    List<PageElement> runOn = new ArrayList<>();
    for (CutOverStage stage : cutOver.stages()) {
      List<PageElement> elements = StagePart.of(cutOver, stage);
      if (cutOver.stages().size() <= MOST_STAGE_CHAPTERS) {
        chapters.add(
            new SheetChapter("Stage " + stage.number(), SheetSection.Readers.INSTALLER, elements));
      } else {
        runOn.add(new PageElement.HeadingElement("Stage " + stage.number()));
        elements.forEach(
            element ->
                runOn.add(
                    element instanceof PageElement.HeadingElement heading
                        ? new PageElement.HeadingElement(4, heading.text())
                        : element));
      }
    }
    if (!runOn.isEmpty()) {
      chapters.add(new SheetChapter("The stages", SheetSection.Readers.INSTALLER, runOn));
    }
    DispatchNotice.of(cutOver).ifPresent(chapters::add);
    List<PagerProgram> programs =
        visits(cutOver)
            .filter(visit -> visit.action() != PagerVisit.VisitAction.WITHDRAW)
            .map(PagerVisit::latest)
            .toList();
    if (!programs.isEmpty()) {
      chapters.add(
          new SheetChapter(
              "New programming in full",
              SheetSection.Readers.SHOP,
              ProgrammingPart.sheets(cutOver.now(), programs)));
    }
    return new SheetDocument(cutOver.now().system().title(), "Work order", chapters);
  }

  private static Stream<PagerVisit> visits(CutOver cutOver) {
    return cutOver.stages().stream().flatMap(stage -> stage.visits().stream());
  }

  private static SheetChapter plan(CutOver cutOver) {
    List<PageElement> elements = new ArrayList<>();
    elements.add(
        cutOver.isSafe()
            ? new PageElement.ParagraphElement(cutOver.verdict())
            : new PageElement.CautionElement(cutOver.verdict()));
    List<String> locked =
        visits(cutOver).filter(PagerVisit::breaksLock).map(visit -> visit.latest().name()).toList();
    if (!locked.isEmpty()) {
      elements.add(
          new PageElement.CautionElement(
              "This work changes pagers that the installed system marks as locked: "
                  + EnglishText.and(locked)
                  + "."));
    }
    if (!cutOver.stages().isEmpty()) {
      elements.add(
          PagedTable.toTick(
              List.of("Stage", "Work", "Checked", "Planned for"),
              cutOver.stages().stream()
                  .map(
                      stage ->
                          List.of(
                              TableCell.of(
                                  TableCell.CellStyle.STRONG, String.valueOf(stage.number())),
                              TableCell.of(StagePart.capitalised(stage.title())),
                              outcome(stage),
                              TableCell.EMPTY))
                  .toList()));
      elements.add(new PageElement.HeadingElement("How to use it"));
      elements.add(new PageElement.StepsElement(rules(cutOver)));
      advice(cutOver).forEach(text -> elements.add(new PageElement.ParagraphElement(text)));
    }
    elements.add(new PageElement.SignatureLines(List.of("Prepared by", "Approved by", "Date")));
    return new SheetChapter("Order of the work", SheetSection.Readers.INSTALLER, elements);
  }

  private static TableCell outcome(CutOverStage stage) {
    if (stage.isSafe()) {
      return TableCell.of(
          "Everybody in reach"
              + (stage.findings().isEmpty()
                  ? ""
                  : "; " + EnglishText.count(stage.findings().size(), "warning")));
    }
    return TableCell.of(
        TableCell.CellStyle.STRONG,
        !stage.outOfReach().isEmpty()
            ? "Some out of reach"
            : stage.falseAlerts().isEmpty() ? "Errors" : "False alerts");
  }

  private static List<String> rules(CutOver cutOver) {
    List<String> rules = new ArrayList<>();
    rules.add("Finish each stage before you start the next.");
    rules.add(
        "At the start of a stage, set its equipment and tell the dispatchers, at one agreed time.");
    if (cutOver.pagerCount() > 0) {
      rules.add(
          "Then visit its pagers, in any order. Each stage was checked with every one of them both as it is and as it will be.");
      rules.add(
          "A pager on the bench hears nothing. Program it on the spot, or lend a spare that is programmed alike.");
    }
    if (cutOver.old().encoders().isEmpty() && cutOver.now().encoders().isEmpty()) {
      rules.add(
          "The system declares no encoder. Make sure that yours can send every code that the dispatchers are told to send.");
    }
    return rules;
  }

  private static List<String> advice(CutOver cutOver) {
    List<String> advice = new ArrayList<>();
    if (cutOver.stages().stream()
        .anyMatch(stage -> !stage.visits().isEmpty() && !stage.outOfReach().isEmpty())) {
      advice.add(
          "Arrange another way to call those who are out of reach, and keep that stage short. Or add a second encoder to the new version, so that one sends the old codes and the other the new.");
    }
    if (cutOver.stages().stream().anyMatch(stage -> !stage.falseAlerts().isEmpty())) {
      advice.add(
          "Pagers that take each other's codes alert on each other's pages until all of them are done. Visit them together, or first move one of them to a spare code with a work order of its own.");
    }
    return advice;
  }
}
