package org.tonebench.signal.track;

/** The latest eight seconds of the voice band. Samples are numbered from the start of the audio. */
final class RecentSamples {
  private static final int SIZE = 1 << 16;
  private final float[] ring = new float[SIZE];
  private long end;

  void add(float[] samples, int offset, int count) {
    int at = (int) (end & SIZE - 1);
    int first = Math.min(count, SIZE - at);
    System.arraycopy(samples, offset, ring, at, first);
    System.arraycopy(samples, offset + first, ring, 0, count - first);
    end += count;
  }

  long end() {
    return end;
  }

  /** Copies samples out; those just before the start of the audio are silence. */
  void copy(long from, float[] into, int count) {
    int at = (int) (from & SIZE - 1);
    int first = Math.min(count, SIZE - at);
    System.arraycopy(ring, at, into, 0, first);
    System.arraycopy(ring, 0, into, first, count - first);
  }
}
