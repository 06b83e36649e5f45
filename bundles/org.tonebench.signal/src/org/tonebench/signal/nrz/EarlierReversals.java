package org.tonebench.signal.nrz;

import java.time.Duration;
import org.tonebench.base.Durations;

/**
 * A filtered preamble of alternating bits, backwards. An equaliser can fall out of step with such
 * bits, so each is as sure as the audio around it is their tone.
 */
final class EarlierReversals implements SoftBits {
  private final IntegratedSamples integrated;
  private final ReversalSearch tone;
  private final double bitLength;
  private final double lastBlock;
  private double position;
  private int sign = 1;

  EarlierReversals(IntegratedSamples integrated, double bitLength, double end) {
    this.integrated = integrated;
    this.bitLength = bitLength;
    tone = new ReversalSearch(integrated, bitLength, 0);
    lastBlock = end - (ReversalSearch.BLOCK_BITS + 1) * bitLength;
    position = end;
  }

  @Override
  public boolean has(int count) {
    return position - count * bitLength >= integrated.start() - bitLength / 2;
  }

  @Override
  public float next() {
    position -= bitLength;
    sign = -sign;
    double block = Math.min(lastBlock, position - ReversalSearch.BLOCK_BITS / 2 * bitLength);
    return (float) (sign * tone.coherenceAt(Math.max(integrated.start(), block)));
  }

  @Override
  public float next(boolean high) {
    return next();
  }

  @Override
  public double noise() {
    return 0;
  }

  @Override
  public Duration time() {
    return Durations.ofSeconds(Math.max(0, position) / integrated.rate());
  }
}
