package org.tonebench.base.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Lists and counts in plain English. */
public final class EnglishText {
  private static final int MOST_LISTED = 8;

  private EnglishText() {}

  /** "A, B and C"; a long list ends "and 12 more". */
  public static String and(Collection<String> items) {
    if (items.size() <= MOST_LISTED) {
      return joined(List.copyOf(items), " and ");
    }
    return String.join(", ", items.stream().limit(MOST_LISTED - 1L).toList())
        + " and "
        + (items.size() - MOST_LISTED + 1)
        + " more";
  }

  /** "A, B or C", in full. */
  public static String or(Collection<String> items) {
    return joined(List.copyOf(items), " or ");
  }

  /** "A, B or C"; a long list ends "or one of 12 more". */
  public static String anyOf(List<String> items) {
    return items.size() <= MOST_LISTED / 2
        ? or(items)
        : String.join(", ", items.subList(0, MOST_LISTED / 2 - 1))
            + " or one of "
            + (items.size() - MOST_LISTED / 2 + 1)
            + " more";
  }

  /** "1 pager", "3 pagers". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "a pager", "an encoder". */
  public static String withArticle(String noun) {
    return (noun.matches("[aeioAEIO].*") ? "an " : "a ") + noun;
  }

  /** A name from the model as words: "tone group" for {@code ToneGroup}. */
  public static String spaced(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  private static String joined(List<String> items, String last) {
    int end = items.size() - 1;
    return end < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, end)) + last + items.get(end);
  }
}
