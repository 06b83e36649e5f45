package org.tonebench.tests.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.repair.solver.FewestPagers;
import org.tonebench.analysis.repair.solver.MoveChoice;
import org.tonebench.analysis.repair.solver.MoveCosts;
import org.tonebench.analysis.repair.solver.MoveRule;
import org.tonebench.analysis.repair.solver.SearchBudget;

class FewestPagersTest {
  private static final int CODES = 9;

  /** Each code has a pager of its own, and the later ones share a few more. */
  private record DrawnCosts(List<List<Integer>> held, List<Integer> counts, Set<Integer> locked)
      implements MoveCosts {
    static DrawnCosts of(Random random) {
      List<List<Integer>> held = new ArrayList<>();
      for (int code = 0; code < CODES; code++) {
        held.add(
            code < 4 || random.nextBoolean()
                ? List.of(code)
                : List.of(code, CODES + random.nextInt(2)));
      }
      return new DrawnCosts(
          held,
          random.ints(CODES + 2, 1, 7).boxed().toList(),
          random.ints(random.nextInt(4), 0, CODES).boxed().collect(Collectors.toSet()));
    }

    @Override
    public List<Integer> holders(int code) {
      return held.get(code);
    }

    @Override
    public long count(int holder) {
      return counts.get(holder);
    }

    @Override
    public boolean isLocked(int code) {
      return locked.contains(code);
    }
  }

  @Test
  void equalsTryingEverySetAndBoundsItWithNoTime() {
    int impossible = 0;
    for (int seed = 0; seed < 600; seed++) {
      var random = new Random(seed * 7919L);
      DrawnCosts costs = DrawnCosts.of(random);
      List<MoveRule> rules = rules(random);
      OptionalLong least = least(rules, costs, costs.locked());
      MoveChoice choice = choose(rules, costs, Duration.ofHours(1));
      assertThat(choice.exists()).as("seed " + seed).isEqualTo(least.isPresent());
      if (least.isEmpty()) {
        impossible++;
        for (List<Integer> locks : choice.deadlocks()) {
          assertThat(least(rules, costs, Set.copyOf(locks))).as("seed " + seed).isEmpty();
        }
        continue;
      }
      MoveChoice hurried = choose(rules, costs, Duration.ZERO);
      assertThat(List.of(choice.bound(), costs.of(choice.moved()))).containsOnly(least.getAsLong());
      assertThat(least.getAsLong()).isBetween(hurried.bound(), costs.of(hurried.moved()));
      for (MoveChoice found : List.of(choice, hurried)) {
        assertThat(rules).allMatch(rule -> rule.isMet(found.moved()::contains));
        assertThat(found.moved()).noneMatch(costs::isLocked);
      }
    }
    assertThat(impossible).isBetween(20, 400);
  }

  private static MoveChoice choose(List<MoveRule> rules, MoveCosts costs, Duration limit) {
    return new FewestPagers(costs, new SearchBudget(limit, () -> false)).choose(rules);
  }

  private static List<MoveRule> rules(Random random) {
    List<MoveRule> rules = new ArrayList<>();
    for (int left = 2 + random.nextInt(12); left > 0; left--) {
      List<Integer> codes = random.ints(0, CODES).distinct().limit(3).boxed().toList();
      rules.add(
          switch (random.nextInt(8)) {
            case 0 -> new MoveRule.OneStays(List.of(0, 1, 2, 3));
            case 1 -> new MoveRule.OneMoves(codes.subList(0, 1), codes.subList(1, 3));
            case 2 -> MoveRule.OneMoves.of(codes);
            default -> MoveRule.OneMoves.of(codes.subList(0, 2));
          });
    }
    return rules;
  }

  private static OptionalLong least(List<MoveRule> rules, MoveCosts costs, Set<Integer> locked) {
    return IntStream.range(0, 1 << CODES)
        .mapToObj(
            bits -> IntStream.range(0, CODES).filter(at -> (bits >> at & 1) == 1).boxed().toList())
        .filter(moved -> moved.stream().noneMatch(locked::contains))
        .filter(moved -> rules.stream().allMatch(rule -> rule.isMet(moved::contains)))
        .mapToLong(costs::of)
        .min();
  }
}
