package org.tonebench.signal.nrz;

import java.time.Duration;
import org.tonebench.base.Durations;

/**
 * Recovers soft bits through an equaliser, which goes on learning from the bits that it decides.
 */
final class EqualisedSlicer implements SoftBits {
  private static final int LONGEST_RUN = 32;
  private static final double NOISE_MEMORY_BITS = 48;

  /** An estimate that is further off than this may be of the wrong bit, and teaches nothing. */
  private static final double MOST_MISS = 0.7;

  private static final double FAINTEST_EDGE = 0.4;

  private final IntegratedSamples integrated;
  private final FeedbackEqualiser equaliser;
  private final BitClock clock;
  private final boolean learns;
  private double noise;
  private int lastSign;
  private int run;

  EqualisedSlicer(
      IntegratedSamples integrated,
      FeedbackEqualiser equaliser,
      BitClock clock,
      double noise,
      boolean learns) {
    this.learns = learns;
    this.integrated = integrated;
    this.equaliser = equaliser;
    this.clock = clock;
    this.noise = noise;
  }

  @Override
  public boolean has(int count) {
    return clock.position() + (count + FeedbackEqualiser.BITS_AHEAD) * clock.period()
        <= integrated.end();
  }

  /** Whether the next bit lies before a position. */
  boolean isBefore(double position) {
    return clock.position() + clock.period() / 2 < position;
  }

  @Override
  public float next() {
    return take(0);
  }

  @Override
  public float next(boolean high) {
    return take(high ? 1 : -1);
  }

  private float take(int known) {
    double value = equaliser.estimate(clock.position(), clock.period());
    int sign = known != 0 ? known : value > 0 ? 1 : -1;
    double miss = sign - value;
    // In silence, the equaliser could go on making edges from its own decisions.
    run = sign == lastSign || Math.abs(equaliser.heard()) < FAINTEST_EDGE ? run + 1 : 0;
    lastSign = sign;
    if (run < LONGEST_RUN && (known != 0 || Math.abs(miss) < MOST_MISS)) {
      equaliser.steer(clock, miss, noise);
      if (learns) {
        equaliser.learn(sign);
      }
    }
    noise += (Math.min(1, miss * miss) - noise) / NOISE_MEMORY_BITS;
    equaliser.follow(sign);
    clock.tick();
    // The filters pass only the edges, so nothing tells a long run from silence.
    return run > LONGEST_RUN ? 0 : (float) value;
  }

  @Override
  public double noise() {
    return noise;
  }

  @Override
  public boolean isDistorted() {
    return true;
  }

  @Override
  public Duration time() {
    return Durations.ofSeconds(Math.max(0, clock.position()) / integrated.rate());
  }
}
