package org.tonebench.signal.nrz;

import java.time.Duration;

/** Two-level data as it is received, a bit at a time, in the polarity in which it was sent. */
public interface SoftBits {
  /** Whether so many more bits have arrived. */
  boolean has(int count);

  /** The next bit: about 1 for the upward shift, -1 for the downward one, and 0 for no signal. */
  float next();

  /** The same for a bit that is known, which steadies the clock. */
  float next(boolean high);

  /** The variance of the noise on recent bits. */
  double noise();

  /** Whether errors come from distortion, and so in bursts that a code must not try to correct. */
  default boolean isDistorted() {
    return false;
  }

  /** Where the next bit begins. */
  Duration time();
}
