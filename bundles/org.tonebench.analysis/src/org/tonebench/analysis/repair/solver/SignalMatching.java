package org.tonebench.analysis.repair.solver;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Gives each claimant a signal of its own, by bipartite matching. It shows at once that 101 pagers
 * do not fit on 100 codes, which a SAT solver would take years to find.
 */
public final class SignalMatching<T> {
  private final Function<T, Collection<?>> choices;
  private final Map<Object, T> owners = new HashMap<>();
  private final Map<T, Object> given = new HashMap<>();

  public SignalMatching(Function<T, Collection<?>> choices) {
    this.choices = choices;
  }

  /** Gives a claimant a signal for a start, if nobody has it yet. */
  public boolean offer(T claimant, Object signal) {
    boolean free = owners.putIfAbsent(signal, claimant) == null;
    if (free) {
      given.put(claimant, signal);
    }
    return free;
  }

  /**
   * Makes room for a further claimant.
   *
   * @return empty if it can; else claimants that have fewer signals among them than they need
   */
  public List<T> add(T claimant) {
    Map<T, T> displacedBy = new LinkedHashMap<>();
    displacedBy.put(claimant, claimant);
    Deque<T> queue = new ArrayDeque<>(List.of(claimant));
    while (!queue.isEmpty()) {
      T next = queue.remove();
      for (Object signal : choices.apply(next)) {
        Object wanted = Objects.requireNonNull(signal);
        T owner = owners.get(wanted);
        if (owner == null) {
          shift(next, wanted, displacedBy);
          return List.of();
        }
        if (displacedBy.putIfAbsent(owner, next) == null) {
          queue.add(owner);
        }
      }
    }
    return List.copyOf(displacedBy.keySet());
  }

  private void shift(T last, Object free, Map<T, T> displacedBy) {
    T claimant = last;
    for (Object signal = free; signal != null; ) {
      owners.put(signal, claimant);
      signal = given.put(claimant, signal);
      claimant = displacedBy.getOrDefault(claimant, claimant);
    }
  }
}
