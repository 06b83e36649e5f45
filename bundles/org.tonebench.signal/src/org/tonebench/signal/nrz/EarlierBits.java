package org.tonebench.signal.nrz;

import java.time.Duration;

/** Soft bits that were read forwards and kept, to be handed out backwards. */
final class EarlierBits implements SoftBits {
  private final float[] soft;
  private final Duration[] starts;
  private final double noise;
  private int position;

  /** Reads {@code count} bits from a slicer. */
  EarlierBits(SoftBits forwards, int count) {
    soft = new float[count];
    starts = new Duration[count + 1];
    for (; position < count; position++) {
      starts[position] = forwards.time();
      soft[position] = forwards.next();
    }
    starts[count] = forwards.time();
    noise = forwards.noise();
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
