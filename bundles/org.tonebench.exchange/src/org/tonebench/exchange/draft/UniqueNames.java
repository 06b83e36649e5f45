package org.tonebench.exchange.draft;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names, no two alike. */
public final class UniqueNames {
  private static final int LONGEST_MADE = 40;

  private final Set<String> reserved;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();

  /** No name that is made will be one of those that the file gives. */
  public UniqueNames(Collection<String> given) {
    reserved = new HashSet<>(given);
  }

  /**
   * The name that was given; or else one from the label, as HillRoadFire; or else a numbered {@code
   * stem}.
   */
  public String claim(String given, String label, String stem) {
    if (!given.isEmpty() && taken.add(given)) {
      return given;
    }
    String base = given.isEmpty() ? joined(label, stem) : given;
    String name;
    do {
      int copy = copies.merge(base, 1, Integer::sum);
      name = base.equals(stem) ? base + copy : copy == 1 ? base : base + "-" + copy;
    } while (reserved.contains(name) || !taken.add(name));
    return name;
  }

  /** A name for a pager, group or stack. */
  public String claim(ImportedEntry entry) {
    String word = entry.kind().word();
    return claim(
        entry.name(),
        entry.label(),
        word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
  }

  private static String joined(String label, String stem) {
    var name = new StringBuilder();
    for (String word :
        Normalizer.normalize(label, Normalizer.Form.NFC)
            .replaceAll("['’]", "")
            .split("[^\\p{L}\\p{M}\\p{Nd}]+")) {
      if (!word.isEmpty() && name.length() + word.length() <= LONGEST_MADE) {
        // Station 1-2 must not read as Station 12.
        boolean twoNumbers =
            !name.isEmpty()
                && Character.isDigit(name.charAt(name.length() - 1))
                && Character.isDigit(word.charAt(0));
        name.append(twoNumbers ? "_" : "")
            .appendCodePoint(Character.toUpperCase(word.codePointAt(0)))
            .append(word, word.offsetByCodePoints(0, 1), word.length());
      }
    }
    return name.isEmpty() || Character.isDigit(name.charAt(0)) ? stem + name : name.toString();
  }
}
