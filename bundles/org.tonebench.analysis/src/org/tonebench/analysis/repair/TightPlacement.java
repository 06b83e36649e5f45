package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tonebench.analysis.repair.solver.MoveRule;
import org.tonebench.analysis.repair.solver.SatFormula;
import org.tonebench.analysis.repair.solver.SearchBudget;

/**
 * Places codes for which there is little room, by trying all their new codes together. Where they
 * do not fit, it says which other codes would have to make room.
 */
final class TightPlacement {
  private final CodeRoom room;
  private final RuledOutCodes ruledOut;
  private final boolean warnings;
  private final SearchBudget budget;
  private final Set<Integer> moved;
  private final Map<Integer, List<NewCode>> free = new LinkedHashMap<>();

  /** For each code, present codes that keep it from its other new codes so long as they stay. */
  private final Map<Integer, Set<Integer>> blockers = new HashMap<>();

  private boolean certain = true;

  /** How an attempt ended. */
  sealed interface TightOutcome {}

  /** New codes that go together. */
  record FittingCodes(List<NewCode> codes) implements TightOutcome {}

  /** The codes do not fit, which teaches a rule. */
  record NoRoom(MoveRule.OneMoves rule, boolean certain) implements TightOutcome {}

  /** The time ran out. */
  record UndecidedRoom() implements TightOutcome {}

  TightPlacement(
      CodeRoom room,
      RuledOutCodes ruledOut,
      Set<Integer> moved,
      boolean warnings,
      SearchBudget budget) {
    this.room = room;
    this.ruledOut = ruledOut;
    this.moved = moved;
    this.warnings = warnings;
    this.budget = budget;
  }

  /** Takes in one more code, and places all that it has. */
  TightOutcome with(int code) {
    takeIn(code);
    List<Integer> crowded =
        free.getOrDefault(code, List.of()).isEmpty() ? List.of(code) : room.tooMany(free);
    if (!crowded.isEmpty()) {
      return noRoom(crowded);
    }
    var formula = new SatFormula(budget);
    List<NewCode> all = new ArrayList<>();
    Map<List<Object>, Integer> variables = new HashMap<>();
    for (List<NewCode> choices : free.values()) {
      List<Integer> any = new ArrayList<>();
      for (NewCode choice : choices) {
        any.add(formula.newVariable());
        all.add(choice);
        variables.put(List.of(choice.replaces(), choice.text()), all.size());
      }
      formula.require(any);
    }
    forbidClashes(formula, all);
    all.forEach(choice -> forbidFailed(formula, choice, variables));
    return switch (formula.solve(List.of())) {
      case SATISFIED -> new FittingCodes(chosen(formula, all));
      case IMPOSSIBLE -> noRoom(free.keySet());
      case OUT_OF_TIME -> new UndecidedRoom();
    };
  }

  private void takeIn(int code) {
    List<NewCode> open = new ArrayList<>();
    Set<Integer> inTheWay = new TreeSet<>();
    certain &= room.isComplete(code);
    for (CodeRoom.CodeAndBlockers choice : room.choicesOf(code)) {
      Optional<Integer> blocker =
          choice.blockers().keySet().stream()
              .filter(other -> !moved.contains(other))
              .min(
                  Comparator.comparing((Integer other) -> choice.blockers().get(other))
                      .thenComparing(other -> !inTheWay.contains(other)));
      if (blocker.isEmpty()) {
        open.add(choice.code());
      } else {
        inTheWay.add(blocker.get());
        // Another timing of an encoder might have left this code free.
        certain &= !choice.blockers().getOrDefault(blocker.get(), false);
      }
    }
    open.sort(Comparator.comparing(choice -> !choice.reached()));
    free.put(code, open);
    blockers.put(code, inTheWay);
  }

  /** The variable of each new code is its place in the list, from 1. */
  private void forbidClashes(SatFormula formula, List<NewCode> all) {
    List<AirIndex<Integer>> earlier =
        all.get(0).onAir().stream().map(view -> new AirIndex<Integer>()).toList();
    for (int at = 0; at < all.size(); at++) {
      NewCode choice = all.get(at);
      int variable = at + 1;
      budget.stopIfCancelled();
      CodePlacement.clashes(
              earlier,
              choice,
              warnings,
              other -> all.get(other - 1).replaces() != choice.replaces())
          .forEach(
              (other, altered) -> {
                formula.require(List.of(-variable, -other));
                certain &= !altered;
              });
      for (int view = 0; view < earlier.size(); view++) {
        earlier.get(view).add(variable, choice.onAir().get(view));
      }
    }
  }

  private void forbidFailed(
      SatFormula formula, NewCode choice, Map<List<Object>, Integer> variables) {
    for (RuledOutCodes.FailedChoice failed : ruledOut.holding(choice, moved)) {
      List<Integer> notAll =
          failed.texts().entrySet().stream()
              .map(part -> -variables.getOrDefault(List.of(part.getKey(), part.getValue()), 0))
              .toList();
      if (!notAll.contains(0)) {
        formula.require(notAll);
        blockers
            .computeIfAbsent(choice.replaces(), key -> new TreeSet<>())
            .addAll(failed.staying());
        certain &= failed.certain();
      }
    }
  }

  private static List<NewCode> chosen(SatFormula formula, List<NewCode> all) {
    Map<Integer, NewCode> first = new LinkedHashMap<>();
    IntStream.range(0, all.size())
        .filter(at -> formula.holds(at + 1))
        .forEach(at -> first.putIfAbsent(all.get(at).replaces(), all.get(at)));
    return List.copyOf(first.values());
  }

  private NoRoom noRoom(Collection<Integer> codes) {
    Set<Integer> inTheWay = new TreeSet<>();
    codes.forEach(code -> inTheWay.addAll(blockers.getOrDefault(code, Set.of())));
    return new NoRoom(
        new MoveRule.OneMoves(codes.stream().sorted().toList(), List.copyOf(inTheWay)), certain);
  }
}
