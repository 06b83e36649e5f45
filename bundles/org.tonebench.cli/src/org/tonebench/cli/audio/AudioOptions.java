package org.tonebench.cli.audio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SoundCard;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.radio.RadioLink;
import picocli.CommandLine.Option;

/** Where a command's audio goes. */
public final class AudioOptions {
  @Option(
      names = "--wav",
      order = 100,
      paramLabel = "FILE",
      description = "Write the audio to a WAV file.")
  private @Nullable Path wav;

  @Option(names = "--play", order = 101, description = "Play it on the sound card.")
  private boolean play;

  @Option(
      names = "--rate",
      order = 102,
      paramLabel = "N",
      description = "Samples a second, from 8000 to 96000 (default 22050).")
  private int rate = WavWriter.DEFAULT_RATE;

  /** Whether any audio was asked for. */
  public boolean isWanted() {
    return wav != null || play;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(wav);
  }

  public int rate() {
    return rate;
  }

  /**
   * Writes and plays the transmission, if that was asked for.
   *
   * @param inputs files that the command has read, and must not overwrite
   * @throws Refusal for a format with no public waveform
   */
  public void deliver(Transmission transmission, Path... inputs) {
    deliver(List.of(transmission), false, inputs);
  }

  /** The same for key-ups that follow each other, with {@code received} after the radio path. */
  public void deliver(List<Transmission> keyUps, boolean received, Path... inputs) {
    if (isWanted()) {
      AudioClip audio =
          received ? RadioLink.received(keyUps, rate) : RadioLink.render(keyUps, rate);
      file()
          .ifPresent(
              file -> {
                OverwriteGuard.refuseForMedia(file, List.of(inputs));
                WholeFiles.write(file, WavWriter.of(audio));
              });
      if (play) {
        SoundCard.play(audio);
      }
    }
  }
}
