package org.tonebench.signal.nrz;

import java.util.OptionalDouble;

/**
 * Finds where a run of alternating bits ends. Such a run is a steady tone, and stays one through
 * filters that leave a sync word beyond recognition.
 */
final class ReversalSearch {
  static final int BLOCK_BITS = 8;
  private static final int STEPS_A_BIT = 8;
  private static final int NOISE_STEPS = 6 * STEPS_A_BIT;
  private static final double LEAST_COHERENCE = 0.7;

  /** In radians a block; this is a bit rate that is 2 % off. A short run gets twice that. */
  private static final double MOST_TURN = 0.02 * Math.PI * BLOCK_BITS;

  private final IntegratedSamples integrated;
  private final double bitLength;
  private final int leastBlocks;
  private double position;
  private int blocks;
  private double inPhase;
  private double quadrature;
  private double alike;
  private double turned;
  private OptionalDouble found = OptionalDouble.empty();

  ReversalSearch(IntegratedSamples integrated, double bitLength, int leastBits) {
    this.integrated = integrated;
    this.bitLength = bitLength;
    leastBlocks = leastBits / BLOCK_BITS;
  }

  /** The end of the next run, if that is before {@code limit}. It stays until it is dropped. */
  OptionalDouble next(double limit) {
    while (found.isEmpty()
        && position + 2 * BLOCK_BITS * bitLength < integrated.end()
        && position < limit) {
      if (!skipsNoise(limit)) {
        readBlock();
      }
    }
    return found.isPresent() && found.getAsDouble() <= limit ? found : OptionalDouble.empty();
  }

  void drop() {
    found = OptionalDouble.empty();
  }

  void skipTo(double samples) {
    if (samples > position) {
      position = samples;
      blocks = 0;
    }
    if (found.isPresent() && found.getAsDouble() < samples) {
      drop();
    }
  }

  /**
   * A run that is long enough and begins in one of the next few blocks, covers the last of them.
   * Where that is noise, the others need no look.
   */
  private boolean skipsNoise(double limit) {
    double last = position + (leastBlocks - 1) * BLOCK_BITS * bitLength;
    if (blocks > 0
        || leastBlocks <= 2
        || last >= limit
        || last + 2 * BLOCK_BITS * bitLength >= integrated.end()
        || coherenceAt(last) > LEAST_COHERENCE) {
      return false;
    }
    position = last + BLOCK_BITS * bitLength;
    return true;
  }

  private void readBlock() {
    double lastInPhase = inPhase;
    double lastQuadrature = quadrature;
    if (coherenceAt(position) > LEAST_COHERENCE) {
      alike = blocks == 0 ? 0 : alike + inPhase * lastInPhase + quadrature * lastQuadrature;
      turned = blocks == 0 ? 0 : turned + inPhase * lastQuadrature - quadrature * lastInPhase;
      blocks++;
    } else {
      if (blocks >= leastBlocks
          && Math.abs(Math.atan2(turned, alike)) < MOST_TURN * (blocks < 4 ? 2 : 1)) {
        found = OptionalDouble.of(firstBreak());
      }
      blocks = 0;
    }
    position += BLOCK_BITS * bitLength;
  }

  /** The share of a block that is a tone of half the bit rate. It leaves that tone's two parts. */
  double coherenceAt(double from) {
    inPhase = 0;
    quadrature = 0;
    double power = 0;
    int start = sumBefore(from, 0);
    int middle = sumBefore(from, 1);
    for (int bit = 0; bit < BLOCK_BITS; bit++) {
      int end = sumBefore(from, 2 * bit + 2);
      int beyond = sumBefore(from, 2 * bit + 3);
      double one = end - start;
      double other = beyond - middle;
      inPhase = one - inPhase;
      quadrature = other - quadrature;
      power += one * one + other * other;
      start = end;
      middle = beyond;
    }
    return power == 0 ? 0 : (inPhase * inPhase + quadrature * quadrature) / (BLOCK_BITS * power);
  }

  private int sumBefore(double from, int halfBits) {
    return integrated.sumBefore((int) (long) (from + halfBits * bitLength / 2));
  }

  /** Where the audio first stops being the negative of itself a bit earlier. */
  private double firstBreak() {
    double start = position - BLOCK_BITS * bitLength;
    double noise = 0;
    for (int step = 1; step <= NOISE_STEPS; step++) {
      noise += Math.pow(breakAt(start, -step), 2) / NOISE_STEPS;
    }
    double largest = 0;
    for (int step = 0; step < 2 * BLOCK_BITS * STEPS_A_BIT; step++) {
      largest = Math.max(largest, Math.abs(breakAt(start, step)));
    }
    double least = Math.max(largest / 10, Math.min(largest / 2, 3.5 * Math.sqrt(noise)));
    int first = 0;
    while (Math.abs(breakAt(start, first)) < least) {
      first++;
    }
    return start + first * bitLength / STEPS_A_BIT + bitLength / 4;
  }

  private double breakAt(double start, int step) {
    double from = start + step * bitLength / STEPS_A_BIT;
    double to = from + bitLength / 2;
    return integrated.mean(from, to) + integrated.mean(from - bitLength, to - bitLength);
  }
}
