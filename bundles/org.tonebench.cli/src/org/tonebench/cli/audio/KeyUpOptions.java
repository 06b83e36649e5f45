package org.tonebench.cli.audio;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.guard.GuardNames;
import org.tonebench.signal.keyup.KeyUp;
import org.tonebench.signal.morse.MorseCode;
import picocli.CommandLine.Option;

/** What a command sends along with its pages. */
public final class KeyUpOptions {
  @Option(
      names = "--guard",
      order = 110,
      paramLabel = "GUARD",
      description = "Send a guard: 100.0, \"dcs 023\", \"dcs 023 inverted\" or none.")
  private @Nullable String guard;

  @Option(
      names = {"--key-up", "--key-up-delay"},
      order = 111,
      paramLabel = "TIME",
      description = "Carrier before the page, such as 0.5 or 300ms.")
  private @Nullable String delay;

  @Option(
      names = "--alert",
      order = 112,
      paramLabel = "SOUND",
      description = "After the page: beep, siren or warble.")
  private @Nullable String alert;

  @Option(
      names = "--voice",
      order = 113,
      paramLabel = "AUDIO",
      description = "Then a voice message from this audio file.")
  private @Nullable Path voice;

  @Option(
      names = {"--id", "--station-id"},
      order = 114,
      paramLabel = "CALL",
      description = "Then this call sign in Morse.")
  private @Nullable String stationId;

  @Option(
      names = {"--inverted", "--invert"},
      order = 115,
      description = "Send POCSAG and Golay upside down.")
  private boolean inverted;

  /** The pages with all that was asked for; {@code --guard} replaces the guard that they had. */
  public Transmission around(Transmission pages) {
    return around(pages, Duration.ZERO);
  }

  /** The same, with the delay to use where none was asked for. */
  public Transmission around(Transmission pages, Duration usualDelay) {
    var keyUp =
        new KeyUp(
            Optional.ofNullable(delay).map(KeyUp::time).orElse(usualDelay),
            Optional.ofNullable(alert).map(AlertTone::named),
            voiceFile().map(file -> new Signal(List.of(RecordingFiles.sound(file)))),
            Optional.ofNullable(stationId).map(MorseCode::signal),
            inverted);
    String named = guard;
    return keyUp.around(
        named == null
            ? pages
            : pages.withGuard(
                named.equalsIgnoreCase("none")
                    ? Optional.empty()
                    : Optional.of(GuardNames.parse(named))));
  }

  public Optional<Path> voiceFile() {
    return Optional.ofNullable(voice);
  }
}
