package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Durations;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.script.ScriptReader;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** What the kind of telephone line changes in the settings and in the way into program mode. */
class TrunkTest {
  private static final String PAGERS =
      """
      pager A { two-tone MotB 542 }
      pager B { two-tone MotB 517 }
      pager C { pocsag 1234542 }
      pager D { golay 123456 function 0 }
      """;
  private static final String TWO_DIGITS = "line did feed-digits 2 ";

  @TempDir Path folder;

  @Test
  void aFeedOfTwoDigitsGivesEveryPagerANumberInBlockZero() {
    String system =
        PAGERS
            + Model32Fixtures.encoder(
                TWO_DIGITS + "block 4 golay prefix 1234 talk-code 0 pages A, B, C, D");
    assertThat(TestSystems.check(system)).isEmpty();
    assertThat(keys(system)).containsExactly("042", "017", "001", "056");
    EncoderConfiguration configuration = Model32Fixtures.setupIn(system);
    assertThat(Model32Fixtures.commands(configuration))
        .contains("000 100 0, 000 120, 000 125 03", "001 206 542", "056 206 456", "056 207 0");
    assertThat(
            Model32Fixtures.pages(
                Model32Fixtures.emulator(Model32Fixtures.script(configuration)).dial("056", "")))
        .singleElement()
        .asString()
        .startsWith("golay 123456");
  }

  @Test
  void theDirectoryGivesAWrittenSubstituteThatHasANumber() {
    String blocks = "block 5 two-tone MotB code 007 substitute 542";
    assertThat(keys(PAGERS + Model32Fixtures.encoder(TWO_DIGITS + blocks)))
        .containsExactly("007", "517");
    assertThat(keys(PAGERS + Model32Fixtures.encoder("line did " + blocks)))
        .containsExactly("542", "517");
  }

  @Test
  void aWrittenBlockZeroIsKeptAndThoseWithNoNumberAreNamed() {
    assertThat(
            TestSystems.only(
                    PAGERS
                        + Model32Fixtures.encoder(
                            TWO_DIGITS
                                + "block 0 golay prefix 1234 block 6 pocsag prefix 12345 code 007 substitute 542 pages A, B, C, D"))
                .message())
        .contains("no telephone number for B and C;", "substitute 517");
  }

  @Test
  void theSecurityCodeIsAskedBeforeTheAccessCodeOnlyOnADidTrunk() throws IOException {
    assertThat(Model32Fixtures.lines(change("security-code 246")))
        .containsExactly("#30", "246", "000 184", "000 255");
    String did = change("line did security-code 246");
    assertThat(Model32Fixtures.lines(did)).containsExactly("#30", "000 184", "000 255");
    assertThat(did)
        .contains("; Call a pager's number, and key 246 at the beep. At the busy tone, press #");
    Model32Fixtures.assertHolds(
        "line did security-code 246",
        "call 037 dial 246 expect busy-tone press \"#\" dial \"#30\" expect program-mode dial 000184 expect chirp \"30 minutes\"");
  }

  /** A PBX trunk is silent for 1 s before the chirp, and auto-page beeps after its #. */
  @Test
  void theRecordingWaitsForTheTerminalWhileItOpensProgramMode() throws IOException {
    Path file = changeFolder("auto-page on security-code 246").resolve("program.wav");
    List<KeyBurst> heard = KeyBurst.heard(RecordingFiles.open(file, OptionalInt.empty()), "wav");
    assertThat(heard)
        .extracting(KeyBurst::keys)
        .containsExactly("#", "#30", "246", "000184", "000255");
    assertThat(Durations.seconds(heard.get(1).pause())).isGreaterThan(0.4);
    assertThat(Durations.seconds(heard.get(3).pause())).isGreaterThan(1.4);
    assertThat(ScriptReader.read(heard, "wav").time(Model32Memory.ID_INTERVAL))
        .isEqualTo(Duration.ofMinutes(30));
  }

  @Test
  void theCodesThatLockTheTerminalAreKeyedLast() {
    assertThat(
            Model32Fixtures.commands(
                Model32Fixtures.configuration(
                    "access-code \"#77\" security-code 123 mobile-security off rings 2 toll-restrict 1")))
        .endsWith("000 227 20, 000 248, 123 221, 000 246, #77 222");
  }

  private String change(String settings) throws IOException {
    return Files.readString(changeFolder(settings).resolve(Model32Fixtures.SCRIPT));
  }

  /** What {@code diff} writes for a longer ID interval on a terminal with these settings. */
  private Path changeFolder(String settings) throws IOException {
    CommandRun.of(
            "diff",
            Files.writeString(folder.resolve("old.paging"), Model32Fixtures.encoder(settings)),
            Files.writeString(
                folder.resolve("new.paging"),
                Model32Fixtures.encoder(settings + " id-interval 30 min")),
            "-o",
            folder)
        .exits(0);
    return folder.resolve("T");
  }

  private static List<String> keys(String system) {
    ResolvedSystem resolved = TestSystems.resolved(system);
    EncoderConfiguration configuration = resolved.encoders().get(0).configuration();
    return resolved.targets().stream()
        .map(target -> configuration.dialling(target.addresses().get(0)))
        .flatMap(
            dialling ->
                dialling instanceof DialResult.DialKeys found
                    ? Stream.of(found.keys())
                    : Stream.<String>of())
        .toList();
  }
}
