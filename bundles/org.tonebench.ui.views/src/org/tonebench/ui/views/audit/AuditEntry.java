package org.tonebench.ui.views.audit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.TestTones;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.audit.verdict.ToneWording;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.views.widgets.HeadedNotes.NoteSection;
import org.tonebench.ui.views.widgets.TableRow;

/**
 * A page, or a run of test tones, as the view lists and marks it.
 *
 * @param verdict empty for test tones
 * @param name whom it was for
 */
record AuditEntry(
    Duration start,
    Duration end,
    Optional<PageVerdict> verdict,
    String name,
    String heard,
    Optional<PagingTarget> target,
    List<String> reasons,
    List<String> measurements) {
  static final List<String> HEADINGS = List.of("Time", "Verdict", "For", "Heard");

  static List<AuditEntry> all(AuditResult result) {
    return Stream.concat(
            result.pages().stream().map(AuditEntry::of),
            result.testTones().stream().map(AuditEntry::of))
        .sorted(Comparator.comparing(AuditEntry::start))
        .toList();
  }

  private static AuditEntry of(AuditedPage page) {
    List<String> measurements = new ArrayList<>();
    if (!page.alerted().isEmpty()) {
      measurements.add("it alerts " + EnglishText.and(page.alerted()));
    }
    measurements.add(String.join(", ", ToneWording.tones(page)));
    measurements.add(String.join(", ", ToneWording.quality(page.measured())));
    measurements.addAll(page.notes());
    measurements.removeIf(String::isEmpty);
    return new AuditEntry(
        page.start(),
        page.end(),
        Optional.of(page.verdict()),
        page.target().map(PagingTarget::name).orElse("nobody"),
        page.heardText()
            + (page.message().isEmpty() ? "" : " " + SourceSyntax.quoted(page.message())),
        page.target(),
        page.reasons(),
        measurements);
  }

  private static AuditEntry of(TestTones tones) {
    return new AuditEntry(
        tones.measured().start(),
        tones.measured().end(),
        Optional.empty(),
        "test tones",
        String.join(", ", tones.readings()),
        Optional.empty(),
        List.of(),
        Stream.concat(tones.readings().stream(), tones.notes().stream()).toList());
  }

  /** {@code fail: Chief}. */
  String title() {
    return verdict.map(known -> known.word() + ": ").orElse("") + name;
  }

  /** Higher for a worse verdict. */
  int rank() {
    return verdict.map(PageVerdict::ordinal).orElse(-1);
  }

  TableRow row() {
    return TableRow.of(
        PageText.clock(start), verdict.map(PageVerdict::word).orElse(""), name, heard);
  }

  NoteSection details() {
    return NoteSection.ofClauses(
        PageText.clock(start) + " " + title(),
        Stream.concat(reasons.stream(), measurements.stream()).toList());
  }
}
