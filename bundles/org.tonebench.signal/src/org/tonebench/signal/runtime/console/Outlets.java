package org.tonebench.signal.runtime.console;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.Audio;
import org.tonebench.signal.audio.Playlist;
import org.tonebench.signal.audio.SoundCard;
import org.tonebench.signal.audio.Wav;
import org.tonebench.signal.io.Overwriting;
import org.tonebench.signal.io.WholeFiles;
import org.tonebench.signal.radio.Air;
import org.tonebench.signal.render.Rendering;

/** Sends key-ups to the outputs that were asked for. */
final class Outlets {
  /**
   * Between the key-ups of one stream, so that no pager takes the end of one and the start of the
   * next for its code.
   */
  private static final Duration GAP = Duration.ofSeconds(1);

  private final Request request;
  private final int rate;
  private final PrintStream out;
  private final List<Audio> forFile = new ArrayList<>();

  Outlets(Request request, PrintStream out) {
    this.request = request;
    this.out = out;
    rate = request.rate();
  }

  void send(Transmission transmission) {
    send(Air.render(transmission, rate));
  }

  void pause() {
    send(new Rendering(Signal.silence(GAP), Optional.empty(), rate));
  }

  /** A WAV file is written whole, so only at the end. */
  void finish() {
    if (!forFile.isEmpty()) {
      Path file = Path.of(request.value("--wav"));
      Overwriting.refuseForMedia(file, List.of());
      WholeFiles.write(file, Wav.of(new Playlist(forFile)));
    }
  }

  private void send(Audio audio) {
    if (request.has("--wav")) {
      forFile.add(audio);
    }
    if (request.has("--raw")) {
      try {
        Wav.raw(audio).writeTo(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (out.checkError()) {
        throw new UncheckedIOException(new IOException("cannot write to standard output"));
      }
    }
    if (request.has("--play")) {
      try {
        SoundCard.play(audio);
      } catch (Refusal e) {
        throw new UncheckedIOException(new IOException(e.reason(), e));
      }
    }
  }
}
