package org.tonebench.signal.audio;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.base.Refusal;

/** The system's default audio output. */
public final class SoundCard {
  private SoundCard() {}

  /**
   * Returns when the audio has been played, or early if the thread is interrupted.
   *
   * @throws Refusal if there is no sound card, or it is busy
   */
  public static void play(AudioClip audio) {
    play(audio.open(), audio.sampleRate());
  }

  /** The same for samples of unknown length. */
  public static void play(SampleStream samples, int rate) {
    var format = new AudioFormat(rate, Short.SIZE, 1, true, false);
    try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
      line.open(format);
      line.start();
      WavWriter.raw(samples).writeTo(new LineStream(line));
      line.drain();
    } catch (InterruptedIOException stopped) {
      Thread.currentThread().interrupt();
    } catch (IllegalArgumentException | LinkageError none) {
      throw new Refusal("cannot play: no sound card was found; write a WAV file instead", none);
    } catch (LineUnavailableException | IOException busy) {
      throw new Refusal(
          "cannot play: the sound card is busy or does not take " + rate + " Hz", busy);
    }
  }

  @NonNullByDefault({})
  private static final class LineStream extends OutputStream {
    private final SourceDataLine line;

    LineStream(SourceDataLine line) {
      this.line = line;
    }

    @Override
    public void write(int value) throws IOException {
      throw new IOException("a sound card takes whole samples");
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (Thread.interrupted()) {
        throw new InterruptedIOException();
      }
      line.write(bytes, offset, length);
    }
  }
}
