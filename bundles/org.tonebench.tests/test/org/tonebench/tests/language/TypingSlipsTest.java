package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Each slip gets its true cause, and a fix that leaves a sound file. */
class TypingSlipsTest {
  private static final String TWO =
      "pager A { two-tone MotB 542 }\npager B { two-tone MotB 552 }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pager C { two-tone Mot B 562 } | MotB is written as one word",
        "pager C { two-tone GE X 123 } | GeX is written as one word",
        "encoder E Model 15T { pages A } | is one word, Model15T",
        "encoder E Model 32 { pages A } | is one word, Model32",
        "pager C { two tone MotB 562 } | is one word, two-tone",
        "pager C Ericsson Pcs { slot 1 460.1 MHz } | is one word, EricssonPcs",
        "group G { long-tone 296.5 Hz members A B } | a comma is missing between A and B",
        "stack S { A B } | a comma is missing between A and B",
        "pager Station 1 { two-tone MotB 562 } | write Station1 or \"Station 1\"",
        "stack Box 12 { A, B } | a name with a space needs quotes",
        "pager C { two-tone 1,153.4 Hz 707.3 Hz } | write 1153.4, with no comma",
        "pager C { two-tone 1,153 Hz 707.3 Hz } | write 1153, with no comma",
        "pager C { two-tone 643,5 Hz 788.5 Hz } | write decimals with a point",
        "channel K { frequency 154,430 MHz } | write decimals with a point",
        "pager C { two–tone MotB 562 } | a dash where a plain hyphen belongs"
      })
  void namesTheCause(String line, String cause) {
    TextDiagnostic found = TestSystems.only(TWO + line);
    assertThat(found.message()).contains(cause);
    assertThat(TestSystems.check(found.fixes().get(0).applyTo(TWO + line)))
        .noneMatch(TextDiagnostic::isError);
  }

  @Test
  void aNameCannotTurnTheTextAfterItAround(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.paging"), "pager \"A\u202Eb\" { two-tone MotB 542 }");
    assertThat(CommandRun.of("list", file).out()).contains("A\\u202eb").doesNotContain("\u202E");
  }
}
