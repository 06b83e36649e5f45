package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.model32.Model32Family;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.render.RenderedSignal;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Scripts as people keep them, and recordings of them. */
class ScriptReadingTest {
  private static final String EVERY_KEY =
      "block 3 pocsag prefix 16789 function caller station-id \"KAB1234\" security-code \"ABC\" access-code \"#5D\"";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#30\n000 120\n000 124 02\n000 255\n",
        "\uFEFF#30\r\n000 120\r\n000 124 02\r\n*\r\n\u001A",
        "; Mill road\n\n  #30 ; open\n000\t120\n000\u00A0124\u00A002",
        "#30000120 00012402 *",
        "#30\n000-120\n000-124-02",
        "#30\n000 999\n#\n000 120\n000 124 02",
        "#30\n000 120\n*\n#30\n000 124 02\n*",
        "#77\n123\n000 200\n000 120\n000 124 02"
      })
  void spacingCommentsAndRetriesChangeNothing(String script) {
    assertThat(TestSystems.settingLines(Model32Fixtures.read(script)))
        .containsExactly("capacity 100", "block 0 two-tone Mot2 Mot1");
  }

  @Test
  void aDamagedScriptIsRefusedOrGivesSettingsThatCanBeWrittenAgain() {
    var random = new Random(34);
    String junk = "0000112233456789#*AD \n;x";
    int taken = 0;
    for (int round = 0; round < 8; round++) {
      String sound =
          String.join(
              "\n",
              Model32Fixtures.lines(
                  Model32Fixtures.script(Model32Fixtures.setupIn(RandomModel32.system(random)))));
      for (int attempt = 0; attempt < 25; attempt++) {
        int at = random.nextInt(sound.length());
        String damaged =
            sound.substring(0, at)
                + (random.nextInt(4) == 0 ? "" : junk.charAt(random.nextInt(junk.length())))
                + sound.substring(at + (random.nextInt(4) == 0 ? 0 : 1));
        taken += survives(damaged, random) ? 1 : 0;
      }
    }
    assertThat(taken).isBetween(20, 180);
  }

  private static boolean survives(String script, Random random) {
    EncoderConfiguration read;
    try {
      read = Model32Fixtures.read(script);
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).as(script).startsWith("program.dtmf");
      return false;
    }
    String written = Model32Fixtures.script(read);
    assertThat(TestSystems.settingLines(Model32Fixtures.read(written)))
        .as(script)
        .isEqualTo(TestSystems.settingLines(read));
    assertThat(
            TestSystems.parse(
                    Model32Fixtures.encoder(String.join("\n", TestSystems.settingLines(read))))
                .parses())
        .as(script)
        .isTrue();
    Model32Emulator terminal = Model32Fixtures.emulator(written);
    terminal.dial(
        read.asDialled(
            terminal
                .memory()
                .entry(terminal.memory().codeText(random.nextInt(terminal.memory().capacity())))),
        "");
    assertThat(terminal.status()).startsWith("Call ended");
    return true;
  }

  @Test
  void aRecordingGivesTheSameSettingsAsItsScript() throws IOException {
    EncoderConfiguration configuration = Model32Fixtures.configuration(EVERY_KEY);
    assertThat(TestSystems.settingLines(Model32Family.DEVICE.readBack(recording()).orElseThrow()))
        .isEqualTo(TestSystems.settingLines(configuration));
  }

  @Test
  void aScriptThatIsNotTextIsNotTakenForAudio() throws IOException {
    Path file = Files.writeString(folder.resolve("a.dtmf"), "#30\n000 120\0\n000 255\n");
    assertThatThrownBy(() -> ScriptFiles.of(file))
        .hasMessageContaining("text")
        .hasMessageNotContaining("WAV");
  }

  @Test
  void aRecordingMayOpenWithTheCodesThatTheTerminalHadBefore() throws IOException {
    List<Signal> parts = new ArrayList<>();
    for (String keys : List.of("#", "10#77", "10246", "000200", "000170", "*")) {
      parts.add(Signal.silence(Duration.ofMillis(1200)));
      parts.add(new DtmfCode(keys).signal(""));
    }
    Path call = folder.resolve("call.wav");
    WholeFiles.write(
        call, WavWriter.of(new RenderedSignal(Signal.join(parts), Optional.empty(), 8000)));
    assertThat(TestSystems.settingLines(Model32Family.DEVICE.readBack(call).orElseThrow()))
        .containsExactly("capacity 100", "block 0 golay prefix 0000 function 0");
  }

  @Test
  void otherFilesAreNotTakenForScripts() throws IOException {
    CommandRun.of("encode", "dtmf \"123456789\"", "--wav", folder.resolve("page.wav")).exits(0);
    Files.writeString(folder.resolve("select-codes.txt"), "01 1\n21 22\n");
    for (Path other :
        List.of(
            folder.resolve("page.wav"),
            folder.resolve("select-codes.txt"),
            TestSystems.example("county"),
            folder)) {
      assertThat(Model32Family.DEVICE.readBack(other)).as(other.toString()).isEmpty();
    }
  }

  @Test
  void multimonHearsTheRecordingKeyForKey() throws IOException {
    assumeTrue(
        Stream.of("multimon-ng", "sox")
            .allMatch(
                tool ->
                    Stream.of(
                            System.getenv()
                                .getOrDefault("PATH", "")
                                .split(java.io.File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, tool)))),
        "multimon-ng or sox is not installed");
    EncoderConfiguration configuration = Model32Fixtures.configuration(EVERY_KEY);
    Process multimon =
        new ProcessBuilder("multimon-ng", "-q", "-t", "wav", "-a", "DTMF", recording().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (InputStream heard = multimon.getInputStream()) {
      assertThat(
              new String(heard.readAllBytes(), StandardCharsets.UTF_8).replaceAll("DTMF: |\\s", ""))
          .isEqualTo(
              String.join("", Model32Fixtures.lines(Model32Fixtures.script(configuration)))
                  .replace(" ", ""));
    }
  }

  private Path recording() throws IOException {
    return Files.write(
        folder.resolve("call.wav"), Model32Fixtures.recording(Model32Fixtures.encoder(EVERY_KEY)));
  }
}
