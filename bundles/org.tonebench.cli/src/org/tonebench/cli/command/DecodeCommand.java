package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.Network;
import org.tonebench.cli.audio.PageJson;
import org.tonebench.cli.audio.Progress;
import org.tonebench.cli.audio.Report;
import org.tonebench.cli.audio.TimelinePrinter;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.Words;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.display.Display;
import org.tonebench.signal.guard.GuardNames;
import org.tonebench.signal.io.Overwriting;
import org.tonebench.signal.io.WholeFiles;
import org.tonebench.signal.recording.Recording;
import org.tonebench.signal.recording.Recordings;
import org.tonebench.signal.render.Rendering;
import org.tonebench.signal.spectrogram.Spectrogram;
import org.tonebench.signal.spectrogram.SpectrogramPng;
import org.tonebench.signal.timeline.Monitor;
import org.tonebench.signal.timeline.Sighting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench decode}. */
@Command(
    name = "decode",
    description = "Find the pages in a recording or a live stream.",
    footer = {
      "  tonebench decode dispatch.wav --system examples/county.paging",
      "  tonebench decode night.flac --formats pocsag,dtmf --spectrogram night.png",
      "  rtl_fm -f 154.43M -s 22050 | tonebench decode -"
    })
public final class DecodeCommand extends ToneCommand {
  @Parameters(
      paramLabel = "AUDIO",
      description = "WAV, FLAC, MP3, Ogg or raw samples; - is standard input.")
  private String audio = "";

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
      names = "--rate",
      paramLabel = "N",
      description = "Samples a second of raw 16-bit mono (standard input: 22050).")
  private @Nullable Integer rate;

  @Option(
      names = "--display",
      paramLabel = "KIND",
      description = "Read every message as numeric or alpha, or text as german.")
  private Display display = Display.UNSPECIFIED;

  @Option(
      names = "--spectrogram",
      paramLabel = "FILE.png",
      description = "Draw the recording with its pages marked.")
  private @Nullable Path picture;

  @Override
  public int run(Terminal terminal) {
    Monitor.Interest named =
        formats.isEmpty() ? Monitor.Interest.all() : Monitor.Interest.named(formats);
    // Some radios answer only under their guard.
    var interest = new Monitor.Interest(named.formats(), named.guards() || system != null);
    Optional<Path> png = Optional.ofNullable(picture);
    png.ifPresent(file -> Overwriting.refuseForMedia(file, List.of(Path.of(audio))));
    Path systemFile = system;
    Optional<Network> network =
        systemFile == null
            ? Optional.empty()
            : Optional.of(FaultySystem.parsed(systemFile).network());
    try (Recording recording = open(terminal)) {
      var session =
          new Session(terminal, recording, new Report(network, display, recording.channels()));
      Monitor.Summary summary;
      try {
        summary = Monitor.listen(recording, interest, session);
      } finally {
        session.progress.clear();
        session.printer.finish();
      }
      summary.damage().ifPresent(damage -> terminal.warn("tonebench: warning: " + damage));
      png.ifPresent(session::draw);
      if (json()) {
        session.printJson(terminal, summary);
      } else {
        terminal.say(session.summary(summary));
      }
    }
    return Exit.OK;
  }

  private Recording open(Terminal terminal) {
    Integer given = rate;
    OptionalInt rawRate = given == null ? OptionalInt.empty() : OptionalInt.of(given);
    rawRate.ifPresent(Rendering::requireRate);
    return audio.equals("-")
        ? Recordings.open(terminal.in(), "standard input", rawRate)
        : Recordings.open(Path.of(audio), rawRate);
  }

  /** Keeps pages only where JSON or a picture needs them all at the end. */
  private final class Session implements Monitor.Listener {
    private final Report report;
    private final Progress progress;
    private final TimelinePrinter printer;
    private final Optional<Spectrogram> spectrogram;
    private final List<Sighting> kept = new ArrayList<>();
    private final List<HeardId> ids = new ArrayList<>();
    private long pages;

    Session(Terminal terminal, Recording recording, Report report) {
      this.report = report;
      progress = new Progress(terminal, recording);
      printer = new TimelinePrinter(terminal, progress, recording.progress().isEmpty());
      spectrogram =
          picture == null ? Optional.empty() : Optional.of(new Spectrogram(recording.sampleRate()));
    }

    @Override
    public void page(Sighting sighting) {
      pages++;
      if (DecodeCommand.this.json() || spectrogram.isPresent()) {
        kept.add(sighting);
      }
      if (!DecodeCommand.this.json()) {
        printer.add(sighting.heard().start(), report.lines(sighting));
      }
    }

    @Override
    public void stationId(HeardId id) {
      if (DecodeCommand.this.json()) {
        ids.add(id);
      } else {
        printer.add(id.start(), List.of(Report.line(id)));
      }
    }

    @Override
    public void scanned(float[][] block, int count, Duration time) {
      if (spectrogram.isPresent()) {
        spectrogram.get().acceptMix(block, count);
      }
      printer.reached(time);
      progress.reached(time);
    }

    void draw(Path file) {
      spectrogram.get().finish();
      WholeFiles.write(
          file, SpectrogramPng.of(spectrogram.get(), inOrder().map(report::mark).toList()));
    }

    void printJson(Terminal terminal, Monitor.Summary summary) {
      JsonObject rest =
          Json.object(
              "stationIds",
              ids.stream().map(id -> Json.object("start", id.start(), "text", id.text())).toList(),
              "length",
              summary.length(),
              "warning",
              summary.damage());
      PageJson.print(
          terminal,
          inOrder().map(report::json).iterator(),
          PageJson.addAll(Report.guardJson(summary.guard()), rest));
    }

    String summary(Monitor.Summary summary) {
      return (pages == 0 ? "no pages" : Words.count(pages, "page"))
          + " in "
          + PageText.clock(summary.length())
          + summary.guard().map(guard -> "; guard " + GuardNames.describe(guard)).orElse("");
    }

    private Stream<Sighting> inOrder() {
      kept.sort(Comparator.comparing(page -> page.heard().start()));
      return kept.stream();
    }
  }
}
