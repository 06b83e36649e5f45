package org.tonebench.analysis.repair.solver;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Something that must be true of the set of codes that are changed. */
public sealed interface MoveRule {
  /** All the codes that it speaks of. */
  List<Integer> codes();

  boolean isMet(IntPredicate moved);

  /** If all of {@code given} change, or there are none, one of {@code choices} must change. */
  record OneMoves(List<Integer> given, List<Integer> choices) implements MoveRule {
    public static OneMoves of(List<Integer> choices) {
      return new OneMoves(List.of(), choices.stream().distinct().sorted().toList());
    }

    @Override
    public List<Integer> codes() {
      return Stream.concat(given.stream(), choices.stream()).toList();
    }

    @Override
    public boolean isMet(IntPredicate moved) {
      return choices.stream().anyMatch(moved::test) || !given.stream().allMatch(moved::test);
    }
  }

  /** All but one must change. No pager holds two of them. */
  record OneStays(List<Integer> codes) implements MoveRule {
    @Override
    public boolean isMet(IntPredicate moved) {
      return codes.stream().filter(code -> !moved.test(code)).limit(2).count() < 2;
    }
  }
}
