package org.tonebench.base.text;

import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class SpellingHints {
  private SpellingHints() {}

  /** The known word with the smallest edit distance, if any is close enough to be meant. */
  public static Optional<String> nearest(String word, Iterable<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    int least = Math.max(1, (typed.length() + 1) / 3) + 1;
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int editDistance = editDistance(typed, candidate.toLowerCase(Locale.ROOT));
        if (editDistance < least) {
          least = editDistance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** "; did you mean X?", or nothing. */
  public static String hint(String word, Iterable<String> known) {
    return nearest(word, known).map(near -> "; did you mean " + near + "?").orElse("");
  }

  /** Edit distance, in which swapping two letters counts as one edit. */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
