package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.Severity;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** A known case can be accepted, and nothing else is excused with it. */
class AcceptTest {
  private static final String KNOWN =
      """
      pager A { two-tone MotB 542 }
      pager B { two-tone MotB 542 }
      accept same-tones A, B because "B is A's spare"
      """;

  private static List<String> found(String text) {
    return TestSystems.check(text).stream()
        .map(one -> one.severity().word() + " " + one.code() + " " + one.subjects())
        .toList();
  }

  @Test
  void itBecomesANoteWithItsReason(@TempDir Path folder) throws IOException {
    TextDiagnostic note = TestSystems.only(KNOWN);
    assertThat(note.severity()).isEqualTo(Severity.INFO);
    assertThat(note.message()).endsWith("(accepted: B is A's spare)");
    CommandRun.of("check", Files.writeString(folder.resolve("known.paging"), KNOWN)).exits(0);
  }

  @Test
  void aPagerAddedLaterIsNotAccepted() {
    assertThat(found(KNOWN + "pager C { two-tone MotB 542 }"))
        .contains("error same-tones [A, B, C]");
    assertThat(found(KNOWN + "pager C { two-tone 411 Hz 296.5 Hz }"))
        .containsExactly("info same-tones [A, B]", "error close-tones [A, B, C]");
  }

  @Test
  void acceptingAPairExcusesNoOtherPair() {
    String text =
        """
        pager Long { dtmf "41235" }
        pager One { dtmf "123" }
        pager Two { dtmf "235" }
        accept code-inside Long, One because "One follows Long"
        """;
    assertThat(found(text))
        .containsExactly("info code-inside [Long, One]", "error code-inside [Long, Two]");
  }

  @Test
  void aStackStandsForItsEntries() {
    String text =
        """
        pager A { two-tone General 546 }
        pager B { two-tone General 547 }
        pager C { two-tone General 564 }
        stack S { A, B }
        accept stack-risk S, C because "the console keeps the gap"
        """;
    assertThat(found(text)).containsExactly("info stack-risk [S, C, A, B]");
    assertThat(found(text.replace("A, B }", "A, B gap 0 s }")))
        .containsExactly("error stack-falsing [S, C, A, B]", "warning unused-waiver [S, C]");
  }

  @Test
  void aLineThatAcceptsNothingIsReported() {
    String text = KNOWN.replace("B { two-tone MotB 542", "B { two-tone MotB 552");
    TextDiagnostic idle = TestSystems.only(text);
    assertThat(idle.code()).isEqualTo("unused-waiver");
    assertThat(TestSystems.check(idle.fixes().get(0).applyTo(text))).isEmpty();
  }

  @Test
  void aMisspeltCodeAcceptsNothing() {
    String text = KNOWN.replace("same-tones", "same-tone");
    assertThat(TestSystems.codes(text)).containsExactly("same-tones", "unknown-finding");
    assertThat(TestSystems.check(text).get(1).fixes().get(0).applyTo(text)).isEqualTo(KNOWN);
  }

  @Test
  void aMissingCodeCannotBeAccepted() {
    assertThat(found("pager A { two-tone MotB auto }\naccept auto-code A because \"later\""))
        .containsExactly("error auto-code [A]", "warning unused-waiver [A]");
  }
}
