package org.tonebench.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** The county example, from text to files and to who wakes. */
class MainJobTest {
  private static final Path COUNTY = TestSystems.example("county");

  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    return TestSystems.examples();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleChecksCleanAndIsProved(Path example) {
    assertThat(
            CommandRun.of("check", example, "--json")
                .exits(0)
                .json()
                .getAsJsonArray("diagnostics")
                .asList())
        .noneMatch(
            found -> found.getAsJsonObject().get("severity").getAsString().equals("warning"));
    assertThat(CommandRun.of("verify", example).exits(0).out())
        .endsWith("all reach exactly their pagers\n");
  }

  @Test
  void theDirectorySaysWhatToDial() {
    JsonObject first =
        CommandRun.of("list", COUNTY, "--json")
            .exits(0)
            .json()
            .getAsJsonArray("pagers")
            .get(0)
            .getAsJsonObject();
    assertThat(first)
        .isEqualTo(
            JsonParser.parseString(
                """
                {"name": "Station1", "label": "Station 1 crew", "alerts": ["Station1"],
                 "addresses": [{"format": "two-tone", "text": "two-tone MotB 542", "tones": [410.8, 296.5]}],
                 "dial": [{"encoder": "Desk", "keys": "542"}],
                 "count": 1, "number": null, "locked": false, "model": null, "serial": null, "owner": null,
                 "channels": [{"name": "Dispatch", "frequency": 154430000.0, "bandwidth": null, "guard": null}],
                 "holds": [
                   {"channel": "Dispatch", "text": "two-tone MotB 542", "tones": [410.8, 296.5],
                    "group": null, "lengths": "1 s, no gap, 3 s", "purpose": "Own page"},
                   {"channel": "Dispatch", "text": "long-tone 296.5 Hz", "tones": [296.5],
                    "group": "AllStations", "lengths": "8 s", "purpose": "All stations"}]}\
                """));
  }

  @ParameterizedTest
  @CsvSource({"Station1,Station1", "Chief,Chief", "AllStations,Station1 Station2"})
  void pagingAlertsExactlyTheTarget(String target, String alerted) {
    assertThat(
            CommandRun.of("page", COUNTY, target, "--json")
                .exits(0)
                .json()
                .getAsJsonArray("alerted")
                .asList())
        .extracting(JsonElement::getAsString)
        .containsExactly(alerted.split(" "));
  }

  /** Measured here from the samples, with none of the product's decoders. */
  @Test
  void station1IsTwoTonesOfTheChartedPitchAndLengthWithNoClick() throws Exception {
    Path wav = folder.resolve("page.wav");
    CommandRun.of("page", COUNTY, "Station1", "--wav", wav, "--rate", 48000).exits(0);
    short[] samples;
    try (var audio = javax.sound.sampled.AudioSystem.getAudioInputStream(wav.toFile())) {
      var data =
          ByteBuffer.wrap(audio.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      samples = new short[data.remaining()];
      data.get(samples);
    }
    double[] rises =
        IntStream.range(1, samples.length)
            .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
            .mapToDouble(i -> (i - samples[i] / (double) (samples[i] - samples[i - 1])) / 48000)
            .toArray();
    int change =
        IntStream.range(1, rises.length)
            .filter(i -> rises[i] - rises[i - 1] > 1 / 350.0)
            .findFirst()
            .orElseThrow();
    int last = rises.length - 1;
    assertThat((change - 8) / (rises[change - 4] - rises[4]))
        .isCloseTo(410.8, withinPercentage(0.1));
    assertThat((last - change - 8) / (rises[last - 4] - rises[change + 4]))
        .isCloseTo(296.5, withinPercentage(0.1));
    assertThat(rises[change] - rises[0]).isCloseTo(1, within(0.01));
    assertThat(rises[last] - rises[change]).isCloseTo(3, within(0.01));
    int peak =
        IntStream.range(0, samples.length).map(i -> Math.abs(samples[i])).max().orElseThrow();
    int steepest =
        IntStream.range(1, samples.length)
            .map(i -> Math.abs(samples[i] - samples[i - 1]))
            .max()
            .orElseThrow();
    assertThat((double) steepest).isLessThan(1.05 * peak * 2 * Math.PI * 410.8 / 48000);
  }

  @Test
  void generatesTheSameBytesEveryTime() throws IOException {
    JsonArray files =
        CommandRun.of(
                "generate", TestSystems.example("derived"), "-o", folder.resolve("a"), "--json")
            .exits(0)
            .json()
            .getAsJsonArray("files");
    CommandRun.of("generate", TestSystems.example("derived"), "-o", folder.resolve("b")).exits(0);
    List<String> names =
        files.asList().stream()
            .map(file -> folder.resolve("a").relativize(Path.of(file.getAsString())).toString())
            .toList();
    assertThat(names)
        .contains(
            "installation.html",
            "installation.pdf",
            "encoder.jar",
            "Desk/switches.txt",
            "Desk/switches.svg",
            "Rack/select-codes.txt",
            "Phone/program.dtmf",
            "Phone/program.wav");
    names.forEach(
        name ->
            assertThat(folder.resolve("b").resolve(name))
                .hasSameBinaryContentAs(folder.resolve("a").resolve(name)));
  }

  @Test
  void aSystemWithErrorsIsListedAndPagedButGeneratedOnlyByForce() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.paging"),
            Files.readString(COUNTY)
                + "pager Twin { two-tone 410.8 Hz 296.5 Hz } pager Bad { two-tone MotC 012 }");
    CommandRun.of("check", file).exits(1);
    assertThat(CommandRun.of("list", file).exits(0).out()).contains("Twin", "Bad");
    assertThat(CommandRun.of("page", file, "Station1").exits(0).out())
        .contains("Alerted: Station1, Twin", "Should not have alerted: Twin");
    assertThat(CommandRun.of("generate", file, "-o", folder.resolve("out")).exits(1).err())
        .contains("nothing was written");
    assertThat(folder.resolve("out")).doesNotExist();
    CommandRun.of("generate", file, "-o", folder.resolve("out"), "--force").exits(0);
    assertThat(folder.resolve("out/Desk/switches.txt")).exists();
  }
}
