package org.tonebench.tests.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;

/** A Model 32's settings for a code belong to the pagers that have it. */
class CodeSettingsTest {
  /** Engine is lax enough to wake on Ladder's page, and Ladder has fewer pagers to move. */
  private static final String SYSTEM =
      """
      pager Engine { two-tone MotB 413  tolerance 6 %%  count 5 }
      pager Ladder { two-tone MotB 412 }
      encoder Phone Model32 {
        block 4 two-tone MotB
        %s
      }
      """;

  @TempDir Path folder = Path.of("");

  @Test
  void theLineOfOneCodeFollowsItsPager() throws IOException {
    Path file = file("code 412 talk-code 2");
    String out = CommandRun.of("repair", file, "--write").exits(0).out();
    String moved =
        Files.readString(file).replaceAll("(?s).*Ladder \\{ two-tone MotB (\\d+).*", "$1");
    assertThat(moved).hasSize(3).isNotEqualTo("412");
    assertThat(file).content().contains("code " + moved + " talk-code 2");
    assertThat(out).contains("Changed the line 'code 412' of Phone to say 'code " + moved + "'.");
  }

  @Test
  void aRangeThatAPagerLeavesOrEntersGetsANote() throws IOException {
    Path file =
        file("code 400 to 411 talk-code 1  code 412 talk-code 2" + "  code 413 to 499 talk-code 3");
    assertThat(CommandRun.of("repair", file, "--write").exits(0).out())
        .containsPattern("Look at the line 'code 412' of Phone: .* does not apply")
        .containsPattern("Look at the line 'code 4.. to 4..' of Phone: .* applies");
    assertThat(file).content().contains("code 412 talk-code 2");
  }

  private Path file(String settings) throws IOException {
    return Files.writeString(folder.resolve("phone.paging"), SYSTEM.formatted(settings));
  }
}
