package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonebench.tests.audit.SoxAudio.pause;
import static org.tonebench.tests.audit.SoxAudio.tone;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.tests.CommandRun;

/** ZVEI 77614 twice and then a double tone, all from SoX. */
class AuditSirenTest {
  private static final String SYSTEM = "pager Hall { five-tone ZVEI 77614 siren fire }";

  @TempDir Path folder = Path.of("");

  private Path callOut(double wait, double seconds, double lower, double higher) {
    String five =
        IntStream.of(1830, 2600, 1670, 1060, 1400)
            .mapToObj(hertz -> tone(hertz, 0.07))
            .collect(Collectors.joining(" : "));
    String both =
        "synth " + seconds + " sine " + lower + " synth " + seconds + " sine mix " + higher;
    return new SoxAudio(folder, 16_000)
        .of(pause(0.6), five, pause(0.6), five, pause(wait), both + " gain -9", pause(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.6 | 5   | 676 | 1237 | pass     | ''
          0.6 | 5   | 675 | 1249 | marginal | higher tone is 1249.0 Hz
          0.6 | 2   | 675 | 1240 | marginal | some sirens need 2.50 s
          4.5 | 5   | 675 | 1240 | marginal | too late for some sirens
          0.6 | 5   | 683 | 1240 | fail     | Hall sleeps: the double tone's lower tone is 683.0 Hz
          0.6 | 5   | 675 | 1271 | fail     | higher tone is 1271.0 Hz
          0.6 | 5   | 675 | 1860 | fail     | a siren takes 1240.0 Hz to within 10 Hz
          0.6 | 1.2 | 675 | 1240 | fail     | a siren needs at least 1.50 s
          """)
  void theDoubleToneIsMeasuredAndHeldToItsLimits(
      double wait, double seconds, double lower, double higher, String verdict, String reason)
      throws IOException {
    AuditRun audit = AuditRun.of(callOut(wait, seconds, lower, higher), SYSTEM);

    assertThat(audit.verdicts().get(0)).isEqualTo("Hall " + verdict);
    assertThat(audit.reasons(0)).contains(reason);
    List<Double> offsets = AuditRun.numbers(audit.page(0), "offsets");
    assertThat(offsets).hasSize(7);
    assertThat(offsets.get(5)).isCloseTo(100 * (lower / 675 - 1), within(0.03));
    assertThat(offsets.get(6)).isCloseTo(100 * (higher / 1240 - 1), within(0.03));
    assertThat(AuditRun.numbers(audit.page(0), "lengths").get(6)).isCloseTo(seconds, within(0.06));
  }

  @Test
  void theyAreTwoCallsOfWhichTheSecondStartsTheSiren() throws IOException {
    Path audio = callOut(0.6, 5, 675, 1240);
    Path system = AuditRun.system(audio, SYSTEM + "\npager Crew { five-tone ZVEI 77614 }");

    JsonArray pages =
        CommandRun.of("decode", audio, "--system", system, "--json").json().getAsJsonArray("pages");
    assertThat(pages.asList())
        .map(page -> page.getAsJsonObject())
        .map(page -> page.get("text").getAsString() + " " + AuditRun.texts(page, "alerted"))
        .containsExactly(
            "five-tone ZVEI1 77614 [Crew]", "five-tone ZVEI1 77614 siren fire [Hall, Crew]");
    String text = CommandRun.of("decode", audio).out();
    assertThat(text).contains("double tone: 675.0 Hz 5.0", "2 pages in");
    assertThat(text.split("77614", -1)).hasSize(3);

    Path imported = folder.resolve("imported.paging");
    CommandRun.of("import", audio, "-o", imported).exits(0);
    assertThat(Files.readString(imported)).containsOnlyOnce("77614").contains("siren fire");
  }

  @Test
  void aDoubleToneThatIsFarOffIsASoundWithItsTruePitch() {
    assertThat(CommandRun.of("decode", callOut(0.6, 5, 675, 1271)).out())
        .contains("no page: double tone, 675.0 Hz and 1271.0 Hz", "2 pages in")
        .doesNotContain("siren");
  }
}
