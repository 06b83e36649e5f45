package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;

/** The Model 32 from the command line. */
class EmulateModel32Test {
  @Test
  void emulateProgramsAUnitByTelephoneAndPagesWithIt(@TempDir Path folder) {
    Path wav = folder.resolve("page.wav");
    CommandRun run =
        CommandRun.of(
                "emulate",
                "Model32",
                "--dial",
                "#30 000 100 5 000 999 # 000 120 000 125 03 *",
                "--dial",
                "542",
                "--wav",
                wav)
            .exits(0);
    assertThat(run.out())
        .containsSubsequence(
            "chirp",
            "busy-tone: there is no command 999",
            "chirp: two-tone format",
            "Sent",
            "410.8",
            "296.5");
    assertThat(CommandRun.of("decode", wav, "--json").exits(0).json().getAsJsonArray("pages"))
        .hasSize(1);
  }

  @Test
  void emulateTakesAScriptAndWantsItsSecurityCode(@TempDir Path folder) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("keys.txt"), "#30\n000 160\n000 161 12345\n000 162 5\n123 221\n");
    CommandRun locked =
        CommandRun.of("emulate", "Model32", "--program", script, "--dial", "67", "--json").exits(0);
    assertThat(locked.json().getAsJsonArray("pages")).isEmpty();
    assertThat(locked.err()).contains("security code");
    JsonObject page =
        CommandRun.of(
                "emulate",
                "Model32",
                "--program",
                script,
                "--dial",
                "67 123",
                "--message",
                "911",
                "--json")
            .exits(0)
            .json()
            .getAsJsonArray("pages")
            .get(0)
            .getAsJsonObject();
    assertThat(Stream.of("format", "address", "message").map(key -> page.get(key).getAsString()))
        .containsExactly("pocsag", "1234567", "911");
    assertThat(
            CommandRun.of("emulate", "Model32", "--program", folder.resolve("none"), "--dial", "67")
                .exits(2)
                .err())
        .contains("none");
  }
}
