package org.tonebench.cli.audio;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.render.RenderedSignal;

/** Opens the audio that a command is given. */
public final class AudioInput {
  private AudioInput() {}

  /** A file, or standard input for {@code -}. {@code rate} is that of raw samples. */
  public static Recording open(String audio, Optional<Integer> rate, CommandStreams terminal) {
    OptionalInt rawRate = rate.isPresent() ? OptionalInt.of(rate.get()) : OptionalInt.empty();
    rawRate.ifPresent(RenderedSignal::requireRate);
    return audio.equals("-")
        ? RecordingFiles.open(terminal.in(), "standard input", rawRate)
        : RecordingFiles.open(Path.of(audio), rawRate);
  }
}
