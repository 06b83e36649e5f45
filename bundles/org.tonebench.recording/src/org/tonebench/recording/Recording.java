package org.tonebench.recording;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.signal.audio.SampleStream;

/** Audio that is read once, from start to end, with no more than a block of it in memory. */
public interface Recording extends AutoCloseable {
  int sampleRate();

  int channels();

  /**
   * Fills the start of one array a channel with values from -1 to 1. A live stream gives what it
   * has as soon as it has any.
   *
   * @return the count of samples in each channel, or -1 at the end
   * @throws Refusal if the source cannot be read
   */
  int read(float[][] into);

  /** The share read so far, from 0 to 1; empty for a live stream. */
  OptionalDouble progress();

  /** The same for an earlier time, since a scan reads ahead of what it reports. */
  default OptionalDouble progressAt(Duration time) {
    return progress();
  }

  /** What was wrong with the part read so far, where the rest of it could still be used. */
  Optional<String> damage();

  /** The rest of it, mixed to mono, as for the sound card. */
  default SampleStream mono() {
    return into -> {
      var block = new float[channels()][into.length];
      int count = read(block);
      RecordingFiles.mix(block, Math.max(0, count), into, 0);
      return count;
    };
  }

  @Override
  void close();
}
