package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** What is ordered from the factory. */
class OrderTest {
  @TempDir Path folder;

  private Path system(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".paging"), text);
  }

  @Test
  void callsThatChangeFormatsNeedANewOrder() throws IOException {
    String text =
        """
        pager A { two-tone 500 Hz 600 Hz } pager B { two-tone 700 Hz 800 Hz }
        encoder D Model15T { format 1 plectron { call 1 %s } format 2 plectron { call 1 %s } }
        """;
    assertThat(
            CommandRun.of(
                    "diff",
                    system("old", text.formatted("A", "B")),
                    system("new", text.formatted("B", "A")))
                .out())
        .contains("order it anew", "1 encoder to set");
  }

  @Test
  void aChartsNameStaysAsItIsWritten() throws IOException {
    String name = "\"North block { “A”\"";
    Path system =
        system(
            "a",
            """
            tone-group NAME {
              tones 400 Hz, 450 Hz, 500 Hz, 550 Hz, 600 Hz, 650 Hz, 700 Hz, 750 Hz, 800 Hz, 850 Hz
            }
            code-plan Valley { block 2 NAME NAME }
            pager P { two-tone Valley 204 }
            encoder D Model15T { format two-tone Valley }
            """
                .replace("NAME", name));
    CommandRun.of("verify", system).exits(0);
    CommandRun.of("generate", system, "-o", folder.resolve("out")).exits(0);
    assertThat(folder.resolve("out/installation.html"))
        .content(StandardCharsets.UTF_8)
        .containsPattern("block 2 \\S+North block \\{ “A”\\S+ \\S+North block \\{ “A”");
  }

  @Test
  void aFixedStackOfARadioThatCannotBePagedIsAnErrorAndCostsNoLeadingDigit() throws IOException {
    String text =
        """
        channel C { frequency 462.850 MHz }
        pager P { two-tone MotB 542 }
        pager R EricssonPcs { slot 1 C }
        encoder D Model15T { format two-tone MotB  fixed-stack 9 { R } }
        """;
    assertThat(TestSystems.only(text).message()).contains("R cannot be paged");
    assertThat(CommandRun.of("verify", system("a", text)).out()).doesNotContain("P slept", "0542");
  }
}
