package org.tonebench.runtime.transmit;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.tonebench.signal.audio.AudioClip;

/**
 * A sound card that is held open, so that a page starts at once and no other program sounds on it.
 */
public final class SoundDevice implements AudioSink {
  private static final int BLOCKS_A_SECOND = 50;

  /** Opens the card. */
  @FunctionalInterface
  public interface LineOpener {
    SourceDataLine open() throws IOException;
  }

  private final LineOpener opener;
  private volatile Optional<SourceDataLine> line = Optional.empty();

  public SoundDevice(LineOpener opener) {
    this.opener = opener;
  }

  /**
   * @param name all or part of a name from {@link #names}; empty for the system's default
   */
  public static SoundDevice named(String name, int rate) {
    return new SoundDevice(() -> open(name, new AudioFormat(rate, Short.SIZE, 1, true, false)));
  }

  /** The devices that can play. */
  public static List<String> names() {
    return outputs().stream().map(Mixer.Info::getName).toList();
  }

  /** A card that was unplugged shows it only when it is written to, so it gets a little silence. */
  @Override
  public void probe() throws IOException {
    write(new byte[64 * Short.BYTES]);
  }

  @Override
  public void play(AudioClip audio) throws IOException {
    var blocks = new SampleBlocks(audio, audio.sampleRate() / BLOCKS_A_SECOND);
    for (byte[] block = blocks.next(); block.length > 0; block = blocks.next()) {
      write(block);
    }
    line.ifPresent(SourceDataLine::drain);
    // The drain also returns when the card is lost.
    probe();
  }

  @Override
  public void abort() {
    Optional<SourceDataLine> old = line;
    line = Optional.empty();
    old.ifPresent(SourceDataLine::close);
  }

  private void write(byte[] bytes) throws IOException {
    Optional<SourceDataLine> known = line;
    SourceDataLine open = known.isPresent() ? known.get() : opener.open();
    line = Optional.of(open);
    if (open.write(bytes, 0, bytes.length) < bytes.length) {
      abort();
      throw new IOException("the sound card takes no more audio");
    }
  }

  private static SourceDataLine open(String name, AudioFormat format) throws IOException {
    try {
      SourceDataLine opened =
          name.isEmpty()
              ? AudioSystem.getSourceDataLine(format)
              : AudioSystem.getSourceDataLine(format, find(name));
      opened.open(format);
      opened.start();
      return opened;
    } catch (IllegalArgumentException | LinkageError none) {
      throw new IOException(
          "no sound card was found that takes "
              + (int) format.getSampleRate()
              + " samples a second",
          none);
    } catch (LineUnavailableException busy) {
      throw new IOException(
          "the sound card is busy, or does not take "
              + (int) format.getSampleRate()
              + " samples a second",
          busy);
    }
  }

  /** A part of a name must fit one device only, or pages might go to the wrong card. */
  private static Mixer.Info find(String name) throws IOException {
    List<Mixer.Info> all = outputs();
    List<Mixer.Info> exact = all.stream().filter(info -> info.getName().equals(name)).toList();
    List<Mixer.Info> found =
        !exact.isEmpty()
            ? exact
            : all.stream().filter(info -> info.getName().contains(name)).toList();
    if (found.size() != 1) {
      throw new IOException(
          (found.isEmpty() ? "no sound device is" : "several sound devices are")
              + " called '"
              + name
              + "'; --devices lists them");
    }
    return found.get(0);
  }

  private static List<Mixer.Info> outputs() {
    try {
      return Stream.of(AudioSystem.getMixerInfo())
          .filter(
              info ->
                  AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class)))
          .toList();
    } catch (LinkageError noSoundLibrary) {
      return List.of();
    }
  }
}
