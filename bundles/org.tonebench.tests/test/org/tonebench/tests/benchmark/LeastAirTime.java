package org.tonebench.tests.benchmark;

import java.util.stream.IntStream;

/**
 * A time that no order of some POCSAG pages can beat, from the standard's figures alone: one
 * preamble of 576 bits, and batches of a sync word and 16 others, each of 32 bits.
 */
public final class LeastAirTime {
  private static final int WORDS = 16;

  /**
   * For each run of words in a batch, by its first word and its length: the words that must go
   * there.
   */
  private final int[][] demand = new int[WORDS][WORDS + 1];

  /** A page begins on either word of its pager's frame, and takes 7 bits a letter, 20 to a word. */
  public void add(int ric, String message) {
    int words = 1 + (7 * message.length() + 19) / 20;
    for (int first = 0; first < WORDS; first++) {
      for (int length = 1; length <= WORDS; length++) {
        int start = 2 * (ric % 8);
        demand[first][length] +=
            Math.min(within(start, words, first, length), within(start + 1, words, first, length));
      }
    }
  }

  /** The run of words that is most in demand sets the number of batches. */
  public double seconds(int baud) {
    double batches = 0;
    for (int first = 0; first < WORDS; first++) {
      for (int length = 1; length <= WORDS; length++) {
        batches = Math.max(batches, (double) demand[first][length] / length);
      }
    }
    return secondsOf(batches, baud);
  }

  /** The same if frames did not matter, so that no idle word were ever needed. */
  public double secondsWithNoIdleWord(int baud) {
    return secondsOf((double) demand[0][WORDS] / WORDS, baud);
  }

  private static double secondsOf(double batches, int baud) {
    return (576 + Math.ceil(batches) * (WORDS + 1) * 32) / baud;
  }

  private static int within(int start, int words, int first, int length) {
    return (int)
        IntStream.range(start, start + words)
            .filter(word -> Math.floorMod(word - first, WORDS) < length)
            .count();
  }
}
