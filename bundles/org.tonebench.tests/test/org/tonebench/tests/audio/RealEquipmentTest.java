package org.tonebench.tests.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.tests.CommandRun;

/** What scanners record: pages as real encoders send them, and sounds that are no page. */
class RealEquipmentTest {
  private static final String STATION =
      """
      timing Slow { first 3 s  gap 0 s  second 0.75 s }
      pager Engine { two-tone 600.9 Hz 788.5 Hz }
      pager Hall   { two-tone 1232 Hz 564.7 Hz timing Slow }
      pager Siren  { dtmf "728####155" }
      pager Wache  { five-tone ZVEI 34566 }
      pager Patrol { five-tone ZVEI 28419 }
      pager AllCall { long-tone 1989 Hz timing NecC }
      """;
  private static final String ENGINE = "two-tone 600.9 Hz 788.5 Hz";

  private final MadeRecording made = new MadeRecording();
  private Path folder = Path.of("");

  @BeforeEach
  void workIn(@TempDir Path temporary) {
    folder = temporary;
  }

  private Path system(String text) throws IOException {
    return Files.writeString(folder.resolve("system.paging"), text);
  }

  private static DecodedOutput decoded(Path audio) {
    return DecodedOutput.of(audio, "--rate", MadeRecording.RATE);
  }

  private DecodedOutput decoded(Path audio, String system) throws IOException {
    return DecodedOutput.of(audio, "--rate", MadeRecording.RATE, "--system", system(system));
  }

