package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tonebench.analysis.assign.RecodingCosts;
import org.tonebench.analysis.repair.RepairPlan.RepairObstacle;
import org.tonebench.analysis.repair.solver.FewestPagers;
import org.tonebench.analysis.repair.solver.MoveChoice;
import org.tonebench.analysis.repair.solver.MoveRule;
import org.tonebench.analysis.repair.solver.SearchBudget;
import org.tonebench.base.text.EnglishText;

/**
 * What a search has learned about the codes that must change. Only the rules that are certain count
 * towards its bound, or prove that there is no repair.
 */
final class LearnedRules {
  private final HeldCodes codes;
  private final CodeCosts costs;
  private final FewestPagers solver;
  private final Map<MoveRule, Supplier<String>> reasons = new LinkedHashMap<>();
  private final Set<MoveRule> certain = new LinkedHashSet<>();

  LearnedRules(HeldCodes codes, CodeCosts costs, SearchBudget budget) {
    this.codes = codes;
    this.costs = costs;
    solver = new FewestPagers(costs, budget);
  }

  void add(PlanFault fault) {
    add(
        fault.allButOne()
            ? new MoveRule.OneStays(fault.codes())
            : MoveRule.OneMoves.of(fault.codes()),
        fault.certain(),
        fault.message());
  }

  void add(TightPlacement.NoRoom noRoom) {
    add(noRoom.rule(), noRoom.certain(), () -> noRoomText(noRoom.rule()));
  }

  MoveChoice choice() {
    return solver.choose(reasons.keySet());
  }

  long bound() {
    return solver.choose(certain).bound();
  }

  /** The codes that some rule speaks of. */
  Set<Integer> codesConcerned() {
    Set<Integer> concerned = new LinkedHashSet<>();
    reasons.keySet().forEach(rule -> concerned.addAll(rule.codes()));
    return concerned;
  }

  /** Why the rules cannot be met. */
  List<RepairObstacle> obstacles() {
    List<List<Integer>> proved = solver.choose(certain).deadlocks();
    Map<Integer, List<MoveRule>> byCode = new HashMap<>();
    for (MoveRule rule : reasons.keySet()) {
      rule.codes()
          .forEach(code -> byCode.computeIfAbsent(code, key -> new ArrayList<>()).add(rule));
    }
    return (proved.isEmpty() ? choice().deadlocks() : proved)
        .stream()
            .flatMap(locks -> locks.isEmpty() ? beyondLocks() : Stream.of(ofLocks(locks, byCode)))
            .map(found -> new RepairObstacle(found.message(), found.locks(), !proved.isEmpty()))
            .distinct()
            .toList();
  }

  /** Codes that need more signals than their plans have. */
  RepairObstacle overfull(List<Integer> crowded) {
    List<Integer> locked = crowded.stream().filter(costs::isLocked).toList();
    return new RepairObstacle(
        "the plan is full: "
            + names(crowded)
            + " need "
            + crowded.size()
            + " codes, and only "
            + (crowded.size() - 1)
            + " suit them and their encoders"
            + (locked.isEmpty() ? "" : "; " + lockReasons(locked)),
        lockNames(locked),
        true);
  }

  void add(MoveRule rule, boolean isCertain, Supplier<String> reason) {
    reasons.putIfAbsent(rule, reason);
    if (isCertain) {
      certain.add(rule);
    }
  }

  /** The finding that the locks are in, and why its other codes cannot move. */
  private RepairObstacle ofLocks(List<Integer> locks, Map<Integer, List<MoveRule>> byCode) {
    List<MoveRule> touching =
        locks.stream()
            .flatMap(code -> byCode.getOrDefault(code, List.of()).stream())
            .distinct()
            .toList();
    MoveRule first =
        touching.stream()
            .filter(
                rule ->
                    rule instanceof MoveRule.OneStays
                        ? locks.size() > 1 && rule.codes().containsAll(locks)
                        : locks.containsAll(rule.codes()))
            .findFirst()
            .orElse(touching.get(0));
    Stream<MoveRule> related =
        first instanceof MoveRule.OneStays || locks.containsAll(first.codes())
            ? Stream.empty()
            : first.codes().stream()
                .filter(code -> !locks.contains(code))
                .flatMap(code -> byCode.getOrDefault(code, List.of()).stream())
                .filter(rule -> isOfRoom(rule) != isOfRoom(first))
                .limit(1);
    List<String> parts = Stream.concat(Stream.of(first), related).map(this::reasonFor).toList();
    return new RepairObstacle(
        lockReasons(locks) + ": " + String.join("; ", parts), lockNames(locks), true);
  }

  private Stream<RepairObstacle> beyondLocks() {
    List<MoveRule> hopeless =
        reasons.keySet().stream()
            .filter(rule -> rule instanceof MoveRule.OneMoves one && one.choices().isEmpty())
            .toList();
    return (hopeless.isEmpty()
            ? reasons.keySet().stream().filter(LearnedRules::isOfRoom).limit(1)
            : hopeless.stream())
        .map(
            rule ->
                reasons.keySet().stream()
                        .filter(fault -> !isOfRoom(fault) && fault != rule)
                        .filter(fault -> fault.codes().stream().anyMatch(rule.codes()::contains))
                        .findFirst()
                        .map(fault -> reasonFor(fault) + "; ")
                        .orElse("")
                    + reasonFor(rule))
        .map(message -> new RepairObstacle(message, List.of(), true));
  }

  private static boolean isOfRoom(MoveRule rule) {
    return rule instanceof MoveRule.OneMoves one && !one.given().isEmpty();
  }

  private String reasonFor(MoveRule rule) {
    return reasons.getOrDefault(rule, () -> "").get();
  }

  private String noRoomText(MoveRule.OneMoves rule) {
    String who = names(rule.given());
    if (rule.given().size() > 1) {
      return "too few safe codes are left for " + who;
    }
    return rule.choices().isEmpty()
        ? "no other code of its plan is safe for "
            + who
            + " and suits its pagers, path and encoders"
        : "each other code that suits " + who + " would false with " + either(rule.choices());
  }

  private String either(List<Integer> some) {
    return (some.size() > 1 ? "one of " : "") + names(some);
  }

  private String names(Collection<Integer> some) {
    return EnglishText.and(
        some.stream().sorted().map(code -> codes.get(code).name()).distinct().toList());
  }

  private String lockReasons(List<Integer> locks) {
    return EnglishText.and(
        locks.stream()
            .flatMap(code -> costs.lockOf(code).stream())
            .map(RecodingCosts.CodeLock::reason)
            .distinct()
            .toList());
  }

  private List<String> lockNames(List<Integer> locks) {
    return locks.stream()
        .flatMap(code -> costs.lockOf(code).stream())
        .flatMap(lock -> lock.names().stream())
        .distinct()
        .toList();
  }
}
