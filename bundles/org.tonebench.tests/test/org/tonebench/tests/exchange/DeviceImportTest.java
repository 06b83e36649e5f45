package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.generator.run.GeneratedFiles;
import org.tonebench.tests.TestSystems;

/** Settings read off a unit become text that generates the same settings again. */
class DeviceImportTest {
  @TempDir Path folder;

  private GeneratedFiles generation(String example) {
    return new GeneratedFiles(
        PagingLanguage.standalone().read(TestSystems.example(example)).resolved());
  }

  private Path write(String example, String start) {
    generation(example)
        .files()
        .forEach(
            (name, content) -> {
              if (name.contains("/")) {
                WholeFiles.write(folder.resolve(name), content);
              }
            });
    return folder.resolve(start);
  }

  /** Comments may name pagers, which a device does not know. */
  private static List<String> settings(String text) {
    return text.lines()
        .map(line -> line.replaceAll(" *;.*", ""))
        .filter(line -> !line.isBlank())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "county, Desk/switches.txt, switches.txt",
    "derived, Rack/, select-codes.txt",
    "radios, Console/, program.txt",
    "dial-in, Phone/program.dtmf, program.dtmf",
    "dial-in, Phone/program.wav, program.dtmf",
    "derived, Phone/, program.dtmf"
  })
  void aFileOrAFolderGivesTheSameSettings(String example, String read, String written)
      throws IOException {
    ImportRun unit = ImportRun.of(write(example, read));
    assertThat(unit.kind()).isEqualTo("device");
    String expected =
        Files.readString(folder.resolve(read.replaceFirst("/.*", "")).resolve(written));
    assertThat(
            settings(
                String.valueOf(
                    unit.parsed()
                        .resolved()
                        .encoders()
                        .get(0)
                        .configuration()
                        .files()
                        .get(written))))
        .isEqualTo(settings(expected));
  }

  @Test
  void aWholeOutputFolderGivesEveryEncoderByName() {
    assertThat(ImportRun.of(write("radios", "")).parsed().resolved().encoders())
        .extracting(ConfiguredEncoder::name)
        .containsExactly("Console", "Desk");
  }

  @Test
  void bareSwitchesAreReadForTheFormatThatIsGiven() throws IOException {
    Path switches = Files.writeString(folder.resolve("read-off"), "AAAAAAAAAABAAAAA\n");
    assertThat(ImportRun.of(switches, "--set", "format=reach").text())
        .contains("format reach", "slow");
  }
}
