package org.tonebench.cli.audit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.audit.AuditSummary;
import org.tonebench.audit.TestTones;
import org.tonebench.audit.journal.JournalCheck;
import org.tonebench.audit.journal.JournalledRequest;
import org.tonebench.audit.path.PathProposal;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.ToneWording;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.SourceSyntax;

/** An audit as lines of text. */
public final class AuditText {
  private static final String INDENT = " ".repeat(12);

  private AuditText() {}

  public static List<String> lines(AuditedPage page) {
    String message = page.message().isEmpty() ? "" : " " + SourceSyntax.quoted(page.message());
    List<String> lines = new ArrayList<>();
    lines.add(
        timed(
            page.start(),
            page.verdict().word()
                + "  "
                + page.target().map(target -> target.name() + "  ").orElse("")
                + page.heardText()
                + message));
    addList(lines, ToneWording.tones(page));
    addList(lines, ToneWording.quality(page.measured()));
    page.reasons().forEach(reason -> lines.add(INDENT + "why: " + reason));
    page.notes().forEach(note -> lines.add(INDENT + "note: " + note));
    return lines;
  }

  public static List<String> lines(TestTones tones) {
    List<String> lines = new ArrayList<>(List.of(timed(tones.measured().start(), "test tones")));
    tones.readings().forEach(reading -> lines.add(INDENT + reading));
    addList(lines, ToneWording.quality(tones.measured()));
    tones.notes().forEach(note -> lines.add(INDENT + "note: " + note));
    return lines;
  }

  public static List<String> lines(AuditSummary summary) {
    List<String> lines = new ArrayList<>(List.of(summary.headline()));
    summary.clockText().ifPresent(text -> lines.add("clock: " + text));
    if (!summary.missing().isEmpty()) {
      lines.add("never heard: " + String.join(", ", summary.missing()));
    }
    for (AuditSummary.StrangeCode code : summary.strangeCodes()) {
      lines.add(
          "nobody's code: "
              + code.text()
              + (code.count() > 1 ? " (" + code.count() + " times)" : ""));
    }
    for (PathProposal path : summary.paths()) {
      String on = path.channel().map(channel -> " of " + channel.getName()).orElse("");
      lines.add("measured path" + on + ": " + path.text().orElse("nothing to propose"));
      path.notes().forEach(note -> lines.add("  " + note));
    }
    return lines;
  }

  public static List<String> lines(JournalCheck journal, boolean startKnown) {
    List<String> lines = new ArrayList<>(List.of("journal: " + journal.headline()));
    for (JournalCheck.RequestOutcome outcome : journal.outcomes()) {
      JournalledRequest request = outcome.request();
      lines.add(
          "  "
              + request.time()
              + "  "
              + request.id()
              + "  "
              + String.join(", ", request.targets())
              + ": "
              + outcome.text());
    }
    for (AuditedPage page : journal.unjournalled()) {
      lines.add(
          "  not in the journal: "
              + page.target().map(PagingTarget::name).orElse("")
              + " at "
              + PageText.clock(page.start()));
    }
    if (journal.lost() > 0 && !startKnown) {
      lines.add("  If the journal covers more time than the recording, give --start.");
    }
    return lines;
  }

  private static void addList(List<String> lines, List<String> parts) {
    if (!parts.isEmpty()) {
      lines.add(INDENT + String.join(", ", parts));
    }
  }

  private static String timed(Duration start, String text) {
    String clock = PageText.clock(start);
    return " ".repeat(Math.max(0, INDENT.length() - 2 - clock.length())) + clock + "  " + text;
  }
}
