package org.tonebench.analysis.margin;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;

/** Who should alert and does not, and who alerts and should not. */
public record PagingHarm(List<String> slept, List<String> woke) {
  public boolean isNone() {
    return slept.isEmpty() && woke.isEmpty();
  }

  /** "Engine sleeps, Medic wakes". */
  public String text() {
    return isNone()
        ? "no harm"
        : Stream.concat(clause(slept, " sleep"), clause(woke, " wake"))
            .collect(Collectors.joining(", "));
  }

  private static Stream<String> clause(List<String> names, String verb) {
    if (names.isEmpty()) {
      return Stream.of();
    }
    return Stream.of(
        (names.size() > 2
                ? names.get(0) + " and " + (names.size() - 1) + " more"
                : EnglishText.and(names))
            + verb
            + (names.size() == 1 ? "s" : ""));
  }
}
