package org.tonebench.ui.views.simulator;

import java.nio.FloatBuffer;
import java.util.List;
import org.tonebench.signal.audio.Audio;
import org.tonebench.signal.audio.Samples;

/** Audio that is held in memory. */
record Clip(float[] samples, int sampleRate) implements Audio {
  /** The clips one after another. */
  static Clip joined(List<float[]> clips, int rate) {
    var all = FloatBuffer.allocate(clips.stream().mapToInt(clip -> clip.length).sum());
    clips.forEach(all::put);
    return new Clip(all.array(), rate);
  }

  @Override
  public long length() {
    return samples.length;
  }

  @Override
  public Samples open() {
    var rest = FloatBuffer.wrap(samples);
    return into -> {
      int count = Math.min(into.length, rest.remaining());
      rest.get(into, 0, count);
      return count == 0 && !rest.hasRemaining() ? -1 : count;
    };
  }
}
