package org.tonebench.tests.generic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.cli.Main;

/** The list of makes is read once, so each test starts a JVM with a drop-in of its own. */
class GenericEncoderTest {
  private static final String MEMORY =
      """
      <memory:MemoryModel xmlns:memory="urn:tonebench:memory:1" title="Desk">
        <areas name="unit" title="unit">
          <settings name="key-up-delay" type="time" least="0" most="5" step="0.1" default="1 s"
              help="The wait before a page."/>
          <settings name="volume" type="whole" least="0" most="9" default="5"/>
          <settings name="alert" type="choice" default="none">
            <choices word="none"/><choices word="beep"/>
          </settings>
          <settings name="tone-step" type="frequency" least="0.1" most="1" default="0.1 Hz"/>
          <settings name="level" type="whole" least="-20" most="0" default="0"/>
          <settings name="station-id" type="text"/>
        </areas>
      </memory:MemoryModel>
      """;

  @TempDir Path folder;

  @Test
  void itsSettingsAreCheckedCompletedFormattedAndStored() throws Exception {
    dropIn("<encoder name='Desk' title='Test Desk' class='" + DeskMake.class.getName() + "'/>");
    assertThat(run(DeskLanguageChecks.class, folder.toString())).isEqualTo("exit 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <encoder name='Desk' class='a.Gone'/>    | cannot load the encoder a.Gone of desk: the class a.Gone is missing
          <encoder name='Desk' class='a.Gone'>     | desk: plugin.xml:1:
          <encoder name='Model32' class='a.Gone'/> | already has a make called Model32
          """)
  void aBrokenDropInGetsOneLine(String element, String message) throws Exception {
    dropIn(element);
    Path system = Files.writeString(folder.resolve("a.paging"), "encoder E Desk { }");
    assertThat(run(Main.class, "check", system.toString()))
        .contains(message)
        .doesNotContain("internal error")
        .hasLineCount(2)
        .endsWith("exit 2");
  }

  private void dropIn(String element) {
    WholeFiles.write(
        folder.resolve("desk/plugin.xml"),
        FileContent.of(
            "<plugin><extension point='org.tonebench.devices.makes'>"
                + element
                + "</extension></plugin>"));
    WholeFiles.write(
        folder.resolve("desk/org/tonebench/tests/generic/desk.xmi"), FileContent.of(MEMORY));
  }

  /** All that a main class prints but the progress of a slow run, then its exit code. */
  private String run(Class<?> main, String... args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + folder.resolve("desk"),
                main.getName()));
    command.addAll(List.of(args));
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .replaceAll("(?m)^\\w+: .* \\(\\d+ s\\)\n", "")
        + "exit "
        + java.waitFor();
  }
}
