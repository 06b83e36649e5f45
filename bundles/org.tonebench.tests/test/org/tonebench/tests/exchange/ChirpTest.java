package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.tests.TestSystems;

class ChirpTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      '',    NN, Tone->Tone, ''
      Tone,  NN, Tone->Tone, ''
      TSQL,  NN, Tone->Tone, ' guard 123.0 Hz'
      DTCS,  NN, Tone->Tone, ' guard dcs 032'
      DTCS,  RR, Tone->Tone, ' guard dcs 032 inverted'
      Cross, NN, Tone->Tone, ' guard 123.0 Hz'
      Cross, NN, Tone->DTCS, ' guard dcs 071'
      Cross, NN, DTCS->,     ''
          """)
  void theToneModeSaysWhichCellCounts(String mode, String polarity, String cross, String guard)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("list.csv"),
            "Location,Name,Frequency,Tone,rToneFreq,cToneFreq,DtcsCode,DtcsPolarity,RxDtcsCode,CrossMode\n"
                + String.join(
                    ",", "1,Fire 1,154.430000", mode, "100.0,123.0,32", polarity, "071", cross));
    assertThat(ImportRun.of(file).text())
        .startsWith("channel \"Fire 1\" { frequency 154.430 MHz" + guard + " }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chirp-18-columns.csv", "chirp-21-columns.csv"})
  void everyMemoryOfChirpsOwnListsBecomesAChannel(String name) throws IOException {
    Path sample = TestSystems.sample(name);
    List<String[]> memories =
        Files.readAllLines(sample).stream().skip(1).map(line -> line.split(",")).toList();
    ImportRun list = ImportRun.of(sample);
    assertThat(list.kind()).isEqualTo("chirp");
    assertThat(list.parsed().hasErrors()).isFalse();
    assertThat(list.parsed().root().getChannels())
        .extracting(
            channel ->
                Math.round(channel.getFrequency().hertz()) + " " + (channel.getGuard() != null))
        .isEqualTo(
            memories.stream()
                .map(
                    cells ->
                        cells[2].replace(".", "") + " " + !List.of("", "Tone").contains(cells[5]))
                .toList());
  }
}
