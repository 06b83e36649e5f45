package org.tonebench.signal.render;

import java.util.Arrays;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.dsp.Resampler;

/** Recorded sound at the renderer's rate, with full scale at the level of the tones. */
final class SoundSource implements SegmentSource {
  private final float[] recorded;
  private final Resampler resampler;
  private final float[] block = new float[4096];
  private int taken;
  private int ready;
  private int given;

  SoundSource(SignalSegment.RecordedSound sound, int rate, int filterWidth) {
    recorded = sound.samples();
    resampler = new Resampler(sound.sampleRate(), rate, filterWidth);
  }

  @Override
  public void fill(float[] samples, int offset, int count) {
    for (int at = offset; at < offset + count; at++) {
      while (given == ready) {
        refill();
      }
      samples[at] = SignalRenderer.LEVEL * Math.max(-1, Math.min(1, resampler.output()[given++]));
    }
  }

  private void refill() {
    int count = Math.min(block.length, recorded.length - taken);
    System.arraycopy(recorded, taken, block, 0, count);
    Arrays.fill(block, count, block.length, 0);
    taken += count;
    ready = resampler.accept(block, block.length);
    given = 0;
  }
}
