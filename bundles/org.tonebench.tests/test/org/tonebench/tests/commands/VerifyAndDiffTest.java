package org.tonebench.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class VerifyAndDiffTest {
  private static final Path COUNTY = TestSystems.example("county");

  @TempDir Path folder;

  private Path county(String from, String to) throws IOException {
    String text = Files.readString(COUNTY);
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve("new.paging"), text.replace(from, to));
  }

  @Test
  void countsTargetsAndExpectations() {
    assertThat(CommandRun.of("verify", COUNTY).exits(0).out())
        .isEqualTo("7 pages on 1 encoder: all reach exactly their pagers\n");
  }

  @Test
  void aFailureShowsTheKeysTheTonesAndWhoWokeOrSlept() throws IOException {
    CommandRun run =
        CommandRun.of("verify", county("dial 542 alerts Station1", "dial 542 alerts Chief"))
            .exits(1);
    assertThat(run.out())
        .contains(
            "Desk dial 542 (expect): sent two-tone 410.8 Hz 296.5 Hz; Station1 woke; Chief slept")
        .endsWith("7 pages on 1 encoder: 1 failure\n");
  }

  @Test
  void provesSwitchesThatWereReadOffAUnit() throws IOException {
    Path site = Files.createDirectories(folder.resolve("site/Desk"));
    Files.writeString(site.resolve("switches.txt"), "AAAAAAAAAAAAAABA\n");
    CommandRun.of("verify", COUNTY, "--against", site.getParent()).exits(0);
    // Switch 8 turns plan B into plan C, where 5xx is groups 1 and 4, and 2xx stays as it is.
    Files.writeString(site.resolve("switches.txt"), "AAAAAAABAAAAAABA\n");
    JsonArray failures =
        CommandRun.of("verify", COUNTY, "--against", site, "--json")
            .exits(1)
            .json()
            .getAsJsonArray("failures");
    assertThat(failures.get(0).getAsJsonObject().get("message").getAsString())
        .contains("410.8 Hz 358.6 Hz", "Station1 slept");
    assertThat(failures.toString()).doesNotContain("Chief");
  }

  @Test
  void missingFilesFailTheProof() {
    assertThat(CommandRun.of("verify", COUNTY, "--against", folder).exits(1).out())
        .contains("switches.txt")
        .doesNotContain("no encoder reaches");
  }

  @Test
  void saysWhomItCouldNotProve() throws IOException {
    assertThat(
            CommandRun.of("verify", county("pager Chief", "pager Visitor { pocsag 8 } pager Chief"))
                .exits(0)
                .out())
        .contains("no encoder reaches them: Visitor");
  }

  @Test
  void anAcceptedFalsingIsNoFailure() throws IOException {
    Path twins = county("pager Chief", "pager Spare { two-tone MotB 237 } pager Chief");
    assertThat(CommandRun.of("verify", twins).exits(1).out()).contains("Spare woke");
    Files.writeString(
        twins,
        Files.readString(twins)
            + "accept same-tones Chief, Spare because \"the spare is the chief's\"");
    CommandRun.of("verify", twins).exits(0);
  }

  @Test
  void nothingChangesBetweenTwoSpellingsOfASystem() throws IOException {
    assertThat(
            CommandRun.of(
                    "diff",
                    COUNTY,
                    county("two-tone MotB 542", "two-tone Mot1 Mot3 42"),
                    "-o",
                    folder.resolve("out"))
                .exits(0)
                .out())
        .isEqualTo("Nothing changes.\n");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void namesWhoIsAffectedAndNobodyElse() throws IOException {
    String out = CommandRun.of("diff", COUNTY, county("MotB 237", "MotB 239")).exits(0).out();
    assertThat(out)
        .contains(
            "pager Chief changed",
            "two-tone MotB 239 (was two-tone MotB 237)",
            "keys on Desk: 239 (was 237)")
        .doesNotContain("Station1", "encoder Desk");
  }

  @Test
  void writesOnlyTheEncodersThatChange() throws IOException {
    CommandRun run =
        CommandRun.of(
                "diff",
                COUNTY,
                county("auto-page on", "auto-page off"),
                "-o",
                folder.resolve("out"))
            .exits(0);
    assertThat(run.out()).contains("encoder Desk changed", "15");
    assertThat(folder.resolve("out/Desk").toFile().list()).containsExactly("switches.txt");
  }

  @Test
  void settingsFromAnEarlierRunAreNamedAndKept() throws IOException {
    Path out = folder.resolve("out");
    Files.writeString(Files.createDirectories(out.resolve("photos")).resolve("mast.txt"), "mine");
    Path changed = county("auto-page on", "auto-page off");
    assertThat(CommandRun.of("diff", COUNTY, changed, "-o", out).exits(0).err()).isEmpty();
    Path switches = out.resolve("Desk/switches.txt");

    assertThat(CommandRun.of("diff", COUNTY, COUNTY, "-o", out).exits(0).err())
        .contains("left from before", switches.toString());
    assertThat(CommandRun.of("generate", county("Model15T", "Model15R"), "-o", out).exits(0).err())
        .contains("no part of this output: " + switches, "work-order.pdf");
    assertThat(switches).exists();
  }
}
