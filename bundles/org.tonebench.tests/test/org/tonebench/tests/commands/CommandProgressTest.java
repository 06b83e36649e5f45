package org.tonebench.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.tonebench.cli.CommandRunner;
import org.tonebench.cli.shell.CommandProgress;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.tests.TestSystems;

/** The test gives the time, so nothing here waits. */
class CommandProgressTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private CommandProgress begun(boolean interactive) {
    var progress =
        new CommandProgress(new PrintStream(bytes, true, StandardCharsets.UTF_8), interactive);
    progress.begin("verify");
    return progress;
  }

  private static void run(CommandProgress progress, int fromSecond, int toSecond) {
    for (int quarter = 4 * fromSecond; quarter < 4 * toSecond; quarter++) {
      progress.show(Duration.ofMillis(250L * quarter));
    }
  }

  private String shown() {
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aLogIsSilentForTwoSecondsAndThenGetsEachStepAndAFewRepeats() {
    CommandProgress progress = begun(false);
    run(progress, 0, 2);
    assertThat(shown()).isEmpty();

    run(progress, 2, 5);
    progress.step("paging");
    progress.counting("pages").reached(30, 900);
    run(progress, 5, 20);
    progress.pause();
    run(progress, 20, 60);

    assertThat(shown().lines())
        .containsExactly(
            "verify: working (2 s)",
            "verify: paging, 30 of 900 pages (5 s)",
            "verify: paging, 30 of 900 pages (15 s)");
  }

  @Test
  void aTerminalGetsOneShortLineThatIsWipedBeforeOtherOutput() {
    CommandProgress progress = begun(true);
    progress.step("reading " + "long/".repeat(40) + "a\u001b.paging");
    progress.show(Duration.ofSeconds(3));
    String line = shown().replace("\r", "");
    progress.pause();

    assertThat(line).hasSizeLessThan(80).endsWith("a .paging (3 s)");
    assertThat(shown()).doesNotContain("\n").endsWith("\r" + " ".repeat(line.length()) + "\r");
  }

  @Test
  void theProgressHasTheCommandsNameAndNeverCutsIntoItsResults() {
    var err = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    var progress = new CommandProgress(err, false);
    var out =
        new PrintStream(new ByteArrayOutputStream(), true, StandardCharsets.UTF_8) {
          @Override
          public void print(@Nullable String text) {
            progress.show(Duration.ofSeconds(3));
          }
        };
    var streams = new CommandStreams(InputStream.nullInputStream(), out, err, false, progress);

    assertThat(new CommandRunner(streams).run("check", TestSystems.example("county").toString()))
        .isZero();
    assertThat(shown()).isEmpty();
    progress.step("next");
    progress.show(Duration.ofSeconds(3));
    assertThat(shown()).isEqualTo("check: next (3 s)\n");
  }
}
