package org.tonebench.signal.format;

/** A stage that takes a stream of samples, in constant memory. */
public interface StreamDecoder {
  /** The next samples, from -1 to 1. The array is shared: neither change it nor keep it. */
  void accept(float[] samples, int count);

  /** The audio has ended: report what is still open. */
  void finish();
}
