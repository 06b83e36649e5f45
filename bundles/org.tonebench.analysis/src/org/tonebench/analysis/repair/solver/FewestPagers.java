package org.tonebench.analysis.repair.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Meets rules by changing the codes of the fewest pagers. Rules that share no code and no pager are
 * solved apart, so the time grows with their number and not with its square.
 */
public final class FewestPagers {
  private final MoveCosts costs;
  private final SearchBudget budget;

  /** A search adds a few rules at a time, which leaves most clusters as they were. */
  private final Map<List<MoveRule>, MoveChoice> solved = new HashMap<>();

  public FewestPagers(MoveCosts costs, SearchBudget budget) {
    this.costs = costs;
    this.budget = budget;
  }

  public MoveChoice choose(Collection<MoveRule> rules) {
    Set<Integer> moved = new TreeSet<>();
    List<List<Integer>> deadlocks = new ArrayList<>();
    long bound = 0;
    boolean decided = true;
    for (List<MoveRule> cluster : clusters(rules)) {
      MoveChoice part =
          solved.computeIfAbsent(cluster, key -> new ClusterSolver(key, costs, budget).solve());
      moved.addAll(part.moved());
      deadlocks.addAll(part.deadlocks());
      bound += part.bound();
      decided &= part.decided();
    }
    return new MoveChoice(moved, bound, deadlocks, decided);
  }

  /** The smallest first, so that one hard cluster cannot take the time of the easy ones. */
  private List<List<MoveRule>> clusters(Collection<MoveRule> rules) {
    Map<Integer, Integer> parents = new HashMap<>();
    Map<Integer, Integer> codeOfHolder = new HashMap<>();
    for (MoveRule rule : rules) {
      List<Integer> open = rule.codes().stream().filter(code -> !costs.isLocked(code)).toList();
      for (int code : open) {
        if (parents.putIfAbsent(code, code) == null) {
          for (int holder : costs.holders(code)) {
            join(parents, code, codeOfHolder.computeIfAbsent(holder, key -> code));
          }
        }
        join(parents, code, open.get(0));
      }
    }
    Map<Object, List<MoveRule>> clusters = new LinkedHashMap<>();
    for (MoveRule rule : rules) {
      Object key =
          rule.codes().stream()
              .filter(parents::containsKey)
              .findFirst()
              .<Object>map(code -> rootOf(parents, code))
              .orElse(rule);
      clusters.computeIfAbsent(key, any -> new ArrayList<>()).add(rule);
    }
    return clusters.values().stream().sorted(Comparator.comparingInt(List::size)).toList();
  }

  private static void join(Map<Integer, Integer> parents, int one, int other) {
    parents.put(rootOf(parents, one), rootOf(parents, other));
  }

  private static int rootOf(Map<Integer, Integer> parents, int code) {
    int at = code;
    for (int up = parents.getOrDefault(at, at); up != at; up = parents.getOrDefault(at, at)) {
      int above = parents.getOrDefault(up, up);
      parents.put(at, above);
      at = above;
    }
    return at;
  }
}
