package org.tonebench.signal.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.audio.SoundCard;
import org.tonebench.signal.audio.WavWriter;

/** The mono audio of one page. It can be written or played any number of times. */
public final class PageAudio {
  private final AudioClip audio;

  PageAudio(AudioClip audio) {
    this.audio = audio;
  }

  /** In samples a second. */
  public int sampleRate() {
    return audio.sampleRate();
  }

  /** How long the transmitter must stay on. */
  public Duration duration() {
    return Durations.ofSeconds((double) audio.length() / audio.sampleRate());
  }

  /** All the samples, from -1 to 1. */
  public float[] samples() {
    float[] samples = new float[Math.toIntExact(audio.length())];
    float[] block = new float[4096];
    SampleStream stream = audio.open();
    for (int at = 0, count = stream.read(block);
        count >= 0;
        at += count, count = stream.read(block)) {
      System.arraycopy(block, 0, samples, at, count);
    }
    return samples;
  }

  /** Writes a 16-bit WAV file, whole or not at all. */
  public void writeWav(Path file) throws IOException {
    try {
      WholeFiles.write(file, WavWriter.of(audio));
    } catch (Refusal e) {
      throw new IOException(e.reason(), e);
    }
  }

  /** Writes signed 16-bit little-endian samples, and leaves the stream open. */
  public void writeRaw(OutputStream out) throws IOException {
    WavWriter.raw(audio).writeTo(out);
  }

  /**
   * Plays it on the default sound card, and returns when it has ended.
   *
   * @throws IOException if there is no sound card, or it is busy
   */
  public void play() throws IOException {
    try {
      SoundCard.play(audio);
    } catch (Refusal e) {
      throw new IOException(e.reason(), e);
    }
  }
}
