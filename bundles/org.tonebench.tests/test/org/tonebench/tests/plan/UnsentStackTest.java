package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.generator.run.FileVerification;
import org.tonebench.tests.TestSystems;

/** The Model 32 sends one page for each call, and the Model 15 stacks its pages. */
class UnsentStackTest {
  private static String system(String make) {
    return "pager A { two-tone MotB 542 } pager B { two-tone MotB 237 } stack Both { A, B } encoder Desk "
        + make
        + " { pages Both }";
  }

  private static List<String> notes(String make) {
    return FileVerification.ofGenerated(TestSystems.resolved(system(make)), ProgressListener.NONE)
        .notes();
  }

  @Test
  void aStackThatCannotBeKeyedIsAWarningAndIsNamedAsNotProved() {
    assertThat(TestSystems.codes(system("Model32"))).containsExactly("unsent-stack");
    assertThat(notes("Model32"))
        .containsExactly(
            "Not proved as a whole, because no encoder sends it on one key-up: stack Both");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Model15T", "Console", "Runtime"})
  void aStackThatIsSentIsNeither(String make) {
    assertThat(TestSystems.codes(system(make))).doesNotContain("unsent-stack");
    assertThat(notes(make)).isEmpty();
  }
}
