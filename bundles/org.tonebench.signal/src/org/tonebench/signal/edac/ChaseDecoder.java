package org.tonebench.signal.edac;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Chase's soft decoder for a linear code of up to 32 bits: it tries every way to flip the least
 * sure bits, corrects each result by its syndrome, and keeps the word that fits best.
 */
public final class ChaseDecoder {
  /**
   * A decoded word. A word's cost is the sum of the soft values that disagree with it.
   *
   * @param margin how much more any other code word costs, at least
   */
  public record DecodedWord(int word, double cost, double margin) {}

  private static final int UNCORRECTABLE = -1;

  private final int[] columns;
  private final int[] errorsBySyndrome;
  private final int distance;
  private final int flips;

  /**
   * A decoder for the code whose words have a zero {@code syndrome}.
   *
   * @param distance the least number of bits in which two code words differ
   * @param flips how many of the least sure bits are tried both ways
   */
  public ChaseDecoder(int length, int distance, int flips, IntUnaryOperator syndrome) {
    this.distance = distance;
    this.flips = flips;
    columns = new int[length];
    int all = 0;
    for (int bit = 0; bit < length; bit++) {
      columns[bit] = syndrome.applyAsInt(1 << bit);
      all |= columns[bit];
    }
    errorsBySyndrome = new int[all + 1];
    Arrays.fill(errorsBySyndrome, UNCORRECTABLE);
    tabulate(0, 0, 0, corrects());
  }

  /** For a code whose words are made by {@link CyclicCode#word}. */
  public static ChaseDecoder of(CyclicCode code, int distance, int flips) {
    return new ChaseDecoder(
        code.length(),
        distance,
        flips,
        word -> word >>> code.dataBits() ^ code.check(word & (1 << code.dataBits()) - 1));
  }

  /** The signs of {@code soft} as a word; {@code soft[i]} is positive where bit i seems set. */
  public static int hard(float[] soft) {
    int word = 0;
    for (int bit = 0; bit < soft.length; bit++) {
      word |= (~Float.floatToRawIntBits(soft[bit]) >>> 31) << bit;
    }
    return word;
  }

  /** The sum of the soft values at the bits set in {@code errors}. */
  public static double cost(float[] soft, int errors) {
    double cost = 0;
    for (int rest = errors; rest != 0; rest &= rest - 1) {
      cost += Math.abs(soft[Integer.numberOfTrailingZeros(rest)]);
    }
    return cost;
  }

  /** A margin of {@code enough} ends the search early. */
  public DecodedWord decode(float[] soft, double enough) {
    int hard = hard(soft);
    int syndrome = 0;
    float weakest = Float.MAX_VALUE;
    for (int bit = 0; bit < soft.length; bit++) {
      syndrome ^= columns[bit] & -(hard >>> bit & 1);
      weakest = Math.min(weakest, Math.abs(soft[bit]));
    }
    return syndrome == 0 && weakest * distance >= enough
        ? new DecodedWord(hard, 0, weakest * distance)
        : search(soft, hard, syndrome);
  }

  private DecodedWord search(float[] soft, int hard, int hardSyndrome) {
    int[] order = weakestFirst(soft);
    int best = 0;
    double least = Double.MAX_VALUE;
    double second = Double.MAX_VALUE;
    int flipped = 0;
    int syndrome = hardSyndrome;
    for (int trial = 1; trial <= 1 << flips; trial++) {
      int errors = errorsBySyndrome[syndrome] ^ flipped;
      if (errorsBySyndrome[syndrome] != UNCORRECTABLE
          && (errors != best || least == Double.MAX_VALUE)) {
        double cost = cost(soft, errors);
        second = Math.min(second, Math.max(cost, least));
        if (cost < least) {
          least = cost;
          best = errors;
        }
      }
      // In Gray code order, each trial differs from the last in one bit.
      int bit = order[Integer.numberOfTrailingZeros(trial)];
      flipped ^= 1 << bit;
      syndrome ^= columns[bit];
    }
    if (least == Double.MAX_VALUE) {
      return new DecodedWord(hard, cost(soft, -1 >>> Integer.SIZE - soft.length) / 2, 0);
    }
    return new DecodedWord(
        hard ^ best, least, Math.max(0, Math.min(second, untriedCost(soft, order, best)) - least));
  }

  /**
   * A lower bound on the cost of any word that no trial found. Such a word is wrong in more
   * reliable bits than can be corrected, and is far from the best.
   */
  private double untriedCost(float[] soft, int[] order, int bestErrors) {
    double cost = 0;
    int differences = Integer.bitCount(bestErrors);
    for (int i = flips; i <= flips + corrects(); i++) {
      cost += Math.abs(soft[order[i]]);
      differences++;
    }
    for (int i = 0; i < flips && differences < distance; i++) {
      if ((bestErrors >>> order[i] & 1) == 0) {
        cost += Math.abs(soft[order[i]]);
        differences++;
      }
    }
    return cost;
  }

  private static int[] weakestFirst(float[] soft) {
    // The bits of a positive float sort as it does, and its lowest five can carry the position.
    var keys = new int[soft.length];
    for (int bit = 0; bit < soft.length; bit++) {
      keys[bit] = Float.floatToRawIntBits(Math.abs(soft[bit])) & ~31 | bit;
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      keys[i] &= 31;
    }
    return keys;
  }

  private int corrects() {
    return (distance - 1) / 2;
  }

  private void tabulate(int errors, int syndrome, int firstBit, int more) {
    errorsBySyndrome[syndrome] = errors;
    for (int bit = firstBit; more > 0 && bit < columns.length; bit++) {
      tabulate(errors | 1 << bit, syndrome ^ columns[bit], bit + 1, more - 1);
    }
  }
}
