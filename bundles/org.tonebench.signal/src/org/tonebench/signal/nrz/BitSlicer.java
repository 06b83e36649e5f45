package org.tonebench.signal.nrz;

import java.time.Duration;
import org.tonebench.base.Durations;

/**
 * Recovers soft bits from audio, with a matched filter that tracks their clock and their levels.
 */
final class BitSlicer implements SoftBits {
  private static final double[] DROOPS = {0, 0.04, 0.12, 0.25, 0.45, 0.7};

  /** Droop is assumed only where it explains the levels clearly better. */
  private static final double FLAT_PREFERENCE = 0.8;

  /** An edge's error signal grows by 1 to 2 swings a bit, according to its neighbours. */
  private static final double EDGE_SLOPE = 1.5;

  /** Learning from a longer run of equal bits would make silence look like data. */
  private static final int LONGEST_TELLING_RUN = 8;

  private static final int LONGEST_DROOPING_RUN = 32;

  private final IntegratedSamples integrated;
  private final BitClock clock;
  private final int polarity;
  private final boolean distorted;
  private final LevelModel[] models;
  private LevelModel best;
  private double lastValue;
  private int lastSign;
  private int run;

  BitSlicer(IntegratedSamples integrated, BitClock clock, SyncFit fit, boolean distorted) {
    this.distorted = distorted;
    this.integrated = integrated;
    this.clock = clock;
    polarity = fit.swing() < 0 ? -1 : 1;
    // Backwards, the levels stay as the sync word gave them: they are what its preamble is judged
    // by.
    models = new LevelModel[clock.period() > 0 ? DROOPS.length : 1];
    for (int i = 0; i < models.length; i++) {
      models[i] =
          new LevelModel(DROOPS[i], polarity * fit.swing(), polarity * fit.level(), fit.noise());
    }
    best = models[0];
  }

  @Override
  public boolean has(int count) {
    double end = clock.position() + count * clock.period();
    return clock.period() > 0
        ? end + clock.period() <= integrated.end()
        : end - clock.period() / 2 >= integrated.start();
  }

  @Override
  public float next() {
    return take(0);
  }

  @Override
  public float next(boolean high) {
    return take(high ? 1 : -1);
  }

  /** {@code known} is the bit as 1 or -1, or 0 to decide it. */
  private float take(int known) {
    double value = value(0);
    double soft = best.soft(value);
    follow(value, known != 0 ? known : soft > 0 ? 1 : -1);
    // Once a level has drooped away, nothing tells it from silence.
    return run > LONGEST_DROOPING_RUN && best != models[0] ? 0 : (float) soft;
  }

  @Override
  public double noise() {
    return best.error() / (best.swing() * best.swing());
  }

  @Override
  public boolean isDistorted() {
    return distorted;
  }

  @Override
  public Duration time() {
    return Durations.ofSeconds(Math.max(0, clock.position()) / integrated.rate());
  }

  /** The mean over one bit's time, from {@code offset} bits after the clock's position. */
  private double value(double offset) {
    double from = clock.position() + offset * clock.period();
    return polarity * integrated.mean(from, from + clock.period());
  }

  private void follow(double value, int sign) {
    if (sign == -lastSign) {
      double late = -sign * (value(-0.5) - (value + lastValue) / 2) / (EDGE_SLOPE * best.swing());
      clock.observe(Math.max(-1, Math.min(1, late)), 0.01 + noise() / 4);
    }
    clock.tick();
    lastValue = value;
    run = sign == lastSign ? run + 1 : 0;
    lastSign = sign;
    boolean clearEdge = run == 0 && sign * best.soft(value) > 0.5;
    double least = Double.MAX_VALUE;
    for (LevelModel model : models) {
      if (run < LONGEST_TELLING_RUN && clock.period() > 0) {
        model.learn(value, sign);
      }
      model.follow(sign);
      double error = model == models[0] ? model.error() * FLAT_PREFERENCE : model.error();
      if (clearEdge && error < least) {
        least = error;
        best = model;
      }
    }
  }
}
