package org.tonebench.signal.audio;

/** One pass over mono audio. */
@FunctionalInterface
public interface SampleStream {
  /**
   * Fills the start of {@code into} with values from -1 to 1; gives their count, or -1 at the end.
   */
  int read(float[] into);
}
