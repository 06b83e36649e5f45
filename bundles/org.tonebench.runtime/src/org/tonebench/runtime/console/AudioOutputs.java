package org.tonebench.runtime.console;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.JoinedAudio;
import org.tonebench.signal.audio.SoundCard;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.render.RenderedSignal;

/** Sends key-ups to the outputs that were asked for. */
final class AudioOutputs {
  private final EncoderArguments request;
  private final int rate;
  private final PrintStream out;
  private final List<AudioClip> forFile = new ArrayList<>();

  AudioOutputs(EncoderArguments request, PrintStream out) {
    this.request = request;
    this.out = out;
    rate = request.rate();
  }

  void send(List<Transmission> keyUps) {
    send(RadioLink.render(keyUps, rate));
  }

  void pause() {
    send(new RenderedSignal(Signal.silence(RadioLink.BETWEEN_KEY_UPS), Optional.empty(), rate));
  }

  /** A WAV file is written whole, so only at the end. */
  void finish() {
    if (!forFile.isEmpty()) {
      Path file = Path.of(request.value("--wav"));
      OverwriteGuard.refuseForMedia(file, List.of());
      WholeFiles.write(file, WavWriter.of(new JoinedAudio(forFile)));
    }
  }

  private void send(AudioClip audio) {
    if (request.has("--wav")) {
      forFile.add(audio);
    }
    if (request.has("--raw")) {
      try {
        WavWriter.raw(audio).writeTo(out);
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
