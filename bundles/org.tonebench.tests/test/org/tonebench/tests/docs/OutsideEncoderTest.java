package org.tonebench.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.tests.TestSystems;

/**
 * Builds the encoder that docs/architecture.md shows into a jar, from that page's own listings, and
 * runs the page's commands with the jar on the class path, where the launcher puts a drop-in.
 */
class OutsideEncoderTest {
  private static final String FOLDER = "panel/";

  @TempDir static Path folder;
  private static List<CodeListing> listings;
  private static ConsoleTranscript console;

  @BeforeAll
  static void buildTheJar() throws IOException {
    listings =
        CodeListing.in(Files.readString(TestSystems.PROJECT.resolve("docs/architecture.md")))
            .stream()
            .filter(listing -> listing.name().startsWith(FOLDER))
            .toList();
    listings.forEach(
        listing ->
            WholeFiles.write(folder.resolve(listing.name()), FileContent.of(listing.text())));
    Path bundle = folder.resolve(FOLDER);
    Path jar = folder.resolve("panel.jar");
    tool(
        "javac",
        "-proc:none",
        "-sourcepath",
        bundle,
        "-cp",
        System.getProperty("java.class.path"),
        bundle.resolve("example/Panel.java"));
    tool(
        "jar",
        "--create",
        "--file",
        jar,
        "--manifest",
        bundle.resolve("MANIFEST.MF"),
        "-C",
        bundle,
        "example",
        "-C",
        bundle,
        "plugin.xml");
    Files.copy(bundle.resolve("clinic.paging"), folder.resolve("clinic.paging"));
    console = new ConsoleTranscript(folder, List.of(jar));
  }

  @Test
  void itIsCheckedGeneratedProvedImportedAndEmulated() throws Exception {
    String session =
        listings.stream()
            .filter(listing -> listing.name().endsWith("session"))
            .findFirst()
            .orElseThrow()
            .text();
    assertThat(session).contains(" check ", " generate ", " verify ", " import ", " emulate ");
    console.replay(session);
    assertThat(folder.resolve("out/Desk/program.wav")).isNotEmptyFile();
    assertThat(Files.readString(folder.resolve("out/installation.html")))
        .contains("Example Panel", "Record of the unit settings");
  }

  @Test
  void aBadSettingAndAWrongScriptAreCaught() throws Exception {
    Files.writeString(
        folder.resolve("bad.paging"),
        Files.readString(folder.resolve("clinic.paging")).replace("0.3 s", "0.74 s"));
    WholeFiles.write(
        folder.resolve("wrong/Desk/program.dtmf"), FileContent.of("##\n00\n11 48\n99\n"));
    console.replay(
        """
        $ ./tonebench check bad.paging; echo exit $?
        ...error: the Panel's delay is 0 s to 2 s in steps of 0.1 s, not 0.74 s...
        fix: Use 0.7 s
        exit 1
        $ ./tonebench verify clinic.paging --against wrong; echo exit $?
        ...prefix: 47 (was 48)
        exit 1
        """);
  }

  @Test
  void aChangeIsKeyedAloneAndARecordingIsReadBack() throws Exception {
    Files.writeString(
        folder.resolve("new.paging"),
        Files.readString(folder.resolve("clinic.paging")).replace("0.3 s", "2 s"));
    console.replay(
        """
        $ ./tonebench diff clinic.paging new.paging -o change
        ...delay: 2 s (was 0.3 s)
        $ ./tonebench import change/Desk/program.wav -o heard.paging && cat heard.paging
        ...Panel {
        delay 2 s
        """);
    assertThat(Files.readAllLines(folder.resolve("change/Desk/program.dtmf")))
        .map(KeyBurst::keysOf)
        .filteredOn(keys -> !keys.isEmpty())
        .containsExactly("##", "1020", "99");
  }

  private static void tool(String name, Object... args) {
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }
}
