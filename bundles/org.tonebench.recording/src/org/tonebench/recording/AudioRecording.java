package org.tonebench.recording;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;

/** Generated audio, offered as a recording. */
final class AudioRecording implements Recording {
  private final AudioClip audio;
  private final SampleStream samples;
  private long taken;

  AudioRecording(AudioClip audio) {
    this.audio = audio;
    samples = audio.open();
  }

  @Override
  public int sampleRate() {
    return audio.sampleRate();
  }

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public int read(float[][] into) {
    int count = samples.read(into[0]);
    taken += Math.max(0, count);
    return count;
  }

  @Override
  public OptionalDouble progress() {
    return OptionalDouble.of((double) taken / Math.max(1, audio.length()));
  }

  @Override
  public Optional<String> damage() {
    return Optional.empty();
  }

  @Override
  public void close() {}
}
