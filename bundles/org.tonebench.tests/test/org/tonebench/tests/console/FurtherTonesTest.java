package org.tonebench.tests.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.dsl.ide.assist.CompletionProposal;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.signal.Frequency;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Plectron's tones, Knox DTMF and the rarer 5-tone series, through the commands. */
class FurtherTonesTest {
  @Test
  void aUsersOwnPlectronKeepsItsMeaning() {
    ResolvedSystem system =
        TestSystems.resolved(
            """
            tone-group Plectron { tones 400 Hz 450 Hz 500 Hz 550 Hz 600 Hz 650 Hz 700 Hz 750 Hz 800 Hz 850 Hz }
            timing Knox { first 1 s  second 2 s }
            pager Console { two-tone Plectron Plectron 19 timing Knox }
            pager Knox { dtmf "12" }
            encoder Runtime Model15T { pages Knox }
            """);
    assertThat(system.target("Console").calls().get(0).code().tones())
        .extracting(Frequency::hertz)
        .containsExactly(450.0, 850.0);
  }

  @Test
  void lookupNamesPlectronTonesWithTheirCaveat() {
    String named = "Plectron tones 1232.0 Hz 2807.0 Hz; the list rests on one source";
    assertThat(CommandRun.of("lookup", "1233", "2805").exits(0).out()).contains(named);
    assertThat(CommandRun.of("lookup", "600.9", "788.5").exits(0).out()).doesNotContain("Plectron");
  }

  @Test
  void decodeNamesPlectronTones(@TempDir Path folder) {
    Path wav = folder.resolve("page.wav");
    CommandRun.of("encode", "two-tone 1232 Hz 2807 Hz", "--wav", wav).exits(0);
    assertThat(CommandRun.of("decode", wav).exits(0).out())
        .contains("near: Plectron tones 1232.0 Hz 2807.0 Hz");
  }

  @Test
  void aListCanNameTheSeries(@TempDir Path folder) throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            """
            Name,Format,Series,Code,Tone A,Tone B
            Box,DTMF,knox,1234,,
            Gate,Knox,,5678,,
            Siren,DTMF,,1234,,
            Works,5-tone,VDEW,12345,,
            Old,,,,1232,2807
            """);
    assertThat(CommandRun.of("import", list).exits(0).out())
        .contains(
            "dtmf Knox \"1234\"",
            "dtmf Knox \"5678\"",
            "dtmf \"1234\"",
            "five-tone VDEW 12345",
            "Plectron tones");
  }

  @Test
  void onlyAnEncoderOfAnyTonesReachesAKnoxBox() {
    String box = "pager Box { dtmf Knox \"1234\" } pager Siren { dtmf \"1234\" } ";
    assertThat(TestSystems.check(box + "encoder D Console { }")).isEmpty();
    assertThat(TestSystems.parse(box + "encoder D Model15T { pages Box, Siren }").hasErrors())
        .isTrue();
    assertThat(TestSystems.only("pager Box { dtmf Knocks \"1\" }").message())
        .contains("write Knox");
  }

  @Test
  void assignKeepsTheSeries(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("s.paging"), "pager Box { dtmf Knox auto }\n");
    CommandRun.of("assign", file, "--write").exits(0);
    assertThat(TestSystems.resolved(Files.readString(file)).target("Box").calls().get(0).text())
        .startsWith("dtmf Knox \"");
  }

  @ParameterizedTest
  @CsvSource({
    "'pager P { dtmf ', Knox",
    "'pager P { five-tone ', MODAT",
    "'pager P { two-tone 12', 1232.0 Hz",
    "'pager P { two-tone 1232 Hz 56', 564.7 Hz"
  })
  void completionOffersThem(String typed, String offered) {
    assertThat(CompletionService.at(TestSystems.parse(typed), typed.length(), Map.of()).proposals())
        .extracting(CompletionProposal::label)
        .contains(offered);
  }
}
