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
import org.tonebench.signal.Frequency;

/** Lists as agencies keep them. Tones and capcodes are those of the Model 15 manual's charts. */
class PagerListTest {
  @TempDir Path folder;

  private Path list(String text) throws IOException {
    return Files.writeString(folder.resolve("list.csv"), text);
  }

  @Test
  void tonesOnAChartGetTheirCapcodeAndOthersStayAsTheyAre() throws IOException {
    ImportRun list =
        ImportRun.of(
            list(
                """
        Agency Name,Tone A,Tone B
        Station 1,410.8,296.5
        "Smith, ""Doc"" J.",1153.4,1285.8
        Nearly,410.9,296.5
        All call,832.5,
        """));
    assertThat(list.parsed().resolved().targets())
        .extracting(
            target ->
                target.addresses().get(0).code().tones().stream().map(Frequency::hertz).toList())
        .containsExactly(
            List.of(410.8, 296.5), List.of(1153.4, 1285.8), List.of(410.9, 296.5), List.of(832.5));
    assertThat(list.rows().get(0)).matches("Station 1 = two-tone \\w+ \\d{3}");
    assertThat(list.rows().get(1)).startsWith("Smith, \"Doc\" J. = ");
    assertThat(list.rows().subList(2, 4))
        .containsExactly("Nearly = two-tone 410.9 Hz 296.5 Hz", "All call = long-tone 832.5 Hz");
  }

  @Test
  void aPairTwiceAnAbsurdToneAndANearPairAreEachReportedByRow() throws IOException {
    ImportRun list =
        ImportRun.of(
            list(
                """
        Agency Name,Tone A,Tone B
        North,707.3,349.0
        South,707.3,349.0
        Slip,24650,600.9
        East,950,871
        West,953.7,855.5
        """),
            "--set",
            "tolerance=2");
    assertThat(list.names()).containsExactly("North", "South", "Slip", "East", "West");
    assertThat(list.notes())
        .anyMatch(
            note -> note.contains("error") && note.contains("row 2") && note.contains("row 3"))
        .anyMatch(note -> note.startsWith("row 4: error") && note.contains("24650"))
        .anyMatch(
            note -> note.contains("error") && note.contains("row 5") && note.contains("row 6"));
  }

