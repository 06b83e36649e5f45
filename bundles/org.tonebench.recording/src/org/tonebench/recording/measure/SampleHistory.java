package org.tonebench.recording.measure;

import java.util.Optional;
import org.tonebench.signal.dsp.Resampler;
import org.tonebench.signal.format.DecoderContext;

/**
 * The latest samples of one channel. It keeps every n-th sample of the filtered audio, since a
 * whole ratio adds no noise of its own.
 */
final class SampleHistory {
  /**
   * On a channel that never falls quiet, the decoders report a page up to 100 s after its start.
   */
  private static final int KEPT_SECONDS = 120;

  private static final int FILTER_WIDTH = 32;
  private static final int SLOTS_A_SECOND = 200;
  private static final float FULL_SCALE = 0.999f;

  private final int sourceRate;
  private final double rate;
  private final Optional<Resampler> resampler;
  private final float[] samples;

  /** How many of the source's samples were at full scale, in each short slot of time. */
  private final int[] clipped = new int[KEPT_SECONDS * SLOTS_A_SECOND];

  private long written;
  private long taken;
  private long slot;

  SampleHistory(int sourceRate) {
    this.sourceRate = sourceRate;
    int step = Math.max(1, sourceRate / DecoderContext.VOICE_RATE);
    rate = (double) sourceRate / step;
    resampler = step == 1 ? Optional.empty() : Optional.of(new Resampler(step, 1, FILTER_WIDTH));
    samples = new float[(int) (KEPT_SECONDS * rate)];
  }

  /** Samples a second of what {@link #between} gives. */
  double rate() {
    return rate;
  }

  void accept(float[] block, int count) {
    for (int at = 0; at < count; at++, taken++) {
      if (taken * SLOTS_A_SECOND >= (slot + 1) * sourceRate) {
        clipped[(int) (++slot % clipped.length)] = 0;
      }
      if (Math.abs(block[at]) >= FULL_SCALE) {
        clipped[(int) (slot % clipped.length)]++;
      }
    }
    int made = resampler.isPresent() ? resampler.get().accept(block, count) : count;
    float[] kept = resampler.isPresent() ? resampler.get().output() : block;
    for (int at = 0; at < made; at++) {
      samples[(int) (written++ % samples.length)] = kept[at];
    }
  }

  /** What is still kept of a stretch, whose ends are in seconds. */
  float[] between(double from, double to) {
    long first = Math.max(Math.max(0, written - samples.length), Math.round(from * rate));
    long end = Math.min(written, Math.round(to * rate));
    var part = new float[(int) Math.max(0, end - first)];
    for (int at = 0; at < part.length; at++) {
      part[at] = samples[(int) ((first + at) % samples.length)];
    }
    return part;
  }

  /** The share of a stretch's samples that are at full scale, from 0 to 1. */
  double clipping(double from, double to) {
    long first = Math.max(Math.max(0, slot - clipped.length + 1), (long) (from * SLOTS_A_SECOND));
    long last = Math.min(slot, (long) (to * SLOTS_A_SECOND));
    long count = 0;
    for (long at = first; at <= last; at++) {
      count += clipped[(int) (at % clipped.length)];
    }
    return last < first ? 0 : (double) count * SLOTS_A_SECOND / sourceRate / (last - first + 1);
  }
}
