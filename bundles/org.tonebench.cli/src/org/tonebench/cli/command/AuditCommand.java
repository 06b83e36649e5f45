package org.tonebench.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.audit.AuditListener;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.RecordingAudit;
import org.tonebench.audit.TestTones;
import org.tonebench.audit.journal.JournalCheck;
import org.tonebench.audit.journal.JournalFiles;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.cli.audio.AudioInput;
import org.tonebench.cli.audio.ScanDisplay;
import org.tonebench.cli.audit.AuditJson;
import org.tonebench.cli.audit.AuditText;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.PaperOption;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.sheet.AuditReport;
import org.tonebench.recording.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tonebench audit}. */
@Command(
    name = "audit",
    description = "Judge the pages in a recording against their system.",
    footer = {
      "  tonebench audit site.wav --system examples/county.paging --report test.pdf",
      "  tonebench audit site.m4a --system examples/county.paging --journal journal",
      "  rtl_fm -f 154.43M -s 22050 | tonebench audit - --system county.paging"
    })
public final class AuditCommand extends BaseCommand {
  @Mixin private AudioInput audio = new AudioInput();

  @Option(
      names = "--system",
      required = true,
      paramLabel = "FILE",
      description = "The system that was recorded.")
  private Path system = Path.of("");

  @Option(names = "--channel", paramLabel = "NAME", description = "The channel that was recorded.")
  private @Nullable String channel;

  @Option(
      names = "--encoder",
      paramLabel = "NAME",
      description = "The encoder whose test was recorded.")
  private @Nullable String encoder;

  @Option(
      names = "--journal",
      paramLabel = "DIR",
      description = "Tell which pages of a station's journal were heard.")
  private @Nullable Path journal;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description =
          "When the recording began, as in 2026-03-01T14:30; the rest of the journal is left out.")
  private @Nullable String start;

  @Option(
      names = "--report",
      paramLabel = "FILE.pdf",
      description = "Write the acceptance test, filled in.")
  private @Nullable Path report;

  @Mixin private PaperOption paper = new PaperOption();

  @Option(
      names = "--spectrogram",
      paramLabel = "FILE.png",
      description = "Draw the recording with its verdicts.")
  private @Nullable Path picture;

  @Override
  public boolean waits() {
    return true;
  }

  @Override
  public int run(CommandStreams terminal) {
    Optional<Path> folder = Optional.ofNullable(journal);
    Optional<Instant> began = Optional.ofNullable(start).map(JournalFiles::time);
    if (began.isPresent() && folder.isEmpty()) {
      throw new Refusal("--start places the recording in a journal, so it needs --journal");
    }
    // A journal grows during a live audit, so it is read again at the end.
    folder.ifPresent(JournalFiles::read);
    Stream.of(Optional.ofNullable(report), Optional.ofNullable(picture))
        .flatMap(Optional::stream)
        .forEach(file -> OverwriteGuard.refuseForMedia(file, List.of(audio.path(), system)));
    ParsedSystem parsed = FaultySystem.parsed(system);
    if (parsed.hasErrors()) {
      terminal.warn(
          "tonebench: warning: "
              + system
              + " has errors, and what is faulty is left out; run check");
    }
    AuditScope scope =
        AuditScope.named(
            parsed.resolved(), Optional.ofNullable(channel), Optional.ofNullable(encoder));
    try (Recording recording = audio.open(terminal)) {
      var watcher = new AuditWatcher(terminal, recording);
      AuditResult audit = watcher.audit(scope);
      audit.summary().warning().ifPresent(damage -> terminal.warn("tonebench: warning: " + damage));
      Optional<JournalFiles> files = folder.map(JournalFiles::read);
      files.ifPresent(
          read -> read.warnings().forEach(line -> terminal.warn("tonebench: warning: " + line)));
      Optional<JournalCheck> check = files.map(read -> JournalCheck.of(read, audit, began));
      if (!json()) {
        AuditText.lines(audit.summary()).forEach(terminal::say);
        check.ifPresent(known -> AuditText.lines(known, began.isPresent()).forEach(terminal::say));
      }
      write(audit, check, watcher.shown);
      if (json()) {
        printJson(terminal, AuditJson.of(audit, check));
      }
      return audit.summary().count(PageVerdict.FAIL) > 0
              || check.filter(known -> known.lost() > 0).isPresent()
          ? ExitCode.FINDING
          : ExitCode.OK;
    }
  }

  private void write(AuditResult audit, Optional<JournalCheck> check, ScanDisplay shown) {
    Map<Path, FileContent> files = new LinkedHashMap<>();
    Path pdf = report;
    if (pdf != null) {
      files.put(
          pdf, out -> out.write(new AuditReport(audit, check, audio.name()).pdf(paper.size())));
    }
    Path png = picture;
    if (png != null) {
      files.put(png, shown.picture(audit.marks()));
    }
    WholeFiles.write(files);
  }

  /** Prints each page as it comes. */
  private final class AuditWatcher implements AuditListener {
    private final Recording recording;
    private final ScanDisplay shown;

    AuditWatcher(CommandStreams terminal, Recording recording) {
      this.recording = recording;
      shown = new ScanDisplay(terminal, recording, picture != null);
    }

    /** Pages are kept only where something needs them all at the end. */
    AuditResult audit(AuditScope scope) {
      try {
        return json() || journal != null || report != null || picture != null
            ? AuditResult.of(recording, scope, this)
            : new AuditResult(
                scope, List.of(), List.of(), RecordingAudit.run(recording, scope, this));
      } finally {
        shown.finish();
      }
    }

    @Override
    public void page(AuditedPage page) {
      if (!json()) {
        shown.timeline().add(page.start(), AuditText.lines(page));
      }
    }

    @Override
    public void testTones(TestTones tones) {
      if (!json()) {
        shown.timeline().add(tones.measured().start(), AuditText.lines(tones));
      }
    }

    @Override
    public void scanned(float[][] block, int count, Duration time) {
      shown.scanned(block, count, time);
    }
  }
}
