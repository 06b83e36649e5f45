package org.tonebench.generator.sheet.parts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.AuditSummary;
import org.tonebench.audit.TestTones;
import org.tonebench.audit.journal.JournalCheck;
import org.tonebench.audit.path.PathProposal;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.audit.verdict.ToneWording;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.text.PageText;

/** The parts of an audit's report, in order. */
public final class AuditOutline {
  private AuditOutline() {}

  public static SheetDocument of(
      AuditResult audit, Optional<JournalCheck> journal, String recording) {
    var acceptance = new AuditedAcceptancePart(audit);
    List<SheetChapter> tests = acceptance.chapters();
    List<SheetChapter> chapters =
        new ArrayList<>(List.of(findings(audit, journal, recording, acceptance)));
    chapters.addAll(tests);
    if (!audit.pages().isEmpty()) {
      chapters.add(
          chapter(
              "Every page that was heard",
              List.of(
                  PagedTable.of(
                      List.of("Time", "Page", "Verdict", "Tones", "Audio", "Remarks"),
                      audit.pages().stream().map(AuditOutline::row).toList()))));
    }
    journal.ifPresent(check -> chapters.add(journal(check)));
    return new SheetDocument(
        audit.scope().resolved().system().title(), "Acceptance test from a recording", chapters);
  }

