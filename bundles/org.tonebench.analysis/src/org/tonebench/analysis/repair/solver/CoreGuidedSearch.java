package org.tonebench.analysis.repair.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Weighted MaxSAT by the MaxRes method: gives up wished-for literals of the least total weight.
 * Each set of wishes that clash raises a lower bound, so a search that is stopped still has one.
 * Sat4j's own optimiser works down from above, and has none.
 */
final class CoreGuidedSearch {
  /** Making a larger clash minimal takes longer than it saves. */
  private static final int LARGEST_MINIMISED = 30;

  private final SatFormula formula;
  private final SearchBudget budget;
  private final Map<Integer, Long> wishes = new LinkedHashMap<>();

  /** Wishes that replace those of a clash. They wait until no other clash is left. */
  private final Map<Integer, Long> waiting = new LinkedHashMap<>();

  private long bound;

  CoreGuidedSearch(SatFormula formula, SearchBudget budget) {
    this.formula = formula;
    this.budget = budget;
  }

  void wish(int literal, long weight) {
    if (weight > 0) {
      wishes.merge(literal, weight, Long::sum);
    }
  }

  /** Counts at once what is lost among wishes of which the formula allows only one. */
  void allowsOneOf(List<Integer> literals) {
    List<Integer> open = literals.stream().filter(wishes::containsKey).toList();
    while (open.size() > 1) {
      long weight = take(open);
      bound += weight * (open.size() - 1);
      int any = formula.newVariable();
      List<Integer> clause = new ArrayList<>(open);
      clause.add(-any);
      formula.require(clause);
      wish(any, weight);
      open = open.stream().filter(wishes::containsKey).toList();
    }
  }

  /** The weight that is known to be lost. */
  long bound() {
    return bound;
  }

  /**
   * Searches a formula that can be satisfied. If it ends in time, the formula is left with only its
   * best solutions.
   *
   * @param solution is run whenever the formula holds a solution
   * @return whether it ended in time
   */
  boolean run(Runnable solution) {
    while (!budget.isSpent()) {
      List<Integer> assumed = new ArrayList<>(wishes.keySet());
      assumed.sort((one, other) -> Long.compare(weightOf(other), weightOf(one)));
      SatFormula.SatAnswer answer = formula.solve(assumed);
      if (answer == SatFormula.SatAnswer.IMPOSSIBLE) {
        List<Integer> clash = formula.clashAmong(assumed);
        replace(clash.size() > LARGEST_MINIMISED ? clash : formula.smallest(clash));
      } else if (answer == SatFormula.SatAnswer.SATISFIED) {
        solution.run();
        if (waiting.isEmpty()) {
          assumed.forEach(literal -> formula.require(List.of(literal)));
          return true;
        }
        waiting.forEach(this::wish);
        waiting.clear();
      }
    }
    return false;
  }

  /** One wish of a clash is lost. Each new wish is lost only where a further one of them is. */
  private void replace(List<Integer> clash) {
    long weight = take(clash);
    bound += weight;
    formula.require(clash.stream().map(literal -> -literal).toList());
    int allBefore = clash.get(0);
    for (int literal : clash.subList(1, clash.size())) {
      int wish = formula.newVariable();
      formula.require(List.of(-wish, literal, allBefore));
      waiting.put(wish, weight);
      int allSoFar = formula.newVariable();
      formula.require(List.of(-allSoFar, allBefore));
      formula.require(List.of(-allSoFar, literal));
      allBefore = allSoFar;
    }
  }

  /** Takes the least weight among some wishes from each of them. */
  private long take(List<Integer> literals) {
    long least = literals.stream().mapToLong(this::weightOf).min().orElseThrow();
    for (int literal : literals) {
      if (wishes.merge(literal, -least, Long::sum) == 0) {
        wishes.remove(literal);
      }
    }
    return least;
  }

  private long weightOf(int literal) {
    return wishes.getOrDefault(literal, 0L);
  }
}
