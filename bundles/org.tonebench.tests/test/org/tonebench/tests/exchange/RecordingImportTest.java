package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.signal.Frequency;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class RecordingImportTest {
  @TempDir Path folder;

  @Test
  void eachDistinctPageBecomesAPagerThatTheRecordingAlerts() throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("a.paging"),
            """
        pager A { two-tone MotB 542 } pager B { two-tone 1111.1 Hz 2222.2 Hz timing NecC }
        pager C { pocsag 0200208 function 2 } pager D { five-tone EIA 12393 }
        stack All { A, B, A, C, D, C }
        """);
    Path audio = folder.resolve("night.wav");
    CommandRun.of("page", system, "All", "--wav", audio);
    ImportRun heard = ImportRun.of(audio);
    assertThat(heard.names()).hasSize(4);
    assertThat(heard.text())
        .contains(
            "410.8 Hz 296.5 Hz; heard 2 times", "pocsag 0200208 function 2", "five-tone EIA 12393");
    Path imported = Files.writeString(folder.resolve("heard.paging"), heard.text());
    assertThat(
            CommandRun.of("decode", audio, "--system", imported, "--json")
                .exits(0)
                .json()
                .getAsJsonArray("pages"))
        .extracting(page -> page.getAsJsonObject().getAsJsonArray("alerted").getAsString())
        .containsExactly("Pager1", "Pager2", "Pager1", "Pager3", "Pager4", "Pager3");
  }

  @Test
  void threeStackedPagesOffTheAirAreThreePagers() {
    List<Double> tones =
        ImportRun.of(TestSystems.sample("three-stacked-pages.wav"))
            .parsed()
            .resolved()
            .targets()
            .stream()
            .flatMap(target -> target.addresses().get(0).code().tones().stream())
            .map(Frequency::hertz)
            .toList();
    assertThat(tones)
        .zipSatisfy(
            List.of(600, 928, 600, 634, 634, 600),
            (tone, measured) -> assertThat(tone).isCloseTo(measured, within(2.0)));
  }

  @Test
  void aPocsagRecordingGivesItsRic() {
    assertThat(ImportRun.of(TestSystems.sample("pocsag-512.flac")).text())
        .contains("pocsag 0273040 function 4");
    assertThat(ImportRun.of(TestSystems.sample("pocsag-1200-inverted.raw"), "--rate", 22050).text())
        .contains("pocsag 0666666", "baud 1200");
  }

  @Test
  void aRecordingWithNoPageIsRefused() {
    assertThat(ImportRun.refusal(TestSystems.sample("no-page.wav"))).contains("holds no page");
  }
}
