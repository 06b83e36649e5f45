package org.tonebench.signal.golay;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tonebench.signal.edac.ChaseDecoder;
import org.tonebench.signal.edac.CyclicCode;
import org.tonebench.signal.nrz.BitAgreement;
import org.tonebench.signal.nrz.LevelWriter;

/** Decodes a block's 121 soft values as each possible kind of content, and takes the best fit. */
final class GolayBlockDecoder {
  private static final ChaseDecoder WORDS = ChaseDecoder.of(CyclicCode.GOLAY, 7, 6);
  private static final ChaseDecoder ROWS = ChaseDecoder.of(DataBlock.BCH, 5, 4);
  private static final int WORD_BITS = CyclicCode.GOLAY.length();
  private static final int[] FIRST_WORDS =
      IntStream.concat(
              AddressWords.FIRST_WORDS.stream().mapToInt(Integer::intValue),
              IntStream.of(AddressWords.START, AddressWords.ACTIVATION))
          .flatMap(value -> IntStream.of(value, value ^ AddressWords.ALL_ONES))
          .map(CyclicCode.GOLAY::word)
          .toArray();
  private static final double LEAST_CORRELATION = 0.7;

  /** Any bits are close to some data block, so one with a wrong checksum must fit far better. */
  private static final double BAD_CHECKSUM_CORRELATION = 0.85;

  /** Distortion turns one word into another, so an address must then fit with no correction. */
  private static final double LEAST_DISTORTED_CORRELATION = 0.88;

  private static final double SURE_ODDS = 5;
  private static final double LEAST_NOISE = 0.02;

  private final float[] slots;
  private final double noise;
  private final boolean distorted;

  GolayBlockDecoder(float[] slots, double noise, boolean distorted) {
    this.distorted = distorted;
    this.slots = slots;
    this.noise = Math.max(LEAST_NOISE, noise);
  }

  /**
   * {@code dataDue} if the last block announced another; {@code dataMay} if an address came before.
   */
  GolayBlockContent decode(boolean dataDue, boolean dataMay) {
    float[] firstBits = wordAt(GolayElements.COMMA);
    float[] secondBits = wordAt(GolayElements.COMMA + GolayElements.WORD + 1);
    int first = bestFirstWord(firstBits);
    ChaseDecoder.DecodedWord second = WORDS.decode(secondBits, noise * SURE_ODDS);
    var pair =
        new GolayBlockContent.AddressPair(
            first & AddressWords.ALL_ONES, second.word() & AddressWords.ALL_ONES);
    BitAgreement pairFit = fit(out -> GolayElements.pair(out, pair.first(), pair.second()));
    BitAgreement commaFit = fit(out -> out.reversals(alternation() > 0, GolayElements.BLOCK));
    if (dataDue || dataMay) {
      int[] rows = rows();
      DataBlock block = DataBlock.of(rows);
      boolean checksumValid = Arrays.equals(rows, block.rows());
      BitAgreement fit = fit(out -> GolayElements.rows(out, rows));
      if (fit.isSignal(
              checksumValid || dataDue ? LEAST_CORRELATION + 0.03 : BAD_CHECKSUM_CORRELATION)
          && (dataDue || fit.strength() > Math.max(pairFit.strength(), commaFit.strength()))) {
        return new GolayBlockContent.MessageData(block, checksumValid);
      }
    }
    BitAgreement firstFit =
        BitAgreement.of(
            firstBits, ChaseDecoder.cost(firstBits, ChaseDecoder.hard(firstBits) ^ first));
    if (pairFit.isSignal(LEAST_CORRELATION) && firstFit.isSignal(LEAST_CORRELATION)) {
      // A bit of a word is the mean of two slots, and has half their noise.
      double odds =
          2
              * second.margin()
              / Math.max(noise / 2, BitAgreement.of(secondBits, second.cost()).noise());
      boolean fits =
          !distorted || second.cost() == 0 && pairFit.correlation() >= LEAST_DISTORTED_CORRELATION;
      return odds >= SURE_ODDS && fits ? pair : new GolayBlockContent.FillerBlock();
    }
    return commaFit.isSignal(LEAST_CORRELATION)
        ? new GolayBlockContent.FillerBlock()
        : new GolayBlockContent.EmptyBlock();
  }

  private float[] wordAt(int slot) {
    var bits = new float[WORD_BITS];
    for (int bit = 0; bit < WORD_BITS; bit++) {
      bits[bit] = (slots[slot + 2 * bit] + slots[slot + 2 * bit + 1]) / 2;
    }
    return bits;
  }

  private static int bestFirstWord(float[] bits) {
    int hard = ChaseDecoder.hard(bits);
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int word : FIRST_WORDS) {
      double cost = ChaseDecoder.cost(bits, hard ^ word);
      if (cost < least) {
        least = cost;
        best = word;
      }
    }
    return best;
  }

  private int[] rows() {
    var rows = new int[DataBlock.ROWS];
    var bits = new float[DataBlock.BCH.length()];
    for (int row = 0; row < rows.length; row++) {
      for (int bit = 0; bit < bits.length; bit++) {
        bits[bit] = slots[1 + bit * rows.length + row];
      }
      rows[row] = ROWS.decode(bits, 0).word() & DataBlock.ROW_MASK;
    }
    return rows;
  }

  private double alternation() {
    double sum = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      sum += slot % 2 == 0 ? slots[slot] : -slots[slot];
    }
    return sum;
  }

  private BitAgreement fit(Consumer<LevelWriter> guess) {
    var levels = new LevelWriter();
    guess.accept(levels);
    double cost = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      cost += levels.level(slot) == slots[slot] > 0 ? 0 : Math.abs(slots[slot]);
    }
    return BitAgreement.of(slots, cost);
  }
}
