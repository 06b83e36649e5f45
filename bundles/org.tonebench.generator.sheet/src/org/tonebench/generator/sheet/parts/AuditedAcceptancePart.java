package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.acceptance.AcceptanceResults;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.audit.verdict.ToneWording;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.PageText;

/** The lines of the acceptance test, each with what the recording showed of it. */
final class AuditedAcceptancePart {
  private static final String NOT_HEARD = "not heard";

  private final AuditResult audit;
  private final AcceptanceResults results;
  private final List<AcceptanceResults.LineResult> lines = new ArrayList<>();

  AuditedAcceptancePart(AuditResult audit) {
    this.audit = audit;
    results = new AcceptanceResults(audit);
  }

  /** One chapter for each encoder, and one for the targets that none of them reaches. */
  List<SheetChapter> chapters() {
    List<ConfiguredEncoder> encoders = audit.scope().encoders();
    List<SheetChapter> chapters = new ArrayList<>();
    encoders.forEach(encoder -> chapters.add(of(encoder, encoders.size() > 1)));
    Set<String> reached =
        encoders.stream()
            .flatMap(encoder -> EncoderCalls.of(audit.scope().resolved()).on(encoder).stream())
            .map(call -> call.target().name())
            .collect(Collectors.toSet());
    List<List<TableCell>> others = new ArrayList<>();
    for (PagingTarget target : audit.scope().targets()) {
      if (!reached.contains(target.name())) {
        for (AcceptanceResults.LineResult result : results.of(target)) {
          others.add(
              filled(
                  List.of(SheetWording.who(target), AcceptancePart.mustAlert(target.pagers())),
                  result));
        }
      }
    }
    if (!others.isEmpty()) {
      chapters.add(
          chapter(
              encoders.isEmpty()
                  ? "Acceptance test"
                  : "Acceptance test for what no encoder reaches",
              List.of(table(List.of("Calls", "Must alert"), others))));
    }
    return chapters;
  }

  /** How many lines of the chapters have this verdict; empty counts those that were not heard. */
  long count(Optional<PageVerdict> verdict) {
    return lines.stream().filter(line -> line.verdict().equals(verdict)).count();
  }

  private SheetChapter of(ConfiguredEncoder encoder, boolean oneOfSeveral) {
    ResolvedSystem resolved = audit.scope().resolved();
    List<PageElement> elements = new ArrayList<>();
    if (oneOfSeveral) {
      elements.add(
          new PageElement.CautionElement(
              "A recording does not tell which encoder sent a page. To prove "
                  + encoder.name()
                  + ", record it alone and name it to the audit."));
    }
    List<List<TableCell>> calls =
        EncoderCalls.of(resolved).on(encoder).stream()
            .map(call -> filled(AcceptancePart.row(resolved, call).subList(0, 3), results.of(call)))
            .toList();
    elements.add(
        calls.isEmpty()
            ? new PageElement.CautionElement("As it is set, this encoder reaches no pager.")
            : table(List.of("Dial", "Calls", "Must alert"), calls));
    List<List<TableCell>> expected =
        resolved.system().all(PagingSystem::getExpectations).stream()
            .filter(expectation -> expectation.getEncoder() == encoder.declaration())
            .map(line -> filled(AcceptancePart.row(line).subList(0, 3), results.of(encoder, line)))
            .toList();
    if (!expected.isEmpty()) {
      elements.add(new PageElement.HeadingElement("Cases that the design names"));
      elements.add(table(List.of("Dial", "Message", "Must alert"), expected));
    }
    return chapter("Acceptance test for " + encoder.name(), elements);
  }

  private static SheetChapter chapter(String title, List<PageElement> elements) {
    List<PageElement> signed = new ArrayList<>(elements);
    signed.add(new PageElement.SignatureLines(List.of("Installer", "Customer", "Date")));
    return new SheetChapter(title, SheetSection.Readers.INSTALLER, signed);
  }

  private static PagedTable table(List<String> headings, List<List<TableCell>> rows) {
    return PagedTable.of(
        Stream.concat(headings.stream(), Stream.of("Result", "Remarks")).toList(), rows);
  }

  private List<TableCell> filled(List<TableCell> line, AcceptanceResults.LineResult result) {
    lines.add(result);
    TableCell verdict =
        TableCell.of(
            TableCell.CellStyle.STRONG, result.verdict().map(PageVerdict::word).orElse(NOT_HEARD));
    TableCell remarks = TableCell.EMPTY;
    for (String reason : result.reasons()) {
      remarks = remarks.and(TableCell.CellStyle.PLAIN, AuditOutline.sentence(reason));
    }
    if (result.worst().isPresent()) {
      AuditedPage worst = result.worst().get();
      verdict = verdict.and(TableCell.CellStyle.ASIDE, "at " + PageText.clock(worst.start()));
      for (String reason : worst.match().isPresent() ? worst.reasons() : List.<String>of()) {
        remarks = remarks.and(TableCell.CellStyle.PLAIN, AuditOutline.sentence(reason));
      }
      remarks = remarks.and(TableCell.CellStyle.ASIDE, String.join(", ", ToneWording.tones(worst)));
      if (result.pages().size() > 1) {
        remarks =
            remarks.and(
                TableCell.CellStyle.ASIDE, "the worst of " + result.pages().size() + " pages");
      }
    }
    return Stream.concat(line.stream(), Stream.of(verdict, remarks)).toList();
  }
}
