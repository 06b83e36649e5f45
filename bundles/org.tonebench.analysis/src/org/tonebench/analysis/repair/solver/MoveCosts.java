package org.tonebench.analysis.repair.solver;

import java.util.Collection;
import java.util.List;

/** What changing a code costs. Where costs are equal, codes with lower numbers stay. */
public interface MoveCosts {
  /** The pager lines that hold a code, each by a number of its own. */
  List<Integer> holders(int code);

  /** How many physical pagers a line stands for. */
  long count(int holder);

  boolean isLocked(int code);

  /** A pager that holds several of the codes counts once. */
  default long of(Collection<Integer> codes) {
    return codes.stream()
        .flatMap(code -> holders(code).stream())
        .distinct()
        .mapToLong(this::count)
        .sum();
  }
}