  /**
   * A clause as a sentence. A name that begins it keeps its spelling, and a unit stays with its
   * number.
   */
  static String sentence(String clause) {
    return (clause.matches("(the|a|all|one|it|its|no|with|they|characters|heard) .*")
                ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1)
                : clause)
            .replaceAll("(?<=\\d) (?=(%|s|Hz|dB)(\\W|$))", "\u00a0")
        + ".";
  }

  private static SheetChapter findings(
      AuditResult audit,
      Optional<JournalCheck> journal,
      String recording,
      AuditedAcceptancePart test) {
    AuditSummary summary = audit.summary();
    List<PageElement> elements = new ArrayList<>();
    elements.add(outcome(summary, journal, test));
    elements.add(
        new PageElement.ParagraphElement(
            "The recording is "
                + recording
                + ". It has "
                + summary.headline()
                + "."
                + " Each page was measured and played to simulated pagers. A page is marginal if it uses over three quarters of some allowance of theirs."
                + " The recording shows the signal where it was made, and does not show that a real pager is switched on and programmed."));
    summary
        .warning()
        .ifPresent(warning -> elements.add(new PageElement.CautionElement(sentence(warning))));
    summary
        .clockText()
        .ifPresent(text -> elements.add(new PageElement.CautionElement(sentence(text))));
    if (audit.pages().stream().anyMatch(AuditedPage::isGuardAssumed)) {
      elements.add(
          new PageElement.CautionElement(
              "No guard was heard under some pages that need one. Most scanners filter it out, so it was assumed. Prove it with a real pager."));
    }
    if (!summary.missing().isEmpty()) {
      elements.add(new PageElement.HeadingElement("Never heard"));
      elements.add(new PageElement.ParagraphElement(String.join(", ", summary.missing())));
    }
    if (!summary.strangeCodes().isEmpty()) {
      elements.add(new PageElement.HeadingElement("Codes that belong to nobody"));
      elements.add(
          PagedTable.of(
              List.of("Code", "First heard", "Times"),
              summary.strangeCodes().stream()
                  .map(
                      code ->
                          List.of(
                              TableCell.of(code.text()),
                              time(code.first()),
                              TableCell.of(Integer.toString(code.count()))))
                  .toList()));
    }
    if (!audit.testTones().isEmpty()) {
      elements.add(new PageElement.HeadingElement("Test tones"));
      elements.add(
          PagedTable.of(
              List.of("Time", "Tones", "Audio", "Remarks"),
              audit.testTones().stream().map(AuditOutline::row).toList()));
    }
    summary.paths().forEach(path -> elements.add(path(path)));
    return chapter("Result", elements);
  }

  private static PageElement outcome(
      AuditSummary summary, Optional<JournalCheck> journal, AuditedAcceptancePart test) {
    long passed = test.count(Optional.of(PageVerdict.PASS));
    long marginal = test.count(Optional.of(PageVerdict.MARGINAL));
    long failed = test.count(Optional.of(PageVerdict.FAIL));
    long unheard = test.count(Optional.empty());
    long lost = journal.map(JournalCheck::lost).orElse(0L);
    String counts =
        " Lines of the test: "
            + passed
            + " pass, "
            + marginal
            + " marginal, "
            + failed
            + " fail, "
            + unheard
            + " not heard."
            + journal.map(check -> " Journal: " + check.headline() + ".").orElse("");
    if (failed + lost + summary.count(PageVerdict.FAIL) > 0) {
      return new PageElement.CautionElement("The test has failed." + counts);
    }
    if (unheard > 0 || passed + marginal == 0) {
      return new PageElement.CautionElement("The test is not complete." + counts);
    }
    return summary.count(PageVerdict.MARGINAL) > 0
        ? new PageElement.CautionElement("The test has passed, but with little margin." + counts)
        : new PageElement.ParagraphElement("The test has passed." + counts);
  }

  private static PageElement path(PathProposal path) {
    List<PageElement> elements = new ArrayList<>();
    elements.add(
        new PageElement.HeadingElement(
            "The radio path"
                + path.channel().map(channel -> " of " + channel.getName()).orElse("")));
    path.text()
        .ifPresent(
            text -> {
              elements.add(
                  new PageElement.ParagraphElement(
                      "Write this into the channel, and run check and verify again."));
              elements.add(
                  PagedTable.of(
                      List.of(), List.of(List.of(TableCell.of(TableCell.CellStyle.KEYS, text)))));
            });
    elements.add(
        new PageElement.ParagraphElement(
            (path.text().isEmpty() ? "There is no path to propose. " : "")
                + String.join(" ", path.notes())));
    return new PageElement.KeptTogether(elements);
  }

  private static SheetChapter journal(JournalCheck check) {
    List<PageElement> elements = new ArrayList<>();
    elements.add(new PageElement.ParagraphElement("The audit " + check.headline() + "."));
    if (!check.outcomes().isEmpty()) {
      elements.add(
          PagedTable.of(
              List.of("Time", "Request", "Targets", "Result"),
              check.outcomes().stream()
                  .map(
                      outcome ->
                          List.of(
                              TableCell.of(outcome.request().time().toString()),
                              TableCell.of(outcome.request().id()),
                              TableCell.of(String.join(", ", outcome.request().targets())),
                              TableCell.of(
                                  outcome.isHeard()
                                      ? TableCell.CellStyle.PLAIN
                                      : TableCell.CellStyle.STRONG,
                                  outcome.text())))
                  .toList()));
    }
    if (!check.unjournalled().isEmpty()) {
      elements.add(new PageElement.HeadingElement("Heard, but not in the journal"));
      elements.add(
          PagedTable.of(
              List.of("Time", "Page"),
              check.unjournalled().stream()
                  .map(page -> List.of(time(page.start()), who(page)))
                  .toList()));
    }
    return chapter("The station's journal", elements);
  }

  private static List<TableCell> row(AuditedPage page) {
    return List.of(
        time(page.start()),
        who(page),
        TableCell.of(TableCell.CellStyle.STRONG, page.verdict().word()),
        asides(ToneWording.tones(page)),
        asides(ToneWording.quality(page.measured())),
        asides(
            Stream.concat(page.reasons().stream(), page.notes().stream())
                .map(AuditOutline::sentence)
                .toList()));
  }

  private static List<TableCell> row(TestTones tones) {
    return List.of(
        time(tones.measured().start()),
        asides(tones.readings()),
        asides(ToneWording.quality(tones.measured())),
        asides(tones.notes().stream().map(AuditOutline::sentence).toList()));
  }

  private static TableCell who(AuditedPage page) {
    return TableCell.of(
            TableCell.CellStyle.STRONG, page.target().map(PagingTarget::name).orElse(""))
        .and(TableCell.CellStyle.ASIDE, page.heardText())
        .and(TableCell.CellStyle.ASIDE, page.message());
  }

  private static TableCell time(Duration time) {
    return TableCell.of(PageText.clock(time));
  }

  private static TableCell asides(List<String> lines) {
    return new TableCell(
        lines.stream()
            .map(line -> new TableCell.CellLine(TableCell.CellStyle.ASIDE, line))
            .toList());
  }

  private static SheetChapter chapter(String title, List<PageElement> elements) {
    return new SheetChapter(title, SheetSection.Readers.INSTALLER, elements);
  }
}
