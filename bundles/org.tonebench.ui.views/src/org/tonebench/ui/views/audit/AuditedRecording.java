package org.tonebench.ui.views.audit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tonebench.audit.AuditListener;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.AuditSummary;
import org.tonebench.audit.path.PathProposal;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.recording.spectrogram.Spectrogram;
import org.tonebench.ui.views.widgets.HeadedNotes.NoteSection;

/** A recording with its verdicts, for one version of a system. */
record AuditedRecording(
    Path file,
    ParsedSystem parsed,
    AuditResult result,
    List<AuditEntry> entries,
    Spectrogram spectrogram,
    Optional<StationJournal> journal) {
  /** {@code progress} gets the share that has been read, and may throw to stop the audit. */
  static AuditedRecording of(
      Path file,
      ParsedSystem parsed,
      AuditScope scope,
      Optional<StationJournal.JournalChoice> journal,
      DoubleConsumer progress) {
    try (Recording recording = RecordingFiles.open(file)) {
      var spectrogram = new Spectrogram(recording.sampleRate());
      AuditResult result =
          AuditResult.of(
              recording,
              scope,
              new AuditListener() {
                @Override
                public void scanned(float[][] block, int count, Duration time) {
                  spectrogram.acceptMix(block, count);
                  progress.accept(recording.progress().orElse(0));
                }
              });
      spectrogram.finish();
      return new AuditedRecording(
          file,
          parsed,
          result,
          AuditEntry.all(result),
          spectrogram,
          journal.map(chosen -> chosen.against(result)));
    }
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  String headline() {
    int missing = result.summary().missing().size();
    return name()
        + ": "
        + result.summary().headline()
        + (missing == 0 ? "" : "; " + missing + " never heard")
        + journal.map(known -> "; journal: " + known.check().headline()).orElse("")
        + (warnings().isEmpty() ? "" : "; see the warning");
  }

  /** What holds for the whole recording. */
  List<NoteSection> notes() {
    AuditSummary summary = result.summary();
    List<NoteSection> sections = new ArrayList<>();
    sections.add(NoteSection.ofClauses("Warning", warnings()));
    journal.ifPresent(known -> sections.add(known.notes()));
    if (!summary.missing().isEmpty()) {
      sections.add(new NoteSection("Never heard", List.of(String.join(", ", summary.missing()))));
    }
    sections.add(
        new NoteSection(
            "Nobody's codes",
            summary.strangeCodes().stream()
                .map(code -> code.text() + ", " + EnglishText.count(code.count(), "time"))
                .toList()));
    sections.add(NoteSection.ofClauses("Clock", summary.clockText().stream().toList()));
    for (PathProposal path : summary.paths()) {
      List<String> lines =
          new ArrayList<>(List.of(path.text().orElse("There is nothing to propose.")));
      lines.addAll(path.notes());
      if (path.text().isPresent() && path.channel().isEmpty()) {
        lines.add("Add a channel, so that the path can be written into it.");
      }
      String on = path.channel().map(channel -> " of " + channel.getName()).orElse("");
      sections.add(new NoteSection("Measured path" + on, lines));
    }
    return sections;
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(result.summary().warning().stream().toList());
    if (parsed.hasErrors()) {
      warnings.add("the system has errors, and what is faulty is left out");
    }
    return warnings;
  }
}
