package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.analysis.proof.ProofResult;
import org.tonebench.analysis.proof.SystemProof;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** The proof fails for every line of a script that a system depends on. */
class Model32FaultDetectionTest {
  /** Every setting here is one that a pager, an {@code expect} line or the scenario can tell. */
  private static final String SYSTEM =
      """
      pager Tone { two-tone Mot2 Mot2 37 timing NecC }
      pager Diagonal { two-tone Mot2 Mot2 44 diagonal second timing NecC }
      pager Retired { two-tone Mot2 Mot2 58 timing NecC }
      pager Reach { reach 634 slow }
      pager Five { five-tone CCIR 12392 preamble 1 second-address }
      pager Hsc { hsc 45659-2-3 }
      pager Pocsag { pocsag 1234567 function 2 numeric }
      pager Golay { golay 123456 function 5 }
      encoder T Model32 {
        block 0 two-tone Mot2 Mot2 timing NecC diagonal second
        block 1 five-tone CCIR prefix 123 preamble 1 dual-address
        block 2 hsc prefix 456 service-block 2 function 2
        block 3 pocsag prefix 12345 function 2 display
        block 4 golay prefix 1234 function 5
        block 6 reach slow
        code 012 substitute 193
        code 058 invalid
        code 037 talk-code 2
        talk-time 2 7 s
        key-up-delay 2 s
        rings 2
        polarity inverted
        security-code 555
      }
      expect T dial 012 alerts Five
      expect T dial 058 alerts nobody
      expect T dial 259 message "12" alerts Hsc
      expect T dial 367 message "5551234" alerts Pocsag
      scenario Voice on T {
        call "037 555"
        expect answer after 7 s
        expect key-up
        expect page after 2 s
        expect beep after 2 s
        expect talk
        expect unkey after 7 s
      }
      """;

  private static final ResolvedSystem NETWORK = TestSystems.resolved(SYSTEM);
  private static final List<String> LINES =
      Model32Fixtures.lines(Model32Fixtures.script(NETWORK.encoders().get(0).configuration()));

  /** On a terminal from the factory, the reset and the exit change nothing. */
  static List<String> linesThatMatter() {
    return LINES.stream()
        .filter(line -> !line.equals("000 200") && !line.equals("000 255"))
        .toList();
  }

  @Test
  void theScriptAsItIsHolds() {
    assertThat(prove(LINES).failures()).isEmpty();
    assertThat(linesThatMatter()).hasSizeGreaterThan(30);
  }

  @ParameterizedTest
  @MethodSource("linesThatMatter")
  void withoutALineTheProofFails(String line) {
    assertThat(prove(LINES.stream().filter(other -> !other.equals(line)).toList()).holds())
        .isFalse();
  }

  /** One digit of the value is changed; where there is none, one of the code or the command. */
  @ParameterizedTest
  @MethodSource("linesThatMatter")
  void withAWrongDigitInALineTheProofFails(String line) {
    int at =
        line.length() <= 7 && !line.startsWith("000")
            ? 2
            : line.startsWith("000 180") || line.startsWith("000 227") ? 8 : line.length() - 1;
    char wrong = line.charAt(at) == '0' ? '1' : (char) (line.charAt(at) - 1);
    String corrupted = line.substring(0, at) + wrong + line.substring(at + 1);
    assertThat(
            prove(LINES.stream().map(other -> other.equals(line) ? corrupted : other).toList())
                .holds())
        .as(corrupted)
        .isFalse();
  }

  @Test
  void verifyAgainstShowsTheKeysThePageAndWhoSlept(@TempDir Path folder) throws IOException {
    Path example = TestSystems.example("dial-in");
    String script = Model32Fixtures.script(Model32Fixtures.setupIn(Files.readString(example)));
    Files.writeString(
        folder.resolve(Model32Fixtures.SCRIPT), script.replace("000 151 1123", "000 151 1124"));
    assertThat(CommandRun.of("verify", example, "--against", folder).exits(1).out())
        .contains("dial 193 (Vet): sent five-tone EIA 12493 preamble 1; Vet slept");
  }

  @Test
  void aRecordingAloneIsProvedAndNothingIsSaidOfTheHardware(@TempDir Path folder)
      throws IOException {
    String system =
        "pager A { golay 123456 function 5 }"
            + Model32Fixtures.encoder("line did jumper JP6 B pages A");
    Files.write(folder.resolve("program.wav"), Model32Fixtures.recording(system));
    assertThat(
            CommandRun.of(
                    "verify",
                    Files.writeString(folder.resolve("a.paging"), system),
                    "--against",
                    folder)
                .exits(0)
                .out())
        .hasLineCount(1);
  }

  private static ProofResult prove(List<String> lines) {
    return SystemProof.run(
        NETWORK,
        unit -> DeviceFiles.ofText(Map.of(Model32Fixtures.SCRIPT, String.join("\n", lines))),
        ProgressListener.NONE);
  }
}
