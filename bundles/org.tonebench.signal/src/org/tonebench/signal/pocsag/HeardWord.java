package org.tonebench.signal.pocsag;

import org.tonebench.signal.edac.ChaseDecoder;
import org.tonebench.signal.nrz.BitAgreement;

/**
 * One word as it was received.
 *
 * @param present whether there was a signal at all
 * @param odds the natural logarithm of the odds that {@code word} is right
 */
record HeardWord(int word, boolean present, double odds, BitAgreement fit, int correctedBits) {
  private static final ChaseDecoder DECODER =
      new ChaseDecoder(
          CodeWords.BITS,
          6,
          8,
          word -> CodeWords.BCH.remainder(word >>> 1) << 1 | Integer.bitCount(word) & 1);
  private static final int REVERSALS = 0xAAAA_AAAA;
  private static final double LEAST_CORRELATION = 0.68;
  private static final double LEAST_DISTORTED_CORRELATION = 0.9;
  private static final double LEAST_NOISE = 0.02;
  private static final double HEAVY_NOISE = 0.33;

  /** The idle word is far more common than any one other word. */
  private static final double IDLE_ODDS = 10;

  /** A wrong address alerts the wrong pager, so it needs far better odds than message text. */
  private static final double SURE_ODDS = 5.5;

  private static final double LEGIBLE_ODDS = 1.5;

  /** {@code soft[i]} is positive where bit i seems to be 1. */
  static HeardWord decode(float[] soft, double recentNoise) {
    int hard = ChaseDecoder.hard(soft);
    ChaseDecoder.DecodedWord best = DECODER.decode(soft, (recentNoise + LEAST_NOISE) * IDLE_ODDS);
    BitAgreement fit = BitAgreement.of(soft, best.cost());
    double oddsPerCost =
        2 * Math.min(1, fit.strength()) / Math.max(LEAST_NOISE, Math.max(recentNoise, fit.noise()));
    double idleCost = ChaseDecoder.cost(soft, hard ^ CodeWords.IDLE);
    double idleOdds = IDLE_ODDS - (idleCost - best.cost()) * oddsPerCost;
    if (idleOdds > 0) {
      return of(CodeWords.IDLE, hard, BitAgreement.of(soft, idleCost), idleOdds);
    }
    if (Math.min(
            ChaseDecoder.cost(soft, hard ^ REVERSALS), ChaseDecoder.cost(soft, ~hard ^ REVERSALS))
        < best.cost()) {
      return new HeardWord(hard, false, 0, fit, 0);
    }
    // In heavy noise the runner-up is only one of many close rivals.
    double crowding =
        CodeWords.isMessage(best.word()) ? 0 : 30 * Math.max(0, recentNoise - HEAVY_NOISE);
    return of(best.word(), hard, fit, Math.min(-idleOdds, best.margin() * oddsPerCost) - crowding);
  }

  private static HeardWord of(int word, int hard, BitAgreement fit, double odds) {
    return new HeardWord(
        word, fit.isSignal(LEAST_CORRELATION), odds, fit, Integer.bitCount(word ^ hard));
  }

  /**
   * Distortion turns one code word into another, so an address must then fit with no correction.
   */
  HeardWord inDistortion() {
    boolean doubtful =
        CodeWords.isMessage(word)
            ? correctedBits > 2
            : word != CodeWords.IDLE
                && (correctedBits > 0 || fit.correlation() < LEAST_DISTORTED_CORRELATION);
    return doubtful ? new HeardWord(word, present, 0, fit, correctedBits) : this;
  }

  /**
   * The code is cyclic, so the idle word is still a valid word when it is read a bit out of step.
   */
  boolean isSlippedIdle() {
    for (int slip = -2; slip <= 2; slip++) {
      int different = Integer.bitCount(word ^ Integer.rotateLeft(CodeWords.IDLE, slip));
      if (slip != 0 && Math.min(different, CodeWords.BITS - different) <= 2) {
        return true;
      }
    }
    return false;
  }

  boolean isSure() {
    return present && odds >= SURE_ODDS;
  }

  boolean isLegible() {
    return present && odds >= LEGIBLE_ODDS;
  }

  /** Whether it is reliable even with no valid word beside it. */
  boolean isBeyondDoubt() {
    return isSure() && fit.correlation() > 0.93 && !isSteady();
  }

  /** A steady level also reads as a valid word. */
  boolean isSteady() {
    return word == 0 || word == -1;
  }
}
