package org.tonebench.recording;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileFaults;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.WavWriter;

/** Opens recordings. What kind each is comes from its first bytes, never from its name. */
public final class RecordingFiles {

  public static final int MAX_CHANNELS = 8;

  private static final Duration LONGEST_SOUND = Duration.ofMinutes(5);

  private RecordingFiles() {}

  public static Recording open(Path file) {
    return open(file, OptionalInt.empty());
  }

  /** With {@code rawRate}, a file with no header is read as signed 16-bit little-endian mono. */
  public static Recording open(Path file, OptionalInt rawRate) {
    try {
      return open(RecordingBytes.of(file), rawRate, OptionalInt.empty());
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /**
   * A live stream, which closing the recording closes. Raw samples default to {@link
   * WavWriter#DEFAULT_RATE}.
   */
  public static Recording open(InputStream stream, String name, OptionalInt rawRate) {
    try {
      return open(
          new RecordingBytes(stream, name, -1), rawRate, OptionalInt.of(WavWriter.DEFAULT_RATE));
    } catch (IOException e) {
      throw new Refusal("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  /** Whether a file starts as audio of a known kind does. It may still be damaged. */
  public static boolean startsAsAudio(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      var source = new RecordingBytes(in, file.toString(), -1);
      return source.startsWith("ID3")
          || source.startsWith("RIFF")
          || source.startsWith("RF64")
          || source.startsWith("fLaC")
          || source.startsWith("OggS")
          || Mp4Container.startsAt(source)
          || ForeignAudio.startingAt(source).isPresent()
          || FrameChain.join(source).isPresent();
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  public static Recording of(AudioClip audio) {
    return new AudioRecording(audio);
  }

  /** Puts the mean of the channels in {@code into}, from {@code offset} on. */
  public static void mix(float[][] channels, int count, float[] into, int offset) {
    Arrays.fill(into, offset, offset + count, 0);
    for (float[] channel : channels) {
      for (int i = 0; i < count; i++) {
        into[offset + i] += channel[i] / channels.length;
      }
    }
  }

  /** A short recording, such as a voice message, whole and mixed to mono. */
  public static SignalSegment.RecordedSound sound(Path file) {
    try (Recording recording = open(file)) {
      var block = new float[recording.channels()][4096];
      var all = new float[1 << 16];
      int length = 0;
      for (int count = recording.read(block); count >= 0; count = recording.read(block)) {
        if (length + count > LONGEST_SOUND.toSeconds() * recording.sampleRate()) {
          throw new Refusal(
              file
                  + " is over the limit of "
                  + LONGEST_SOUND.toMinutes()
                  + " minutes for a voice message");
        }
        all = length + count > all.length ? Arrays.copyOf(all, 2 * all.length) : all;
        mix(block, count, all, length);
        length += count;
      }
      recording
          .damage()
          .ifPresent(
              damage -> {
                throw new Refusal(damage);
              });
      return new SignalSegment.RecordedSound(Arrays.copyOf(all, length), recording.sampleRate());
    }
  }

  private static Recording open(
      RecordingBytes source, OptionalInt givenRate, OptionalInt assumedRate) throws IOException {
    try {
      AudioCodec codec = codec(source, givenRate, assumedRate);
      source.opened();
      return new CodedRecording(source, codec);
    } catch (Refusal | IOException e) {
      source.close();
      if (e instanceof EOFException) {
        throw source.refusal("ends inside its header");
      }
      throw e;
    } catch (RuntimeException garbled) {
      // The codec libraries do not check their input, and fail on it with any exception.
      source.close();
      throw source.refusal("has a damaged header", garbled);
    }
  }

  private static AudioCodec codec(
      RecordingBytes source, OptionalInt givenRate, OptionalInt assumedRate) throws IOException {
    if (source.peek(1).length == 0) {
      throw source.refusal("is empty");
    }
    boolean tagged = FrameChain.skipTags(source);
    Optional<ForeignAudio> foreign = ForeignAudio.startingAt(source);
    if (foreign.isPresent()) {
      return new FfmpegCodec(source, foreign.get());
    }
    if (Mp4Container.startsAt(source)) {
      return Mp4Container.codec(source);
    }
    if (source.startsWith("RIFF") || source.startsWith("RF64")) {
      return WavHeader.read(source);
    }
    if (source.startsWith("fLaC")) {
      return new FlacCodec(source);
    }
    if (source.startsWith("OggS")) {
      return OggPackets.codec(source);
    }
    Optional<FrameChain> chain = FrameChain.join(source);
    if (chain.isEmpty() && !tagged) {
      return RawAudio.codec(source, givenRate, assumedRate);
    }
    return switch (chain.orElse(FrameChain.MP3)) {
      case MP3 -> new Mp3Codec(source);
      case MP2 -> new FfmpegCodec(source, new ForeignAudio("MP2 audio", "mp3"));
      case ADTS -> AacCodec.ofAdts(source);
    };
  }
}
