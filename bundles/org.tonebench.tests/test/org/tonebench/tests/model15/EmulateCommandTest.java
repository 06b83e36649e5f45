package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.tests.CommandRun;

/** {@code emulate} for the Model 15. */
class EmulateCommandTest {
  @Test
  void itsAudioDecodesToThePagesThatItPrints(@TempDir Path folder) {
    Path wav = folder.resolve("stack.wav");
    JsonArray printed =
        CommandRun.of(
                "emulate",
                "Model15T",
                "--format",
                "100-call",
                "--switches",
                "BAAABBAAAAAAAAAA",
                "--keys",
                "12<enter>34",
                "--wav",
                wav,
                "--json")
            .exits(0)
            .json()
            .getAsJsonArray("pages");
    JsonArray decoded =
        CommandRun.of("decode", wav, "--json").exits(0).json().getAsJsonArray("pages");
    assertThat(printed.asList())
        .extracting(page -> page.getAsJsonObject().get("tones").toString())
        .containsExactly("[473.2,1642.0]", "[384.6,1555.2]");
    assertThat(decoded).hasSize(2);
    for (int at = 0; at < 2; at++) {
      JsonObject page = printed.get(at).getAsJsonObject();
      assertThat(decoded.get(at).getAsJsonObject().keySet()).containsAll(page.keySet());
      assertThat(decoded.get(at).getAsJsonObject().get("start").getAsDouble())
          .isCloseTo(page.get("start").getAsDouble(), within(0.05));
    }
  }

  @Test
  void theOtherMakesWorkFromTheirFiles(@TempDir Path folder) throws IOException {
    Path codes = Files.writeString(folder.resolve("codes"), "00\n21 22\n");
    assertThat(
            CommandRun.of("emulate", "Model15R", "--program", codes, "--keys", "123")
                .exits(0)
                .out())
        .contains("Sent two-tone 787.5 Hz 802.5 Hz");
    assertThat(
            CommandRun.of(
                    "emulate",
                    "Model15B",
                    "--format",
                    "pocsag alpha",
                    "--keys",
                    "12000081",
                    "--message",
                    "Gate 4")
                .exits(0)
                .out())
        .contains("\"Gate 4\"");
  }

  @Test
  void keysThatSendNothingAreNoFailure() {
    assertThat(
            CommandRun.of(
                    "emulate",
                    "Model15T",
                    "--format",
                    "1000-call",
                    "--switches",
                    "AAAAAAABAAAAAAAA",
                    "--keys",
                    "012",
                    "--json")
                .exits(0)
                .json()
                .getAsJsonArray("pages"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--format reach --switches AB --keys 1,16 switches",
    "--format teletype --keys 1,--format teletype",
    "--keys 1,--format or --program",
    "--format reach,--keys",
    "--format metro --keys 123456 --wav unwritten.wav,no audio",
    "--program missing.txt --keys 1,missing.txt"
  })
  void badUsageIsNamed(String arguments, String message) {
    assertThat(
            CommandRun.of((Object[]) ("emulate Model15T " + arguments).split(" ")).exits(2).err())
        .contains(message);
  }
}
