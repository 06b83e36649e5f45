package org.tonebench.signal.render;

import org.tonebench.signal.air.SignalSegment;

/** Two-level data. A sample that spans an edge is the mean of both sides, so no edge is moved. */
final class LevelSource implements SegmentSource {
  private final SignalSegment.Levels levels;
  private final double bitsASample;
  private final double late;
  private long next;

  /** The first sample begins {@code late} samples after the first bit. */
  LevelSource(SignalSegment.Levels levels, int rate, double late) {
    this.levels = levels;
    this.bitsASample = levels.baud() / rate;
    this.late = late;
  }

  @Override
  public void fill(float[] samples, int offset, int count) {
    for (int at = offset; at < offset + count; at++) {
      double from = Math.max(0, (next++ + late) * bitsASample);
      int bit = (int) from;
      double share = Math.min(1, (bit + 1 - from) / bitsASample);
      samples[at] = (float) (share * level(bit) + (1 - share) * level(bit + 1));
    }
  }

  private float level(int bit) {
    return levels.high().get(Math.min(bit, levels.count() - 1))
        ? SignalRenderer.LEVEL
        : -SignalRenderer.LEVEL;
  }
}
