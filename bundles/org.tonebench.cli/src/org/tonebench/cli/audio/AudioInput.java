package org.tonebench.cli.audio;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.render.RenderedSignal;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The audio that a command is given. */
public final class AudioInput {
  @Parameters(
      paramLabel = "AUDIO",
      description = "WAV, FLAC, MP3, M4A, Ogg, other audio or raw samples; - is standard input.")
  private String audio = "";

  @Option(
      names = "--rate",
      order = 999,
      paramLabel = "N",
      description = "Samples a second of raw 16-bit mono (standard input: 22050).")
  private @Nullable Integer rate;

  /** The file, which no output may replace. */
  public Path path() {
    return Path.of(audio);
  }

  /** What a report calls it. */
  public String name() {
    return isStandardInput() ? "standard input" : String.valueOf(path().getFileName());
  }

  public Recording open(CommandStreams terminal) {
    Integer given = rate;
    OptionalInt rawRate = given == null ? OptionalInt.empty() : OptionalInt.of(given);
    rawRate.ifPresent(RenderedSignal::requireRate);
    return isStandardInput()
        ? RecordingFiles.open(terminal.in(), name(), rawRate)
        : RecordingFiles.open(path(), rawRate);
  }

  private boolean isStandardInput() {
    return audio.equals("-");
  }
}
