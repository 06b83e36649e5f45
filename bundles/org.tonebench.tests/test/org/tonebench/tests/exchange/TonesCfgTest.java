package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.signal.twotone.TwoToneCode;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class TonesCfgTest {
  @TempDir Path folder;

  private Path cfg(String text) throws IOException {
    return Files.writeString(folder.resolve("tones.cfg"), text);
  }

  @Test
  void theExampleGivesThreePagersThatCheckClean() {
    ImportRun cfg = ImportRun.of(TestSystems.PROJECT.resolve("examples/tones.cfg"));
    assertThat(cfg.parsed().resolved().targets())
        .extracting(target -> target.label() + " " + target.addresses().get(0).code().tones())
        .containsExactly(
            "Hill Road Fire [707.3 Hz, 349.0 Hz]",
            "Rescue 4 (day crew) [1153.4 Hz, 1285.8 Hz]",
            "All call [832.5 Hz]");
    assertThat(cfg.text()).containsOnlyOnce("tolerance 2 %");
    assertThat(cfg.notes()).isEmpty();
  }

  @Test
  void lengthsAreMinimumsThatThePageMustReach() throws IOException {
    ImportRun cfg =
        ImportRun.of(cfg("[a]\natone=333.3\nbtone=444.4\natonelength=2.5\nbtonelength=4\n"));
    var code = (TwoToneCode) cfg.parsed().resolved().targets().get(0).addresses().get(0).code();
    assertThat(code.timing().first()).isGreaterThanOrEqualTo(Duration.ofMillis(2500));
    assertThat(code.timing().second()).isGreaterThanOrEqualTo(Duration.ofSeconds(4));
  }

  @Test
  void aFaultySetIsReportedByLine() throws IOException {
    ImportRun cfg =
        ImportRun.of(
            cfg("[Half]\natone=333.3\n\n[Whole]\nlongtone=444.4\nlongtone=555.5\nstray\n"));
    assertThat(cfg.rows()).containsExactly("Whole = long-tone 555.5 Hz");
    assertThat(String.join("\n", cfg.notes()))
        .contains(
            "line 1 [Half]: warning: left out: there is an atone but no btone",
            "line 6: warning: longtone is given twice",
            "line 7: warning: 'stray'");
  }

  @Test
  void anExportHasTheDetectorsKeysAndTonesEditedInItWin() throws IOException {
    Path file = folder.resolve("county.cfg");
    CommandRun.of("export", TestSystems.example("county"), "--as", "tones-cfg", "-o", file)
        .exits(0);
    String text = Files.readString(file);
    assertThat(text)
        .contains(
            "description = Station 1 crew\natone = 410.8\natonelength = 0.6\nbtone = 296.5\n",
            "longtone = 296.5\nlongtonelength = 4.8\n",
            "tone_tolerance = 0.01");
    assertThat(ImportRun.of(cfg(text.replace("atone = 410.8", "atone = 333.3"))).rows())
        .contains("Station 1 crew = two-tone 333.3 Hz 296.5 Hz", "Fire chief = two-tone MotB 237");
  }

  @Test
  void tonesInTenthsAndAQuotedDescription() throws IOException {
    assertThat(
            ImportRun.of(cfg("[a]\nAtone = 09032\nBtone = 11111\nDescription = \"EMS\"\n")).rows())
        .containsExactly("EMS = two-tone 903.2 Hz 1111.1 Hz");
  }
}
