package org.tonebench.signal.audio;

import java.nio.FloatBuffer;
import java.util.List;

/** Audio that is held in memory. */
public record BufferedAudio(float[] samples, int sampleRate) implements AudioClip {
  /** The clips one after another. */
  public static BufferedAudio joined(List<float[]> clips, int rate) {
    var all = FloatBuffer.allocate(clips.stream().mapToInt(clip -> clip.length).sum());
    clips.forEach(all::put);
    return new BufferedAudio(all.array(), rate);
  }

  @Override
  public long length() {
    return samples.length;
  }

  @Override
  public SampleStream open() {
    var rest = FloatBuffer.wrap(samples);
    return into -> {
      int count = Math.min(into.length, rest.remaining());
      rest.get(into, 0, count);
      return count == 0 && !rest.hasRemaining() ? -1 : count;
    };
  }
}
