package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.TextDiagnostic;

/** On random systems with many faults at once, each fix does what it says. */
class FixPropertyTest {
  private static final int SYSTEMS = 49;

  @Test
  void eachFixRemovesItsFindingAndASafeCodeOrOrderBringsNoOther() {
    List<String> faults = new ArrayList<>();
    int applied = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      String text = RandomSystems.of(seed);
      List<TextDiagnostic> before = FalsingTest.faults(text);
      for (TextDiagnostic found : before) {
        for (TextFix fix : found.fixes()) {
          applied++;
          List<TextDiagnostic> after = FalsingTest.faults(fix.applyTo(text));
          if (count(after, found) >= count(before, found)) {
            faults.add(text + found.message() + "\nis not removed by: " + fix.title());
          }
          if (fix.title().matches("(Give|Send|Accept).*")) {
            after.stream()
                .filter(other -> other.code().equals("unused-waiver") || isNew(other, before))
                .forEach(other -> faults.add(text + fix.title() + "\nbrings: " + other.message()));
          }
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(applied).isGreaterThan(3 * SYSTEMS);
  }

  private static long count(List<TextDiagnostic> all, TextDiagnostic like) {
    return all.stream()
        .filter(
            other -> other.code().equals(like.code()) && other.subjects().equals(like.subjects()))
        .count();
  }

  /** What is left of a cause may be told in other words, but concerns no one new. */
  private static boolean isNew(TextDiagnostic found, List<TextDiagnostic> before) {
    return !before.stream()
        .flatMap(old -> old.subjects().stream())
        .toList()
        .containsAll(found.subjects());
  }
}
