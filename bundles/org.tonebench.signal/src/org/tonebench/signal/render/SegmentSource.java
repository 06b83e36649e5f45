package org.tonebench.signal.render;

/** The samples of one segment, made in order. */
interface SegmentSource {
  /** Writes the next {@code count} samples from {@code offset} on. */
  void fill(float[] samples, int offset, int count);
}
