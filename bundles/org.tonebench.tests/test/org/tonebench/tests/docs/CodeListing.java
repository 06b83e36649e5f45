package org.tonebench.tests.docs;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of a page.
 *
 * @param name the file name that follows the language on the fence, if any
 * @param fails whether the fence ends on the word {@code fails}
 */
record CodeListing(String language, String name, boolean fails, String text, long line) {
  private static final Pattern FENCED =
      Pattern.compile("(?ms)^```(\\w*) *(\\S*?) *(fails)?\n(.*?)^```$");

  static List<CodeListing> in(String page) {
    return FENCED
        .matcher(page)
        .results()
        .map(
            block ->
                new CodeListing(
                    block.group(1),
                    block.group(2),
                    block.group(3) != null,
                    block.group(4),
                    page.substring(0, block.start()).lines().count() + 1))
        .toList();
  }
}
