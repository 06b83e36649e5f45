package org.tonebench.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/** {@code check} judges a page as it arrives, where that is not as it was sent. */
class DamagedPagesTest {
  private static final String MEETING =
      """
      pager Engine { two-tone 600.0 Hz 391.0 Hz timing NecD }
      pager Ladder { two-tone 389.0 Hz 900.0 Hz timing NecD tolerance 0.1 % }
      """;

  @Test
  void aKeyThatThePathCutsCanCompleteAnotherCode() {
    String text =
        """
        channel Fire { frequency 154.430 MHz path { low-pass 1100 Hz } }
        pager Engine { dtmf "143" }
        pager Ladder { dtmf "377" }
        pager Medic { dtmf "147" }
        encoder Desk Runtime { stack-gap 0 s }
        """;
    assertThat(messages(text, "stack-pairs"))
        .anyMatch(message -> message.contains("Engine followed by Ladder would also alert Medic"));
  }

  @Test
  void tonesThatRunTogetherLeaveASelectivePagerAsleep() {
    assertThat(messages(MEETING + "encoder Desk Runtime { stack-gap 0 s }", "stack-pairs"))
        .singleElement()
        .asString()
        .contains("Engine followed by Ladder would not alert Ladder");
    assertThat(messages(MEETING + "encoder Desk Runtime { stack-gap 0.1 s }", "stack-pairs"))
        .isEmpty();
  }

  @Test
  void theyDoSoInAWrittenStackToo() {
    assertThat(messages(MEETING + "stack Box { Engine, Ladder gap 0 s }", "missed-page"))
        .singleElement()
        .asString()
        .contains("Ladder");
  }

  @Test
  void aPagerThatAcceptsBothTonesBearsIt() {
    String text = MEETING.replace("tolerance 0.1 %", "") + "encoder Desk Runtime { stack-gap 0 s }";
    assertThat(messages(text, "stack-pairs")).isEmpty();
  }

  private static List<String> messages(String text, String code) {
    return TestSystems.check(text).stream()
        .filter(found -> found.code().equals(code))
        .map(TextDiagnostic::message)
        .toList();
  }
}
