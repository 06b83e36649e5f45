package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.model15.Model15Family;
import org.tonebench.devices.model15.format.TwoToneKeying;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.tests.TestSystems;

/** Reading files that people have edited, or have only some of. */
class SettingsFilesTest {
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path fresh) {
    folder = fresh;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          baaa bbaa aaaa aaaa| Model15T| format two-tone MotZ Mot10
          AAABABBAABBAAAAA| Model15T| format two-tone GeX
          00~1001~1102~123| Model15R| format two-tone Mot2 Mot3
          32 1 ; slow| Model15R| format reach slow group-calls
          AAABBBABAAAAAAAA| Model15T| format two-tone Mot2 Mot11
          '# the rack~21 22 # GE X'| Model15R| format two-tone GeX
          DP8 = 1~tlk= 2| Model15B| format two-tone MotC
          """)
  void aLoneFileIsReadWithItsAssumption(String text, String make, String format)
      throws IOException {
    Path file = Files.writeString(folder.resolve("read off.txt"), text.replace("~", "\r\n"));
    assertThat(MakeRegistry.encoders().stream().flatMap(device -> device.readBack(file).stream()))
        .singleElement()
        .satisfies(
            configuration -> {
              assertThat(configuration.device().make()).isEqualTo(make);
              assertThat(TestSystems.settingLines(configuration)).startsWith(format);
              assertThat(configuration.assumptions()).first().asString().contains("no order.txt");
            });
  }

  @Test
  void aGeneratedChartNamesItsOwnFormat() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("switches.txt"),
            Model15Fixtures.configuration("Model15T", "format two-tone Mot1 Mot2")
                .files()
                .get("switches.txt"));
    assertThat(TestSystems.settingLines(Model15Family.TABLE_TOP.readBack(file).orElseThrow()))
        .startsWith("format two-tone Mot1 Mot2");
  }

  @Test
  void aPlanOfOnesOwnIsOrderedAsTheSpecialPlan() {
    EncoderConfiguration configuration =
        Model15Fixtures.configuration(
            """
            tone-group "my, tones" { tones 500 Hz 600 Hz 700 Hz 800 Hz 900 Hz 1000 Hz 1100 Hz 1200 Hz 1300 Hz 1400 Hz }
            code-plan "Mine # 1" { block 1 "my, tones" Mot1 }
            encoder E Model15T { format two-tone "Mine # 1" }
            """);
    assertThat(Model15Fixtures.positions(configuration)).isEqualTo("AAABBAABAAAAAAAA");
    assertThat(Model15Fixtures.pages(Model15Fixtures.emulator(configuration).dial("123", "")))
        .containsExactly("two-tone 700.0 Hz 389.0 Hz");
  }

  @Test
  void changesHaveOnlyWhatDiffers() {
    String old = "format two-tone MotB";
    String now = old + " timing NecC";
    assertThat(
            Model15Fixtures.configuration("Model15T", now)
                .changesFrom(Model15Fixtures.configuration("Model15T", old))
                .summary())
        .containsExactly("flip switch 9 to B (timing NecC)");
    assertThat(
            Model15Fixtures.configuration("Model15B", now)
                .changesFrom(Model15Fixtures.configuration("Model15B", old))
                .files())
        .isEqualTo(Map.of("program.txt", "dP9=1\n"));
    assertThat(
            Model15Fixtures.configuration("Model15R", now)
                .changesFrom(Model15Fixtures.configuration("Model15R", old))
                .files()
                .get("select-codes.txt")
                .replaceAll(";.*|\\s", ""))
        .isEqualTo("224");
    assertThat(
            Model15Fixtures.configuration("Model15T", old + " talk-time 5 s")
                .changesFrom(Model15Fixtures.configuration("Model15T", old))
                .files())
        .containsOnlyKeys("order.txt");
  }

  /** A garbled file is read or refused, and never breaks the reader. */
  @Test
  void garbledFilesAreRefused() {
    var random = new Random(15);
    int refused = 0;
    for (int round = 0; round < 24; round++) {
      EncoderConfiguration configuration =
          Model15Fixtures.configuration(
              RandomModel15.system(Model15Family.MAKES.get(round % 3).make(), random));
      for (int trial = 0; trial < 40; trial++) {
        Map<String, String> files = new TreeMap<>(configuration.files());
        String name = List.copyOf(files.keySet()).get(random.nextInt(files.size()));
        var text = new StringBuilder(files.get(name));
        int at = random.nextInt(text.length());
        files.put(
            name,
            text.replace(
                    at,
                    at + random.nextInt(trial + 1),
                    List.of("", "9", ",", "\n", "\"", "=", "99999999999", "-")
                        .get(random.nextInt(8)))
                .toString());
        try {
          configuration.device().read(DeviceFiles.ofText(files)).sheet();
          configuration.device().emulator(DeviceFiles.ofText(files)).dial("012345678", "");
        } catch (Refusal refusal) {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  /** With no order.txt and no comment, the format is a guess; the positions must still be kept. */
  @Test
  void barePositionsComeBackForEveryPairOfToneGroups() {
    List<String> groups =
        Stream.concat(
                TwoToneKeying.standardGroups().stream().map(ToneGroup::getName), Stream.of("none"))
            .toList();
    String system =
        groups.stream()
            .flatMap(
                first ->
                    groups.stream()
                        .map(
                            second ->
                                "encoder "
                                    + first
                                    + second
                                    + " Model15T { format two-tone "
                                    + first
                                    + " "
                                    + second
                                    + " }"))
            .collect(Collectors.joining("\n"));
    List<String> written =
        TestSystems.resolved(system).encoders().stream()
            .map(unit -> Model15Fixtures.positions(unit.configuration()))
            .toList();
    assertThat(written)
        .hasSize(15 * 15)
        .allSatisfy(
            positions ->
                assertThat(
                        Model15Fixtures.positions(
                            Model15Family.TABLE_TOP.read(
                                DeviceFiles.ofText(Map.of("switches.txt", positions)))))
                    .isEqualTo(positions));
  }

  @Test
  void aNamedFormatTakesThePlaceOfTheGuess() throws IOException {
    Path file = Files.writeString(folder.resolve("desk.txt"), "AAAAAAAAAABAAAAA");
    EncoderConfiguration configuration =
        Model15Family.TABLE_TOP.readBack(file, List.of("Reach")).orElseThrow();
    assertThat(TestSystems.settingLines(configuration))
        .containsExactly("format reach slow group-calls");
    assertThat(configuration.assumptions()).isEmpty();
    assertThatThrownBy(() -> Model15Family.TABLE_TOP.readBack(file, List.of("pocsag")))
        .hasMessageContaining("not 'pocsag'");
  }
}
