package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Choices of new codes that were tried, and that the checks found fault with. */
final class RuledOutCodes {
  private final Map<List<Object>, List<FailedChoice>> byNewCode = new HashMap<>();

  /**
   * New codes that must not all be chosen while some present ones stay.
   *
   * @param texts the new address of each code, by the code's index
   * @param certain as for a {@link PlanFault}
   */
  record FailedChoice(Map<Integer, String> texts, List<Integer> staying, boolean certain) {}

  void add(FailedChoice choice) {
    choice
        .texts()
        .forEach(
            (code, text) ->
                byNewCode
                    .computeIfAbsent(List.of(code, text), key -> new ArrayList<>())
                    .add(choice));
  }

  /** Those that hold a new code, and whose present codes all stay. */
  List<FailedChoice> holding(NewCode code, Set<Integer> moved) {
    return byNewCode.getOrDefault(List.of(code.replaces(), code.text()), List.of()).stream()
        .filter(choice -> choice.staying().stream().noneMatch(moved::contains))
        .toList();
  }

  /** Whether a new code would complete one of them. */
  boolean forbids(NewCode code, Set<Integer> moved, Map<Integer, NewCode> chosen) {
    return holding(code, moved).stream()
        .anyMatch(
            choice ->
                choice.texts().entrySet().stream()
                    .allMatch(
                        part -> {
                          NewCode other =
                              part.getKey() == code.replaces() ? code : chosen.get(part.getKey());
                          return other != null && other.text().equals(part.getValue());
                        }));
  }
}
