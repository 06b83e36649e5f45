package org.tonebench.analysis.repair.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Solves rules that hang together. It touches the fewest pagers, then changes the fewest codes,
 * then keeps the codes with the lowest numbers.
 */
final class ClusterSolver {
  private final List<MoveRule> rules;
  private final MoveCosts costs;
  private final SearchBudget budget;
  private final SatFormula formula;

  /** For each code, the variable that is true where it stays. */
  private final Map<Integer, Integer> stays = new TreeMap<>();

  private final Map<Integer, List<MoveRule>> rulesOf = new HashMap<>();
  private Set<Integer> best = Set.of();

  ClusterSolver(List<MoveRule> rules, MoveCosts costs, SearchBudget budget) {
    this.rules = rules;
    this.costs = costs;
    this.budget = budget;
    formula = new SatFormula(budget);
    for (MoveRule rule : rules) {
      rule.codes()
          .forEach(code -> rulesOf.computeIfAbsent(code, key -> new ArrayList<>()).add(rule));
      if (rule instanceof MoveRule.OneMoves one) {
        formula.require(
            Stream.concat(
                    one.given().stream().map(this::stay),
                    one.choices().stream().map(code -> -stay(code)))
                .toList());
      } else {
        formula.allowOneOf(rule.codes().stream().map(this::stay).toList());
      }
    }
  }

  MoveChoice solve() {
    List<Integer> locks = stays.keySet().stream().filter(costs::isLocked).map(this::stay).toList();
    SatFormula.SatAnswer answer = formula.solve(locks);
    if (answer != SatFormula.SatAnswer.SATISFIED) {
      boolean decided = answer == SatFormula.SatAnswer.IMPOSSIBLE;
      return new MoveChoice(Set.of(), 0, decided ? deadlocks(locks) : List.of(), decided);
    }
    best = pruned(movedInSolution());
    Set<Integer> all = new HashSet<>(openCodes());
    if (rules.stream().allMatch(rule -> rule.isMet(all::contains))) {
      keepIfCheaper(all);
    }
    locks.forEach(lock -> formula.require(List.of(lock)));
    CoreGuidedSearch byPagers = searchByPagers();
    if (byPagers.run(() -> keepIfCheaper(movedInSolution()))) {
      var byCodes = new CoreGuidedSearch(formula, budget);
      openCodes().forEach(code -> byCodes.wish(stay(code), 1));
      addExclusions(byCodes, this::stay);
      if (byCodes.run(() -> best = movedInSolution())) {
        keepLowestNumbers();
      }
    }
    return new MoveChoice(pruned(best), byPagers.bound(), List.of(), true);
  }

  /** Pagers that hold the same codes are touched together, so they share one wish. */
  private CoreGuidedSearch searchByPagers() {
    Map<Integer, List<Integer>> held = new LinkedHashMap<>();
    for (int code : openCodes()) {
      costs
          .holders(code)
          .forEach(holder -> held.computeIfAbsent(holder, key -> new ArrayList<>()).add(code));
    }
    Map<List<Integer>, Long> counts = new LinkedHashMap<>();
    held.forEach((holder, codes) -> counts.merge(codes, costs.count(holder), Long::sum));
    var search = new CoreGuidedSearch(formula, budget);
    Map<Integer, Integer> wishOfCode = new HashMap<>();
    counts.forEach(
        (codes, count) -> {
          int untouched = formula.newVariable();
          for (int code : codes) {
            formula.require(List.of(-untouched, stay(code)));
            wishOfCode.putIfAbsent(code, untouched);
          }
          search.wish(untouched, count);
        });
    addExclusions(search, code -> wishOfCode.getOrDefault(code, 0));
    return search;
  }

  private void addExclusions(CoreGuidedSearch search, IntUnaryOperator wishOfCode) {
    for (MoveRule rule : rules) {
      if (rule instanceof MoveRule.OneStays) {
        search.allowsOneOf(rule.codes().stream().map(wishOfCode::applyAsInt).toList());
      }
    }
  }

  private void keepLowestNumbers() {
    for (int code : openCodes()) {
      if (budget.isSpent()) {
        return;
      }
      if (best.contains(code)
          && formula.solve(List.of(stay(code))) == SatFormula.SatAnswer.SATISFIED) {
        best = movedInSolution();
      }
      formula.require(List.of(best.contains(code) ? -stay(code) : stay(code)));
    }
  }

  private void keepIfCheaper(Set<Integer> moved) {
    Set<Integer> fewer = pruned(moved);
    if (costs.of(fewer) < costs.of(best)) {
      best = fewer;
    }
  }

  /** Lets each code stay that need not change, first those that cost most for what they mend. */
  private Set<Integer> pruned(Set<Integer> moved) {
    Map<Integer, Double> prices = new HashMap<>();
    moved.forEach(code -> prices.put(code, costs.of(List.of(code)) / (1.0 + of(code).size())));
    Set<Integer> fewer = new HashSet<>(moved);
    for (int code :
        moved.stream()
            .sorted()
            .sorted(Comparator.comparingDouble(code -> -prices.getOrDefault(code, 0.0)))
            .toList()) {
      fewer.remove(code);
      if (!of(code).stream().allMatch(rule -> rule.isMet(fewer::contains))) {
        fewer.add(code);
      }
    }
    return fewer;
  }

  /** Sets of locks that clash, with no lock in two of them. */
  private List<List<Integer>> deadlocks(List<Integer> locks) {
    List<List<Integer>> found = new ArrayList<>();
    List<Integer> left = new ArrayList<>(locks);
    while (formula.solve(left) == SatFormula.SatAnswer.IMPOSSIBLE) {
      List<Integer> named = formula.clashAmong(left);
      if (formula.solve(List.of()) == SatFormula.SatAnswer.IMPOSSIBLE) {
        return List.of(List.of());
      }
      Set<Integer> clash = new HashSet<>(formula.smallest(named));
      found.add(stays.keySet().stream().filter(code -> clash.contains(stay(code))).toList());
      if (!left.removeAll(clash)) {
        break;
      }
    }
    return found;
  }

  private Set<Integer> movedInSolution() {
    Set<Integer> moved = new HashSet<>(stays.keySet());
    moved.removeIf(code -> formula.holds(stay(code)));
    return moved;
  }

  private List<Integer> openCodes() {
    return stays.keySet().stream().filter(code -> !costs.isLocked(code)).toList();
  }

  private List<MoveRule> of(int code) {
    return rulesOf.getOrDefault(code, List.of());
  }

  private int stay(int code) {
    return stays.computeIfAbsent(code, key -> formula.newVariable());
  }
}
