package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.analysis.cutover.EncoderStep;
import org.tonebench.analysis.cutover.PagerVisit;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.base.text.EnglishText;
import org.tonebench.generator.run.ChangeFiles;
import org.tonebench.generator.run.FolderNames;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.runtime.panel.StationSource;

/** One stage of a work order: what to set, what to tell, whom to visit, and lines to sign. */
final class StagePart {
  private static final int MOST_FINDINGS = 20;

  private final List<PageElement> elements = new ArrayList<>();
  private final CutOverStage stage;

  private StagePart(CutOverStage stage) {
    this.stage = stage;
  }

  static List<PageElement> of(CutOver cutOver, CutOverStage stage) {
    var part = new StagePart(stage);
    if (stage.number() > 1) {
      part.elements.add(
          new PageElement.ParagraphElement(
              "Start only when stage " + (stage.number() - 1) + " is signed."));
    }
    part.addCautions();
    part.addEquipment(new FolderNames(cutOver.now()));
    if (!stage.dispatch().isEmpty()) {
      part.elements.add(new PageElement.HeadingElement("Tell the dispatchers"));
      part.elements.add(DispatchNotice.table(stage, true));
    }
    part.addVisits();
    part.addFindings();
    part.elements.add(
        new PageElement.SignatureLines(
            List.of("Technician", "Dispatch supervisor", "Date and time")));
    return part.elements;
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private void addCautions() {
    DispatchNotice.cautions(stage).forEach(elements::add);
  }

  private void addEquipment(FolderNames folders) {
    if (!stage.paths().isEmpty()) {
      elements.add(new PageElement.HeadingElement("Change the radio path"));
      elements.add(ticks(stage.paths()));
    }
    for (EncoderStep step : stage.encoders()) {
      elements.add(new PageElement.HeadingElement(capitalised(step.instruction())));
      if (step.changeKind() == SystemComparison.ChangeKind.REMOVED) {
        elements.add(ticks(List.of("Switch it off, so that nobody pages from it")));
        continue;
      }
      if (!step.changes().files().isEmpty()
          || step.encoder().configuration() instanceof StationSource) {
        String own = folders.of(step.encoder().name()) + "/";
        elements.add(
            new PageElement.ParagraphElement(
                "Work from the files in "
                    + ChangeFiles.folderOf(stage, step)
                    + own
                    + (step.isDirect()
                        ? "."
                        : ". Do not use those in " + own + ", which skip the stages.")));
      }
      elements.add(ticks(step.details().isEmpty() ? List.of("Load the files") : step.details()));
    }
  }

  private static PagedTable ticks(List<String> lines) {
    return PagedTable.toTick(
        List.of("Change"), lines.stream().map(line -> List.of(TableCell.of(line))).toList());
  }

  private void addVisits() {
    if (stage.visits().isEmpty()) {
      return;
    }
    elements.add(
        new PageElement.HeadingElement("Visit " + EnglishText.count(stage.pagerCount(), "pager")));
    elements.add(
        new PageElement.ParagraphElement(
            "What changes is in bold. Tick a pager when it has alerted on a test page, or has been handed in."));
    List<List<TableCell>> rows = new ArrayList<>();
    for (PagerVisit visit : stage.visits()) {
      PagerProgram pager = visit.latest();
      rows.add(
          List.of(
              SheetWording.who(pager.name(), pager.label())
                  .and(
                      TableCell.CellStyle.PLAIN,
                      "To "
                          + visit.action().word()
                          + (pager.count() > 1 || visit.count() > 1 ? ": " + visit.count() : ""))
                  .and(TableCell.CellStyle.ASIDE, resized(visit)),
              unit(visit),
              programming(visit.old(), visit.now()),
              programming(visit.now(), visit.old())
                  .and(TableCell.CellStyle.STRONG, onlySettings(visit))));
    }
    elements.add(
        PagedTable.toTick(
            List.of("Pager", "Owner and serial", "Old programming", "New programming"), rows));
  }

  private static String onlySettings(PagerVisit visit) {
    return visit.action() == PagerVisit.VisitAction.REPROGRAM
            && PagerVisit.holdings(visit.old()).equals(PagerVisit.holdings(visit.now()))
        ? "Other settings change: see its part of the installation sheet."
        : "";
  }

  private static String resized(PagerVisit visit) {
    return visit
        .old()
        .flatMap(
            old ->
                visit
                    .now()
                    .filter(now -> now.count() != old.count())
                    .map(now -> old.count() + " now, " + now.count() + " afterwards"))
        .orElse("");
  }

  private static TableCell unit(PagerVisit visit) {
    return TableCell.of(fact(visit, PagerProgram::owner))
        .and(TableCell.CellStyle.PLAIN, fact(visit, PagerProgram::serial))
        .and(TableCell.CellStyle.ASIDE, fact(visit, PagerProgram::model));
  }

  /** Where both versions state it and differ, the old one tells which unit to collect. */
  private static String fact(PagerVisit visit, Function<PagerProgram, String> fact) {
    String before = visit.old().map(fact).orElse("");
    String after = visit.now().map(fact).orElse("");
    return after.isEmpty()
        ? before
        : before.isEmpty() || before.equals(after) ? after : after + " (was " + before + ")";
  }

  private static TableCell programming(Optional<PagerProgram> shown, Optional<PagerProgram> other) {
    if (shown.isEmpty()) {
      return TableCell.of(TableCell.CellStyle.ASIDE, "none");
    }
    List<HeldChannel> others = other.map(PagerProgram::channels).orElse(List.of());
    TableCell cell = TableCell.EMPTY;
    for (HeldChannel channel : shown.get().channels()) {
      List<HeldChannel> alike =
          others.stream()
              .filter(
                  one ->
                      one.channel().isEmpty()
                          || channel.channel().isEmpty()
                          || one.frequency().equals(channel.frequency()))
              .toList();
      boolean sameTuning =
          alike.stream()
              .anyMatch(
                  one ->
                      one.guard().equals(channel.guard())
                          && one.bandwidth().equals(channel.bandwidth()));
      cell =
          cell.and(
              sameTuning ? TableCell.CellStyle.ASIDE : TableCell.CellStyle.STRONG,
              PagerVisit.tuning(channel));
      for (HeldAddress address : channel.addresses()) {
        boolean kept =
            alike.stream()
                .flatMap(one -> one.addresses().stream())
                .anyMatch(one -> one.code().equals(address.code()));
        cell =
            cell.and(
                    kept ? TableCell.CellStyle.PLAIN : TableCell.CellStyle.STRONG,
                    address.purpose()
                        + ": "
                        + (SheetWording.isInHertz(address.text(), address.code())
                            ? SheetWording.hertz(address.code())
                            : address.text()))
                .and(TableCell.CellStyle.ASIDE, kept ? "" : details(address));
      }
    }
    return cell;
  }

  private static String details(HeldAddress address) {
    return Stream.of(SheetWording.tones(address.text(), address.code()), address.lengths())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private void addFindings() {
    if (stage.findings().isEmpty()) {
      return;
    }
    elements.add(new PageElement.HeadingElement("What the checks find in this stage"));
    elements.add(
        PagedTable.of(
            List.of("Finding", "Message"),
            stage.findings().stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .limit(MOST_FINDINGS)
                .map(
                    finding ->
                        List.of(
                            TableCell.of(TableCell.CellStyle.STRONG, finding.severity().word())
                                .and(TableCell.CellStyle.ASIDE, finding.kind().code()),
                            TableCell.of(finding.message())))
                .toList()));
    if (stage.findings().size() > MOST_FINDINGS) {
      elements.add(
          new PageElement.ParagraphElement(
              "The diff command lists the other "
                  + (stage.findings().size() - MOST_FINDINGS)
                  + "."));
    }
  }
}
