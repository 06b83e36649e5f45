package org.tonebench.analysis.cutover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which jobs must come before which. Jobs that wait for each other in a circle share a stage. */
final class PrecedenceGraph {
  /** For each job, those that follow it, with the least number of stages between the two. */
  private final Map<Object, Map<Object, Integer>> later = new LinkedHashMap<>();

  private final Map<Object, List<Object>> earlier = new HashMap<>();

  void add(Object job) {
    later.computeIfAbsent(job, key -> new LinkedHashMap<>());
  }

  /** Says that {@code second} starts at least so many stages after {@code first}. */
  void order(Object first, Object second, int stages) {
    add(first);
    add(second);
    if (!after(first).containsKey(second)) {
      earlier.computeIfAbsent(second, key -> new ArrayList<>()).add(first);
    }
    after(first).merge(second, stages, Math::max);
  }

  /** Each job's earliest stage, counted from 0. */
  Map<Object, Integer> stages() {
    Map<Object, Integer> stages = new HashMap<>();
    for (Set<Object> circle : circles()) {
      int stage = circle.stream().mapToInt(job -> stages.getOrDefault(job, 0)).max().orElseThrow();
      for (Object job : circle) {
        stages.put(job, stage);
        after(job)
            .forEach(
                (next, distance) -> {
                  if (!circle.contains(next)) {
                    stages.merge(next, stage + distance, Math::max);
                  }
                });
      }
    }
    return stages;
  }

  /** The jobs that must come before any of these, and these themselves. */
  Set<Object> leadingTo(Collection<?> jobs) {
    return withEarlier(jobs, new HashSet<>());
  }

  /**
   * The strongly connected components, earliest first, by Kosaraju's method. A job in no circle is
   * a component by itself.
   */
  List<Set<Object>> circles() {
    List<Set<Object>> circles = new ArrayList<>();
    Set<Object> placed = new HashSet<>();
    for (Object job : byDescendingFinish()) {
      if (!placed.contains(job)) {
        circles.add(withEarlier(List.of(job), placed));
      }
    }
    return circles;
  }

  private Set<Object> withEarlier(Collection<?> jobs, Set<Object> placed) {
    Set<Object> found = new LinkedHashSet<>();
    Deque<Object> open = new ArrayDeque<>(jobs);
    while (!open.isEmpty()) {
      Object job = open.pop();
      if (placed.add(job)) {
        found.add(job);
        open.addAll(earlier.getOrDefault(job, List.of()));
      }
    }
    return found;
  }

  /** A depth-first search with its own stack, since a chain may be as long as the fleet. */
  private Deque<Object> byDescendingFinish() {
    Deque<Object> finished = new ArrayDeque<>();
    Map<Object, Iterator<Object>> untried = new HashMap<>();
    Deque<Object> path = new ArrayDeque<>();
    for (Object start : later.keySet()) {
      if (!untried.containsKey(start)) {
        path.push(start);
      }
      while (!path.isEmpty()) {
        Iterator<Object> next =
            untried.computeIfAbsent(path.getFirst(), job -> after(job).keySet().iterator());
        if (!next.hasNext()) {
          finished.push(path.pop());
        } else {
          Optional.of(next.next()).filter(job -> !untried.containsKey(job)).ifPresent(path::push);
        }
      }
    }
    return finished;
  }

  private Map<Object, Integer> after(Object job) {
    return later.getOrDefault(job, Map.of());
  }
}
