package org.tonebench.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.SystemCodes;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.audio.AudioInput;
import org.tonebench.cli.audio.ExpressAlarms;
import org.tonebench.cli.audio.HeardPageReport;
import org.tonebench.cli.audio.ScanDisplay;
import org.tonebench.cli.audio.TimelinePrinter;
import org.tonebench.cli.audio.ToneReport;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonMembers;
import org.tonebench.model.text.PageText;
import org.tonebench.recording.Recording;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.guard.GuardNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tonebench decode}. */
@Command(
    name = "decode",
    description = "Find the pages in a recording or a live stream.",
    footer = {
      "  tonebench decode dispatch.wav --system examples/county.paging",
      "  tonebench decode night.flac --formats pocsag,dtmf --spectrogram night.png",
      "  rtl_fm -f 154.43M -s 22050 | tonebench decode -"
    })
public final class DecodeCommand extends BaseCommand {
  @Mixin private AudioInput audio = new AudioInput();

  @Option(
      names = "--system",
      paramLabel = "FILE",
      description = "Tell who in this system was paged.")
  private @Nullable Path system;

  @Option(
      names = "--formats",
      split = ",",
      paramLabel = "FORMAT",
      description = "Listen only for these address keywords; 'guard' adds CTCSS and DCS.")
  private List<String> formats = new ArrayList<>();

  @Option(
      names = "--display",
      paramLabel = "KIND",
      description = "Read every message as numeric or alpha, or text as german.")
  private DisplayKind display = DisplayKind.UNSPECIFIED;

  @Option(
      names = "--text-ric",
      split = ",",
      paramLabel = "RIC",
      description = "Tell whom the Express-Alarm texts on this RIC are for.")
  private List<Integer> textRics = new ArrayList<>();

  @Option(
      names = "--spectrogram",
      paramLabel = "FILE.png",
      description = "Draw the recording with its pages marked.")
  private @Nullable Path picture;

  @Override
  public boolean waits() {
    return true;
  }

  @Override
  public int run(CommandStreams terminal) {
    RecordingScanner.ScanOptions named =
        formats.isEmpty()
            ? RecordingScanner.ScanOptions.all()
            : RecordingScanner.ScanOptions.named(formats);
    Optional<Path> png = Optional.ofNullable(picture);
    png.ifPresent(file -> OverwriteGuard.refuseForMedia(file, List.of(audio.path())));
    Path systemFile = system;
    Optional<ResolvedSystem> resolved =
        systemFile == null
            ? Optional.empty()
            : Optional.of(FaultySystem.parsed(systemFile).resolved());
    RecordingScanner.ScanOptions scanOptions =
        resolved
            .map(known -> named.expecting(new SystemCodes(known.pagerPopulation())))
            .orElse(named);
    try (Recording recording = audio.open(terminal)) {
      var session =
          new DecodeRun(
              terminal,
              recording,
              new HeardPageReport(
                  resolved, display, recording.channels(), new ExpressAlarms(textRics)));
      RecordingScanner.ScanSummary summary;
      try {
        summary = RecordingScanner.listen(recording, scanOptions, session);
      } finally {
        session.shown.finish();
      }
      summary.damage().ifPresent(damage -> terminal.warn("tonebench: warning: " + damage));
      png.ifPresent(session::draw);
      if (json()) {
        session.printJson(terminal, summary);
      } else {
        terminal.say(session.summary(summary));
      }
    }
    return ExitCode.OK;
  }

  /** Keeps pages only where JSON or a picture needs them all at the end. */
  private final class DecodeRun implements RecordingScanner.ScanListener {
    private final HeardPageReport report;
    private final ScanDisplay shown;
    private final TimelinePrinter printer;
    private final List<RecordedPage> kept = new ArrayList<>();
    private final List<HeardId> ids = new ArrayList<>();
    private final List<HeardSound> sounds = new ArrayList<>();
    private long pages;
    private long doubtful;

    DecodeRun(CommandStreams terminal, Recording recording, HeardPageReport report) {
      this.report = report;
      shown = new ScanDisplay(terminal, recording, picture != null);
      printer = shown.timeline();
    }

    @Override
    public void page(RecordedPage recordedPage) {
      if (recordedPage.isRevised()) {
        printer.withdraw(recordedPage.heard().start());
      } else {
        pages++;
        doubtful += recordedPage.doubts().isEmpty() ? 0 : 1;
      }
      if (DecodeCommand.this.json() || picture != null) {
        recordedPage.addTo(kept);
      }
      if (!DecodeCommand.this.json()) {
        printer.add(recordedPage.heard().start(), report.lines(recordedPage));
      }
    }

    @Override
    public void stationId(HeardId id) {
      if (DecodeCommand.this.json()) {
        ids.add(id);
      } else {
        printer.add(id.start(), List.of(HeardPageReport.line(id)));
      }
    }

    @Override
    public void sound(HeardSound sound) {
      if (DecodeCommand.this.json()) {
        sounds.add(sound);
      } else {
        printer.add(sound.start(), List.of(HeardPageReport.line(sound)));
      }
    }

    @Override
    public void scanned(float[][] block, int count, Duration time) {
      shown.scanned(block, count, time);
    }

    void draw(Path file) {
      WholeFiles.write(file, shown.picture(inOrder().map(report::mark).toList()));
    }

    void printJson(CommandStreams terminal, RecordingScanner.ScanSummary summary) {
      // A day of pages would not fit in memory as JSON, so each is made as it is printed.
      var json = new JsonMembers().add("pages", inOrder().map(report::json));
      HeardPageReport.addGuard(json, summary.guard())
          .add(
              "stationIds",
              idsJson(HeardId.IdKind.MORSE),
              "radioIds",
              idsJson(HeardId.IdKind.GE_STAR),
              "sounds",
              sounds.stream()
                  .sorted(Comparator.comparing(HeardSound::start))
                  .map(ToneReport::json)
                  .toList(),
              "length",
              summary.length(),
              "warning",
              summary.damage());
      json.print(terminal);
    }

    private List<JsonMembers> idsJson(HeardId.IdKind kind) {
      return ids.stream()
          .filter(id -> id.kind() == kind)
          .map(id -> new JsonMembers().add("start", id.start(), "text", id.text()))
          .toList();
    }

    String summary(RecordingScanner.ScanSummary summary) {
      return (pages == 0 ? "no pages" : EnglishText.count(pages, "page"))
          + (doubtful == 0 ? "" : " (" + doubtful + " doubtful)")
          + " in "
          + PageText.clock(summary.length())
          + summary.guard().map(guard -> "; guard " + GuardNames.describe(guard)).orElse("");
    }

    private Stream<RecordedPage> inOrder() {
      kept.sort(Comparator.comparing(page -> page.heard().start()));
      return kept.stream();
    }
  }
}