  @Test
  void tenthsOfAHertzAreRecognised() throws IOException {
    assertThat(
            ImportRun.of(list("Agency Name,Tone A,Tone B\nMill,09032,11111\nDock,03333,04444\n"))
                .rows())
        .containsExactly("Mill = two-tone 903.2 Hz 1111.1 Hz", "Dock = two-tone 333.3 Hz 444.4 Hz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Plan,Capcode     | MotB,542                    | two-tone MotB 542
      Plan,Capcode     | Motorola B,42               | two-tone MotB 042
      Plan,Capcode     | mot2 mot2,7                 | two-tone Mot2 Mot2 07
      Capcode          | GeX 123                     | two-tone GeX 123
      Series,Code      | EIA,2393                    | five-tone EIA 02393
      Format,Capcode   | DTMF,012#                   | dtmf "012#"
      Address          | Two-Tone MotB 542           | two-tone MotB 542
      Address          | reach 134; dtmf "12"        | reach 134 fast; dtmf "12"
      Tones            | 333.3 / 444.4               | two-tone 333.3 Hz 444.4 Hz
      A Tone (Hz),B Tone (Hz) | "1,111.1",444.4 Hz   | two-tone 1111.1 Hz 444.4 Hz
      ZVEI             | 1234                        | five-tone ZVEI1 01234
          Long Tone,Address | 444.4,Reach Road 5    | long-tone 444.4 Hz
      """)
  void anAddressMayStandInManyForms(String headings, String cells, String address)
      throws IOException {
    assertThat(ImportRun.of(list("Label," + headings + "\nAl," + cells + "\n")).rows())
        .containsExactly("Al = " + address);
  }

  @Test
  void ricsKeepTheirZerosFunctionsAndRates() throws IOException {
    assertThat(ImportRun.of(list("Name,RIC,Function,Baud\nAl,200208,B,1200\n")).text())
        .contains("pocsag 0200208 function B baud 1200");
    ImportRun pagermon =
        ImportRun.of(
            list("agency,alias,address,color\nCFA,Hill Road,0200208,red\nSES,Boat,8,blue\n"));
    assertThat(pagermon.kind()).isEqualTo("pagermon");
    assertThat(pagermon.text())
        .contains("\"Hill Road\" { pocsag 0200208 } // CFA", "\"Boat\" { pocsag 0000008 } // SES");
  }

  @Test
  void bosWatchListsHaveCommentsAndFunctionLetters() throws IOException {
    ImportRun rics =
        ImportRun.of(
            list(
                "ric,description\n# Probe, jeden Samstag\n1234567B,\"Löschzug 1\"\n#1234568,Alt\n0000008,Wache, Nord\n"));
    assertThat(rics.kind()).isEqualTo("boswatch");
    assertThat(rics.text())
        .contains(
            "\"Löschzug 1\" { pocsag 1234567 function B }", "\"Wache, Nord\" { pocsag 0000008 }")
        .doesNotContain("Alt");
    assertThat(ImportRun.of(list("zvei,description\n#\n27899,Sirene\n")).rows())
        .containsExactly("Sirene = five-tone ZVEI1 27899");
  }

  @Test
  void aRowThatCannotBeUsedIsNamedAndKeptAsAComment() throws IOException {
    ImportRun list =
        ImportRun.of(list("Name,Tone A,Tone B\n\nGood,333.3,444.4\nTypo,33O.3,444.4\nBlank,,\n"));
    assertThat(list.names()).containsExactly("Good");
    assertThat(list.notes())
        .satisfiesExactly(
            note -> assertThat(note).startsWith("row 4: warning: left out: '33O.3' is not a tone"),
            note -> assertThat(note).startsWith("row 5: warning: left out: there is no tone"));
    assertThat(list.text()).contains("// Left out, row 4: Typo, 33O.3, 444.4");
  }

  @Test
  void everyRowKeepsItsLabelAndGetsANameOfItsOwn() throws IOException {
    ImportRun list =
        ImportRun.of(
            list("Name,RIC\nnobody,8\nEngine 1,16\nEngine 1,24\n} pager x {,32\n消防,40\n,48\n"));
    assertThat(list.rows())
        .extracting(row -> row.substring(0, row.indexOf(" = ")))
        .containsExactly("nobody", "Engine 1", "Engine 1", "} pager x {", "消防", "");
    assertThat(list.names()).doesNotHaveDuplicates();
  }

  @Test
  void aCellCannotDeclareAnything() throws IOException {
    ImportRun list =
        ImportRun.of(
            list(
                "Label,Address\nGood,reach 134\nBad,\"reach 135 } import \"\"x.paging\"\" pager y {\"\n"));
    assertThat(list.names()).containsExactly("Good");
    assertThat(list.parsed().root().getImports()).isEmpty();
  }

  @Test
  void aCapcodeThatDisagreesWithItsTonesIsReported() throws IOException {
    assertThat(
            ImportRun.of(list("Name,Plan,Capcode,Tone A,Tone B\nAl,MotB,542,410.8,600.9\n"))
                .notes())
        .singleElement()
        .asString()
        .contains("row 2", "does not have the tones");
  }

  @Test
  void columnsCanBeNamedByHeadingNumberOrLetter() throws IOException {
    String row = "Al = two-tone 333.3 Hz 444.4 Hz";
    Path headed = list("Wer,Hoch,Tief\nAl,333.3,444.4\n");
    assertThat(ImportRun.refusal(headed)).contains("--column");
    assertThat(
            ImportRun.of(
                    headed,
                    "--column",
                    "label=Wer",
                    "--column",
                    "tone-a=Hoch",
                    "--column",
                    "tone-b=Tief")
                .rows())
        .containsExactly(row);
    assertThat(ImportRun.refusal(headed, "--column", "tone-a=Hoc"))
        .contains("no column 'Hoc'", "Hoch");
    assertThat(
            ImportRun.of(
                    list("Al,333.3,444.4\n"),
                    "--column",
                    "label=A",
                    "--column",
                    "tone-a=2",
                    "--column",
                    "tone-b=3")
                .rows())
        .containsExactly(row);
  }

  @Test
  void whatIsAmbiguousIsRefusedWithTheFix() throws IOException {
    Path codes = list("Name,Capcode\nAl,542\n");
    assertThat(ImportRun.refusal(codes)).contains("row 2", "needs its plan");
    assertThat(ImportRun.of(codes, "--plan", "MotB").rows())
        .containsExactly("Al = two-tone MotB 542");

    assertThat(ImportRun.refusal(list("Name,Tone A,Tone B\nAl,333,3,444,4\n")))
        .contains("5 cells under 3 headings");
  }

  @Test
  void halfAPairIsALongToneAndSaysSo() throws IOException {
    assertThat(ImportRun.of(list("Name,Tone A,Tone B\nAl,333.3,\nBo,n/a,444.4\n")).notes())
        .containsExactly(
            "row 2: info: it has no tone B, so it was read as a long tone",
            "row 3: warning: it has no tone A, so it was read as a long tone");
  }

  @Test
  void aRowOfSumsIsNoPagerButOneNamedTotalIs() throws IOException {
    String rows = "Name,Tone A,Tone B\nAl,400,500\nBo,600,700\nTotal,";
    assertThat(ImportRun.of(list(rows + "1000,1200\n")).names()).containsExactly("Al", "Bo");
    assertThat(ImportRun.of(list(rows + "800,900\n")).names()).containsExactly("Al", "Bo", "Total");
  }

  @Test
  void aChannelsSettingsNeedStandInOneRowOnly() throws IOException {
    assertThat(
            ImportRun.of(
                    list(
                        "Name,RIC,Channel,Frequency\nAl,8,Fire,\nBo,16,Fire,154.43\nCy,24,Fire,\n"))
                .parsed()
                .resolved()
                .targets())
        .extracting(
            target ->
                target
                    .channel()
                    .map(channel -> channel.getName() + " " + channel.getFrequency())
                    .orElse(""))
        .hasSize(3)
        .containsOnly("Fire 154.430 MHz");
  }

  @Test
  void theLabelComesFromTheColumnsThatNameThePager() throws IOException {
    assertThat(ImportRun.of(list("Station,Unit Name,RIC\n1,Engine 1,8\n")).names())
        .containsExactly("Engine1");
    assertThat(ImportRun.of(list("Last Name,First Name,RIC\nSmith,Al,8\n")).text())
        .startsWith("pager AlSmith \"Al Smith\"");
  }

  @Test
  void aCodeOfAForeignFormatIsNoRic() throws IOException {
    ImportRun list =
        ImportRun.of(list("Name,Capcode,Type\nDoc,1234567,FLEX 1600\nNurse,1234568,Advisor\n"));

    assertThat(list.names()).containsExactly("Nurse");
    assertThat(list.text()).contains("pager-type Advisor { }");
    assertThat(list.notes()).last().asString().contains("row 2", "'FLEX 1600' is not a format");
  }

  @Test
  void theLengthsOfTonesGiveTheTiming() throws IOException {
    ImportRun list =
        ImportRun.of(
            list(
                """
                Name,Tone A,Tone B,Tone A Length,Tone B Duration (s),Gap
                Usual,1000,1100,1,3,
                Short,1200,1300,0.4,0.8,
                Paused,1400,1500,1000,3000,250
                Own,1600,1700,0.75,0.25,
                Long,1800,,5,,
                Unsaid,1900,2000,,,
                """));

    assertThat(list.rows())
        .containsExactly(
            "Usual = two-tone 1000.0 Hz 1100.0 Hz",
            "Short = two-tone 1200.0 Hz 1300.0 Hz timing MotTone",
            "Paused = two-tone 1400.0 Hz 1500.0 Hz timing GeToneVoice",
            "Own = two-tone 1600.0 Hz 1700.0 Hz timing Ms750-0-250-8000",
            "Long = long-tone 1800.0 Hz timing Ms1000-0-3000-5000",
            "Unsaid = two-tone 1900.0 Hz 2000.0 Hz");
  }

  @Test
  void guardsAreReadAsFrequencyDirectoriesWriteThem() throws IOException {
    ImportRun list =
        ImportRun.of(
            list("Name,RIC,Freq,PL/DPL\nA,8,154.1,100.0 PL\nB,9,154.2,023 DPL\nC,10,154.3,CSQ\n"));

    assertThat(list.notes()).isEmpty();
    assertThat(list.text())
        .contains("154.100 MHz guard 100.0 Hz }", "154.200 MHz guard dcs 023 }", "154.300 MHz }");
  }

  @Test
  void aColumnBeyondTheListIsReported() throws IOException {
    assertThat(ImportRun.of(list("Name,RIC\nA,8\n"), "--column", "label=5").notes())
        .anyMatch(note -> note.endsWith("column 5 was given for label, but the list has only 2"));
  }

  @Test
  void rawSamplesThatPassForTextAreNoList() throws IOException {
    assertThat(ImportRun.refusal(list("@".repeat(20_000)))).contains("--rate");
  }

  @Test
  void aPlanMayBeItsLetterUnlessBothMakersHaveIt() throws IOException {
    ImportRun list =
        ImportRun.of(
            list("Name,Code,Plan\nA,123,B\nB,124,Motorola plan C\nC,125,plan X\nD,126,Y\n"));

    assertThat(list.rows())
        .containsExactly("A = two-tone MotB 123", "B = two-tone MotC 124", "C = two-tone GeX 125");
    assertThat(list.notes()).singleElement().asString().contains("row 5", "'Y'");
  }

  @Test
  void sirensAndNumberedRicsHaveTheirOwnHeadings() throws IOException {
    assertThat(ImportRun.of(list("Site,DTMF\nNorth,0123#\n")).rows())
        .containsExactly("North = dtmf \"0123#\"");

    ImportRun list = ImportRun.of(list("Name;RIC 1;Unteradresse;RIC 2\nHans;1234567;B;1234000\n"));
    assertThat(list.rows())
        .containsExactly("Hans = pocsag 1234567 function 2 baud 512; pocsag 1234000 baud 512");
  }
}
