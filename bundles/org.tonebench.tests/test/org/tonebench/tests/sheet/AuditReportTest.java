package org.tonebench.tests.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** The acceptance test, as an audit fills it in. */
class AuditReportTest {
  @TempDir Path folder = Path.of("");

  private PrintedSheet report(int exit, String... addresses) throws IOException {
    Path audio = folder.resolve("site.wav");
    Path pdf = folder.resolve("test.pdf");
    CommandRun.of(
            Stream.of(
                    List.of("encode"),
                    List.of(addresses),
                    List.of("--gap", "4s", "--rate", "8000", "--wav", audio.toString()))
                .flatMap(List::stream)
                .toArray())
        .exits(0);
    CommandRun.of("audit", audio, "--system", TestSystems.example("county"), "--report", pdf)
        .exits(exit);
    return PrintedSheet.of(Files.readAllBytes(pdf));
  }

  @Test
  void aRetryHidesNoFault() throws IOException {
    PrintedSheet sheet =
        report(1, "two-tone MotB 542", "two-tone 669.9 Hz 849.2 Hz", "two-tone MotB 237");

    assertThat(sheet.pages().get(0)).contains("The test has failed", "Station2, AllStations");
    assertThat(sheet.pagesWith("Must alert"))
        .contains("Station1 pass", "Chief fail", "Station2 not heard", "the worst of 2 pages");
  }

  @Test
  void itPassesOnlyOnceEveryLineWasHeard() throws IOException {
    String[] all = {
      "two-tone MotB 542",
      "two-tone MotB 552",
      "two-tone MotB 237",
      "long-tone 296.5 Hz",
      "two-tone MotB 123"
    };

    assertThat(report(0, all).pages().get(0))
        .contains("The test has passed. Lines of the test: 7 pass");
    assertThat(report(0, Arrays.copyOf(all, 4)).pages().get(0))
        .contains("The test is not complete", "1 not heard");
  }
}