  /** The station's view of the recording, which must have the same pages with no system. */
  private DecodedOutput decoded() throws IOException {
    Path audio = made.write(folder);
    DecodedOutput heard = decoded(audio, STATION);
    assertThat(decoded(audio).pages("text")).isEqualTo(heard.pages("text"));
    return heard;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-72, -55, -42})
  void aScannersWhineIsInterference(double decibels) throws IOException {
    made.noise(1e-4).level(decibels).beeps(2, 1990, 4.4, 0.27).beeps(1, 1990, 1.5, 0.27);
    made.beeps(1, 1990, 4.4, 1.27).level(-8).tones(1, 600.9).tones(3, 788.5).quiet(1);
    made.level(decibels).tones(4.4, 1990);
    DecodedOutput heard = decoded();
    assertThat(heard.pages("text", "alerted", "doubts")).containsExactly(ENGINE + " Engine");
    assertThat(heard.sounds("kind", "tones")).containsOnly("interference 1990.0");
  }

  @Test
  void aQuietToneWaitsForSomethingToBeComparedWith() throws IOException {
    made.noise(1e-4).level(-48).tones(4, 1990).quiet(9).level(-6).tones(1, 600.9).tones(3, 788.5);
    assertThat(decoded().pages("text")).containsExactly(ENGINE);
    Path alone = new MadeRecording().noise(1e-4).level(-48).tones(4, 1990).write(folder);
    assertThat(decoded(alone, STATION).pages("alerted")).containsExactly("AllCall");
  }

  @ParameterizedTest
  @CsvSource({
    "5, 1500, 0.25, 0.075",
    "4, 1000, 0.1, 0.1",
    "9, 3269, 0.18, 0.05",
    "3, 2805, 0.3, 0.06"
  })
  void beepsAreNamed(int count, double hertz, double on, double off) throws IOException {
    made.beeps(count, hertz, on, off);
    DecodedOutput heard = decoded();
    assertThat(heard.pages("text")).isEmpty();
    assertThat(heard.sounds("kind")).containsExactly("beeps");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aHornThatDrivesPastIsNoPage(int seed) throws IOException {
    var random = new Random(seed);
    double[] fades = new double[7 * 16];
    Arrays.setAll(fades, at -> 9 * random.nextGaussian());
    double[] phase = {0};
    made.sound(
        10.08,
        time -> {
          double hertz = ((int) (time / 0.72) % 2 == 0 ? 460 : 615) * (1 - 0.002 * time);
          phase[0] += 2 * Math.PI * hertz / MadeRecording.RATE;
          double sum = 0;
          for (int harmonic = 2; harmonic < 7; harmonic++) {
            int at = 16 * harmonic + (int) (time / 0.7);
            double decibels = fades[at] + time / 0.7 % 1 * (fades[at + 1] - fades[at]);
            sum += Math.sin(harmonic * phase[0]) * Math.pow(10, decibels / 20);
          }
          return 0.03 * sum;
        });
    DecodedOutput heard = decoded();
    assertThat(heard.pages("text")).isEmpty();
    assertThat(heard.sounds("kind")).contains("horn");
  }

  @Test
  void aBeepBeforeAPageAlertsNobody() throws IOException {
    Path audio = made.tones(0.5, 1000).quiet(0.3).tones(1, 600.9).tones(3, 788.5).write(folder);
    assertThat(decoded(audio).pages("text", "doubts")).containsExactly(ENGINE);
    DecodedOutput heard =
        decoded(
            audio,
            STATION + "pager V { two-tone 1000 Hz 600.9 Hz timing MotTone gap-slack 0.5 s }");
    assertThat(heard.pages("text", "alerted")).containsExactly(ENGINE + " Engine");
    assertThat(CommandRun.of("decode", audio, "--rate", MadeRecording.RATE).out())
        .containsSubsequence("0:00.50  no page: beep, 1000.0 Hz, 0.50 s", ENGINE, "1 page in");
  }

  @Test
  void anAlertToneAfterAPageIsNotImported() throws IOException {
    made.tones(3, 1232).tones(0.75, 564.7).tones(4, 1000);
    DecodedOutput heard = decoded();
    assertThat(heard.pages("tones", "alerted")).containsExactly("1232.0 564.7 Hall");
    assertThat(heard.sounds("kind", "tones")).containsExactly("alert tone 1000.0");
    CommandRun imported =
        CommandRun.of("import", folder.resolve("made.raw"), "--rate", MadeRecording.RATE).exits(0);
    assertThat(imported.out()).contains("1232").doesNotContain("1000");
    assertThat(imported.out() + imported.err()).contains("left out as no page: alert tone");
  }

  @Test
  void theSystemsOwnPageComesFirst() throws IOException {
    Path audio = made.tones(3, 1232).tones(0.75, 564.7).tones(3, 1122.5).write(folder);
    assertThat(decoded(audio, STATION).pages("tones")).first().isEqualTo("1232.0 564.7");
    assertThat(decoded(audio, "pager P { two-tone 564.7 Hz 1122.5 Hz }").pages("tones", "alerted"))
        .contains("564.7 1122.5 P");
  }

  @Test
  void twistIsReportedWithEachLevel() throws IOException {
    made.level(-3).tones(1, 669.9).level(-29).tones(3, 832.5);
    assertThat(decoded().pages("tones", "levels", "twist", "doubts"))
        .containsExactly("669.9 832.5 -3.0 -29.0 26.0");
    assertThat(
            CommandRun.of("decode", folder.resolve("made.raw"), "--rate", MadeRecording.RATE).out())
        .contains("[twist 26 dB]");
  }

  @Test
  void aLongGapIsDoubtfulUnlessTheSystemHasIt() throws IOException {
    String gapped =
        "timing G { first 1 s  gap %s s  second 3 s } pager Engine { " + ENGINE + " timing G }";
    Path audio = made.tones(1, 600.9).quiet(0.8).tones(3, 788.5).write(folder);
    assertThat(decoded(audio).pages("text", "doubts"))
        .singleElement()
        .asString()
        .startsWith(ENGINE)
        .contains("far apart");
    assertThat(decoded(audio, gapped.formatted(0.8)).pages("text", "alerted", "doubts"))
        .containsExactly(ENGINE + " Engine");
    audio = new MadeRecording().tones(1, 600.9).quiet(2).tones(3, 788.5).write(folder);
    assertThat(decoded(audio, gapped.formatted(2)).pages("text", "alerted"))
        .containsExactly(ENGINE + " Engine");
  }

  @Test
  void aSecondToneMayBeCutShort() throws IOException {
    made.tones(1, 553.9).tones(0.19, 1122.5);
    assertThat(decoded().pages("tones")).containsExactly("553.9 1122.5");
  }

  @Test
  void aSquareWaveBehindAHighPassIsReadByItsFundamental() throws IOException {
    made.sound(
        1,
        time ->
            0.2 * Math.sin(2 * Math.PI * 330.5 * time)
                + 0.3 * Math.sin(6 * Math.PI * 330.5 * time));
    made.tones(3, 788.5);
    assertThat(decoded().pages("tones")).containsExactly("330.5 788.5");
  }

  @Test
  void sirenCommandsAreReadFastAndTwisted() throws IOException {
    made.keys("728####155", 0.04, 0.02).quiet(2);
    made.keys("728####155", 0.046, 0.018, 0.988, (low, high) -> 24 * Math.log10(high / low), 2.5)
        .quiet(2);
    made.keys("*00#0701#88", 0.12, 0.06, 0.987, (low, high) -> low == 697 ? -8.6 : -4.5, 2.5)
        .quiet(2);
    made.keys("5551", 0.05, 0.05, 1, (low, high) -> 14, 0);
    DecodedOutput heard = decoded();
    assertThat(heard.pages("address", "alerted", "doubts"))
        .containsExactly("728####155 Siren", "728####155 Siren", "*00#0701#88", "5551");
    assertThat(heard.sounds("kind")).isEmpty();
  }

  @Test
  void encodeSendsSirenTiming() {
    String address = "dtmf \"728####155\" tone-length 40 ms pause 20 ms";
    Path wav = folder.resolve("siren.wav");
    CommandRun.of("encode", address, "--wav", wav).exits(0);
    assertThat(DecodedOutput.of(wav).pages("text", "length"))
        .singleElement()
        .asString()
        .startsWith(address + " 0.5");
  }

  @Test
  void aLostKeyIsMarkedAndNotImported() throws IOException {
    made.keys("728# ##155", 0.04, 0.02)
        .quiet(2)
        .keys("1234", 0.05, 0.05)
        .keys("5", 0.05, 0.05, 1.04, (low, high) -> 0, 0);
    made.quiet(2).keys("99990", 0.05, 0.05);
    assertThat(decoded().pages("address", "keys", "complete", "alerted"))
        .containsExactly("728###155 728#?##155 false", "1234 1234? false", "99990 true");
    Path audio = folder.resolve("made.raw");
    assertThat(CommandRun.of("decode", audio, "--rate", MadeRecording.RATE).out())
        .contains("doubtful: keys were lost (728#?##155)", "3 pages (2 doubtful)");
    assertThat(CommandRun.of("import", audio, "--rate", MadeRecording.RATE).out())
        .contains("dtmf \"99990\"")
        .doesNotContain("dtmf \"728", "dtmf \"1234");
  }

  @Test
  void wakeUpBeepsTakeNoToneFromTheCall() throws IOException {
    for (int call = 0; call < 2; call++) {
      made.tones(0.07, 1270, 1400, 1530, 1670, 2600).quiet(0.6);
    }
    made.beeps(10, 2600, 0.25, 0.25);
    assertThat(decoded().pages("address", "alerted")).containsExactly("34566 Wache", "34566 Wache");
  }

  @Test
  void fiveToneComesInManyForms() throws IOException {
    made.tones(0.7, 1160).tones(0.07, 2000, 1400, 1060, 2200).quiet(2);
    made.tones(0.07, 1160, 2000, 1400, 1060, 2200, 1270).quiet(2);
    made.tones(0.07, 1160, 2000, 1400, 1060, 2200, 2600, 1530).quiet(2);
    made.tones(0.02, 1275, 1640, 1124, 2110, 1358).quiet(2);
    made.tones(0.02, 1124, 1197, 1275, 1358, 1446);
    assertThat(decoded().pages("text", "status", "alerted", "doubts"))
        .containsExactly(
            "five-tone ZVEI1 28419 Patrol",
            "five-tone ZVEI1 28419 3 Patrol",
            "five-tone ZVEI1 28419 95 Patrol",
            "five-tone CCIR 37114 tone-length 20 ms",
            "five-tone CCIR 12345 tone-length 20 ms");
  }

  @Test
  void aCallWithoutItsStartIsStrayTones() throws IOException {
    made.tones(0.07, 2000, 1400, 1060, 2200);
    DecodedOutput heard = decoded();
    assertThat(heard.pages("text")).isEmpty();
    assertThat(heard.sounds("kind")).containsExactly("stray tones");
  }
}
