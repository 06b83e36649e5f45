package org.tonebench.signal.nrz;

import java.time.Duration;

/** Soft bits that were read forwards and kept, to be handed out backwards. */
final class EarlierBits implements SoftBits {
  private final float[] soft;
  private final Duration[] starts;
  private final double noise;
  private int position;

  /** Reads a slicer's bits up to {@code end}, however many its clock finds that there are. */
  EarlierBits(EqualisedSlicer forwards, double end, int most) {
    soft = new float[most];
    starts = new Duration[most + 1];
    for (; position < most && forwards.isBefore(end); position++) {
      starts[position] = forwards.time();
      soft[position] = forwards.next();
    }
    starts[position] = forwards.time();
    noise = forwards.noise();
  }

  @Override
  public boolean isDistorted() {
    return true;
  }

  @Override
  public boolean has(int count) {
    return position >= count;
  }

  @Override
  public float next() {
    return position > 0 ? soft[--position] : 0;
  }

  @Override
  public float next(boolean high) {
    return next();
  }

  @Override
  public double noise() {
    return noise;
  }

  @Override
  public Duration time() {
    return starts[position];
  }
}
