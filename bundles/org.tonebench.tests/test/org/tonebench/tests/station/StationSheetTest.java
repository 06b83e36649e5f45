package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.tests.TestSystems;
import org.tonebench.tests.benchmark.DummyRig;
import org.tonebench.tests.benchmark.StationProcess;

/** The commands on a Runtime encoder's sheet, as a shell and the jar read them. */
class StationSheetTest {
  @Test
  void theSheetsCommandsAreOnesThatTheJarTakes(@TempDir Path folder) throws IOException {
    String name = "Bob's $HOME <5%>";
    String system = StationFixture.WARD.replace("encoder Base", "encoder \"" + name + "\"");
    Path jar = StationFixture.jar(system, folder);
    assertThat(Files.readString(jar.resolveSibling("installation.html")))
        .contains(
            "not certified for primary dispatch",
            "For the vendor of the sending system",
            "--encoder &quot;Bob's $$HOME &lt;5%%&gt;&quot;",
            "--inverted");
    assertThat(Files.readString(jar.resolveSibling("installation.html")))
        .doesNotContain("the radio's own guard");

    String command =
        TestSystems.resolved(system).encoders().get(0).configuration().sheet().stream()
            .flatMap(section -> section.blocks().stream())
            .flatMap(
                block ->
                    block instanceof SheetBlock.TypedText typed
                        ? Stream.of(String.join("\n", typed.lines()))
                        : Stream.<String>empty())
            .filter(text -> text.startsWith("java") && text.contains("--serve"))
            .findFirst()
            .orElseThrow();
    try (var rig = new DummyRig()) {
      // Only the ports and the sound card are exchanged, for ones that belong to the test.
      String options =
          command
              .replaceFirst("(?s).*?--serve", "")
              .replaceAll("(--snpp|--tap|--http) \\d+", "$1 0")
              .replace("--play", "")
              .replace("--journal journal", "")
              .replace("rigctld:127.0.0.1:4532", rig.option());
      Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + options).start();
      String[] words =
          new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\n");
      assertThat(words).contains(name, rig.option());
      try (var station = new StationProcess(jar, folder, words)) {
        assertThat(station.get("/health").statusCode()).isEqualTo(200);
      }
    }
  }
}
