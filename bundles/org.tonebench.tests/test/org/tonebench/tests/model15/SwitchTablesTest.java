package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.model15.Model15Family;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.TestSystems;

/** The manual's switch, select code and prompt tables. */
class SwitchTablesTest {
  @ParameterizedTest
  @CsvSource({
    "Mot1,AAAA,00",
    "Mot2,AAAB,01",
    "Mot3,AABA,02",
    "Mot4,AABB,03",
    "Mot5,ABAA,04",
    "Mot6,ABAB,05",
    "MotA,ABBA,06",
    "MotB,ABBB,07",
    "MotZ,BAAA,08",
    "GeA,BAAB,09",
    "GeB,BABA,10",
    "GeC,BABB,11",
    "Mot10,BBAA,12",
    "Mot11,BBAB,13",
    "none,BBBB,15"
  })
  void toneGroups(String group, String switches, String entry) {
    assertThat(
            Model15Fixtures.positions(
                Model15Fixtures.configuration("Model15T", "format two-tone " + group + " Mot1")))
        .isEqualTo(switches + "A".repeat(12));
    assertThat(
            Model15Fixtures.positions(
                Model15Fixtures.configuration("Model15T", "format two-tone Mot1 " + group)))
        .isEqualTo("AAAA" + switches + "A".repeat(8));
    assertThat(selectCodes("format two-tone " + group + " " + group))
        .contains("10" + entry, "11" + entry);
  }

  @ParameterizedTest
  @CsvSource({
    "MotB,AAAAA,00",
    "MotC,AAAAB,01",
    "MotD,AAABA,02",
    "MotE,AAABB,03",
    "MotF,AABAA,04",
    "MotG,AABAB,05",
    "MotH,AABBA,06",
    "MotJ,AABBB,07",
    "MotK,ABAAA,08",
    "MotL,ABAAB,09",
    "MotM,ABABA,10",
    "MotN,ABABB,11",
    "MotP,ABBAA,12",
    "MotQ,ABBAB,13",
    "MotR,ABBBA,14",
    "MotS,ABBBB,15",
    "MotT,BAAAA,16",
    "MotU,BAAAB,17",
    "MotV,BAABA,18",
    "MotW,BAABB,19",
    "MotY,BABAA,20",
    "MotMT,BABAB,21",
    "GeX,BABBA,22",
    "GeY,BABBB,23",
    "GeZ,BBAAA,24",
    "Special,BBAAB,25",
    "ModifiedGeneral,BBABA,26",
    "GeneralAlternate,BBABB,27",
    "General,BBBAA,28"
  })
  void codePlans(String plan, String switches, String entry) {
    assertThat(
            Model15Fixtures.positions(
                Model15Fixtures.configuration("Model15T", "format two-tone " + plan)))
        .isEqualTo("AAA" + switches + "A".repeat(8));
    assertThat(selectCodes("format two-tone " + plan)).contains("21" + entry);
  }

  @ParameterizedTest
  @CsvSource({
    "MotToneVoice,AAA,0,1000,0,3000,8000",
    "MotTone,AAB,1,400,0,800,8000",
    "NecB,ABA,2,1000,0,3000,6000",
    "NecA,ABB,3,1000,250,3000,6000",
    "NecC,BAA,4,1000,0,1000,4000",
    "NecM,BAB,5,400,0,800,4000",
    "NecL,BBA,6,500,0,500,3000",
    "NecD,BBB,7,400,0,400,3000"
  })
  void timings(
      String timing, String switches, String entry, long first, long gap, long second, long group) {
    EncoderConfiguration configuration =
        Model15Fixtures.configuration("Model15T", "format universal timing " + timing);
    assertThat(Model15Fixtures.positions(configuration))
        .isEqualTo("A".repeat(8) + switches + "AAAAA");
    assertThat(selectCodes("format universal timing " + timing)).contains("42" + entry);
    List<HeardTone> pair =
        RadioLink.predict(Model15Fixtures.emulator(configuration).dial("1112", "").get(0)).tones();
    assertThat(
            List.of(
                pair.get(0).length(),
                pair.get(1).start().minus(pair.get(0).end()),
                pair.get(1).length()))
        .extracting(Duration::toMillis)
        .containsExactly(first, gap, second);
    assertThat(
            RadioLink.predict(Model15Fixtures.emulator(configuration).dial("1111", "").get(0))
                .tones())
        .extracting(tone -> tone.length().toMillis())
        .containsExactly(group);
  }

  @ParameterizedTest
  @CsvSource({
    "format two-tone MotB polarity inverted,AAAAAAAAAAABAAAA,031",
    "format two-tone MotB polarity high,AAAAAAAAAAABAAAA,031",
    "format two-tone MotB polarity normal,AAAAAAAAAAAAAAAA,030",
    "format two-tone MotB diagonal standard,AAAAAAAAAAAABAAA,231",
    "format two-tone MotB diagonal none,AAAAAAAAAAAAAAAA,230",
    "format two-tone MotB diagonal second,AAAAAAAAAAAABBAA,241",
    "format two-tone Mot1 Mot1 diagonal on placement second,AAAAAAAAAAAABBAA,141",
    "format two-tone Mot1 Mot1 diagonal first,AAAAAAAAAAAABAAA,131",
    "format dtmf auto-page on,AAAAAAAAAAAAAABA,011",
    "format dtmf auto-scroll on,AAAAAAAAAAAAAAAB,021",
    "format reach slow,AAAAAAAAAABAAAAA,321",
    "format reach individual,AAAAAAAAAAAABAAA,331",
    "format reach group-calls off,AAAAAAAAAAAABAAA,331",
    "format dtmf key-up-delay 1.5 s,AAAAAAAAAAAAAAAA,0815",
    "format dtmf talk-time 7 s,AAAAAAAAAAAAAAAA,0907",
    "format dtmf,AAAAAAAAAAAAAAAA,0810"
  })
  void otherSettings(String settings, String switches, String code) {
    assertThat(Model15Fixtures.positions(Model15Fixtures.configuration("Model15T", settings)))
        .isEqualTo(switches);
    assertThat(selectCodes(settings)).startsWith("00").contains(code);
  }

  @Test
  void thePromptsAreTheSwitchesAndThreeMore() {
    assertThat(
            Model15Fixtures.configuration(
                    "Model15B", "format two-tone GeX auto-page on digital-mode high")
                .files()
                .get("program.txt")
                .lines()
                .toList())
        .containsExactly(
            "dP1=0 dP2=0 dP3=0 dP4=1 dP5=0 dP6=1 dP7=1 dP8=0 dP9=0 dP10=0 dP11=0 dP12=0 dP13=0 dP14=0 dP15=1 dP16=0 mode=1 cont=0 tlk=2"
                .split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "100-call,BBBABBBAAAAAAAAA,format two-tone Mot1 Mot1",
    "1000-call,AAABBBABAAAAAAAA,format two-tone General",
    "1000-call,BBBBBBBBAAAAAAAA,format two-tone General"
  })
  void everyPositionWithOneMeaningIsRead(String format, String switches, String source) {
    DeviceFiles files =
        DeviceFiles.ofText(
            Map.of(
                "switches.txt",
                switches,
                "order.txt",
                "make=Model15T\ntwo-tone: capacity=" + format));
    assertThat(TestSystems.settingLines(Model15Family.TABLE_TOP.read(files))).startsWith(source);
  }

  private static List<String> selectCodes(String settings) {
    return Model15Fixtures.configuration("Model15R", settings)
        .files()
        .get("select-codes.txt")
        .lines()
        .map(line -> line.replaceAll(";.*| ", ""))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
