package org.tonebench.tests.docs;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of a page.
 *
 * @param name what follows the language on the fence: a file name, or {@code fails}
 */
record Listing(String language, String name, String text, long line) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*) *(\\S*)\n(.*?)^```$");

  static List<Listing> in(String page) {
    return FENCED
        .matcher(page)
        .results()
        .map(
            block ->
                new Listing(
                    block.group(1),
                    block.group(2),
                    block.group(3),
                    page.substring(0, block.start()).lines().count() + 1))
        .toList();
  }
}
