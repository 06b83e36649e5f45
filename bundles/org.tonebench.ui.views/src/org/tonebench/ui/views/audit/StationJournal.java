package org.tonebench.ui.views.audit;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.journal.JournalCheck;
import org.tonebench.audit.journal.JournalFiles;
import org.tonebench.model.text.PageText;
import org.tonebench.ui.views.widgets.HeadedNotes.NoteSection;

/**
 * A station's journal, held against a recording.
 *
 * @param warnings the lines that could not be read
 */
record StationJournal(JournalCheck check, boolean startKnown, List<String> warnings) {
  private static final int MOST_LISTED = 200;

  /** Which journal to read, and when the recording began, if that is known. */
  record JournalChoice(Path place, Optional<Instant> start) {
    /** It is read anew each time, since a station that runs adds to it. */
    StationJournal against(AuditResult audit) {
      JournalFiles files = JournalFiles.read(place);
      return new StationJournal(
          JournalCheck.of(files, audit, start), start.isPresent(), files.warnings());
    }
  }

  /** The requests that were lost come first. */
  NoteSection notes() {
    List<String> lines = new ArrayList<>();
    if (check.lost() > 0 && !startKnown) {
      lines.add("If the journal covers more time than the recording, give the recording's start.");
    }
    lines.addAll(warnings);
    check.outcomes().stream()
        .filter(JournalCheck.RequestOutcome::isLost)
        .map(StationJournal::line)
        .forEach(lines::add);
    check
        .unjournalled()
        .forEach(
            page ->
                lines.add(
                    page.target().map(PagingTarget::name).orElse("")
                        + " at "
                        + PageText.clock(page.start())
                        + " is not in the journal"));
    check.outcomes().stream()
        .filter(outcome -> !outcome.isLost())
        .map(StationJournal::line)
        .forEach(lines::add);
    List<String> shown = new ArrayList<>(lines.subList(0, Math.min(MOST_LISTED, lines.size())));
    if (lines.size() > MOST_LISTED) {
      shown.add("The report has the other " + (lines.size() - MOST_LISTED) + ".");
    }
    if (shown.isEmpty()) {
      shown.add("It has no request in the time of the recording.");
    }
    return new NoteSection("Journal: " + check.headline(), shown);
  }

  private static String line(JournalCheck.RequestOutcome outcome) {
    return outcome.request().time()
        + " "
        + String.join(", ", outcome.request().targets())
        + ": "
        + outcome.text();
  }
}
