package org.tonebench.exchange.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;

/** Says once, with a count, what would be said of many rows. */
final class RepeatedNotes {
  /** Up to so many notes of one kind are told in full where their words differ. */
  private static final int MOST_IN_FULL = 5;

  private RepeatedNotes() {}

  /** {@code kindOf} is equal for notes that say the same of different names or cells. */
  static List<ExchangeNote> folded(
      List<ExchangeNote> notes, Function<ExchangeNote, String> kindOf) {
    Map<String, Long> kinds =
        notes.stream().distinct().collect(Collectors.groupingBy(kindOf, Collectors.counting()));
    Map<String, List<ExchangeNote>> alike = new LinkedHashMap<>();
    for (ExchangeNote note : new LinkedHashSet<>(notes)) {
      String kind = kindOf.apply(note);
      alike
          .computeIfAbsent(
              note.severity()
                  + (kinds.getOrDefault(kind, 0L) > MOST_IN_FULL ? kind : note.message()),
              none -> new ArrayList<>())
          .add(note);
    }
    return alike.values().stream().map(RepeatedNotes::once).toList();
  }

  private static ExchangeNote once(List<ExchangeNote> notes) {
    ExchangeNote first = notes.get(0);
    if (notes.size() == 1) {
      return first;
    }
    boolean same = notes.stream().allMatch(note -> note.message().equals(first.message()));
    List<String> others =
        notes.stream()
            .skip(1)
            .map(ExchangeNote::place)
            .filter(place -> !place.isEmpty())
            .distinct()
            .toList();
    return new ExchangeNote(
        first.severity(),
        first.place(),
        first.message()
            + " ("
            + notes.size()
            + (same ? " times" : " of this kind")
            + (others.isEmpty() ? "" : ": also " + EnglishText.and(others))
            + ")",
        notes.stream().map(ExchangeNote::place).toList());
  }
}
