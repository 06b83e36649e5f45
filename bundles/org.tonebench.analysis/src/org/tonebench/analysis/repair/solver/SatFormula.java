package org.tonebench.analysis.repair.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Clauses in Sat4j. A literal is a variable's number, or its negative for "not". */
public final class SatFormula {
  /** The solver looks at the clock after this many conflicts, so short searches always end. */
  private static final int CONFLICTS_A_TURN = 4000;

  private final ISolver solver = SolverFactory.newDefault();
  private final SearchBudget budget;
  private boolean contradictory;
  private int variables;

  /** What the solver found. */
  public enum SatAnswer {
    SATISFIED,
    IMPOSSIBLE,
    OUT_OF_TIME
  }

  public SatFormula(SearchBudget budget) {
    this.budget = budget;
  }

  public int newVariable() {
    solver.newVar(++variables);
    solver.registerLiteral(variables);
    return variables;
  }

  /** At least one of the literals holds. */
  public void require(Collection<Integer> literals) {
    try {
      solver.addClause(vector(literals));
    } catch (ContradictionException noWay) {
      contradictory = true;
    }
  }

  public void allowOneOf(Collection<Integer> literals) {
    try {
      solver.addAtMost(vector(literals), 1);
    } catch (ContradictionException noWay) {
      contradictory = true;
    }
  }

  /** Looks for values under which the clauses and the assumed literals all hold. */
  public SatAnswer solve(Collection<Integer> assumed) {
    while (!contradictory) {
      try {
        solver.setTimeoutOnConflicts(CONFLICTS_A_TURN);
        return solver.isSatisfiable(vector(assumed)) ? SatAnswer.SATISFIED : SatAnswer.IMPOSSIBLE;
      } catch (TimeoutException turnOver) {
        if (budget.isSpent()) {
          return SatAnswer.OUT_OF_TIME;
        }
      }
    }
    return SatAnswer.IMPOSSIBLE;
  }

  /** After {@code SATISFIED}: a variable's value. */
  public boolean holds(int variable) {
    return solver.model(variable);
  }

  /** After {@code IMPOSSIBLE}: some of the assumed literals that cannot all hold. */
  List<Integer> clashAmong(Collection<Integer> assumed) {
    IVecInt explanation = contradictory ? null : solver.unsatExplanation();
    Set<Integer> named = new HashSet<>();
    for (int at = 0; explanation != null && at < explanation.size(); at++) {
      named.add(Math.abs(explanation.get(at)));
    }
    return assumed.stream().filter(literal -> named.contains(Math.abs(literal))).toList();
  }

  /** Leaves out of a clash each literal that it does not need, as far as time allows. */
  List<Integer> smallest(List<Integer> clash) {
    List<Integer> needed = new ArrayList<>(clash);
    for (int at = needed.size() - 1; at >= 0 && needed.size() > 1 && !budget.isSpent(); at--) {
      Integer literal = needed.remove(at);
      if (solve(needed) != SatAnswer.IMPOSSIBLE) {
        needed.add(at, literal);
      }
    }
    return needed;
  }

  private static IVecInt vector(Collection<Integer> literals) {
    return new VecInt(literals.stream().mapToInt(Integer::intValue).toArray());
  }
}
