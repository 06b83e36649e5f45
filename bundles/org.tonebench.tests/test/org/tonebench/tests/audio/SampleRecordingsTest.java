package org.tonebench.tests.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Other people's recordings, held to what their owners and an FFT say is in them. */
class SampleRecordingsTest {
  private static DecodedOutput decoded(String name, Object... options) {
    return DecodedOutput.of(TestSystems.sample(name), options);
  }

  @ParameterizedTest
  @CsvSource({
    "two-tone-with-guard.wav, 114.8, 910.0 2931.9, 1 3",
    "three-stacked-pages.wav, 186.2, 600 928 600 634 634 600, 0.7 3 1 3 1 3"
  })
  void twoTone(String name, String guard, String tones, String lengths) {
    DecodedOutput heard = decoded(name);

    assertThat(heard.pages("format")).containsOnly("two-tone");
    assertThat(heard.pages("doubts")).containsOnly("");
    assertThat(numbers(heard.pages("tones"))).containsExactly(numbers(List.of(tones)), within(0.2));
    assertThat(numbers(heard.pages("lengths")))
        .containsExactly(numbers(List.of(lengths)), within(0.03));
    assertThat(heard.value("guard")).isEqualTo(guard);
  }

  private static double[] numbers(List<String> texts) {
    return Stream.of(String.join(" ", texts).split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void namesTheNearestCapcodes() {
    assertThat(
            CommandRun.of("decode", TestSystems.sample("three-stacked-pages.wav")).exits(0).out())
        .containsSubsequence(
            "nearest: General 219", "nearest: General 212", "nearest: General 221", "3 pages");
  }

  @ParameterizedTest
  @ValueSource(strings = {"warble.wav", "no-page.wav", "quick-beeps.wav"})
  void noPage(String name) {
    DecodedOutput heard = decoded(name);

    assertThat(heard.pages("text")).isEmpty();
    assertThat(heard.value("stationIds")).isEmpty();
  }

  @Test
  void namesWhatIsNoPage() {
    assertThat(decoded("warble.wav").sounds("kind", "tones"))
        .containsExactly("warble 806.7 1505.9");
    assertThat(decoded("quick-beeps.wav").sounds("kind")).containsExactly("beeps");
    assertThat(decoded("no-page.wav").sounds("kind")).isEmpty();
  }

  @Test
  void aSirenCommandOffTheAir() {
    DecodedOutput heard = decoded("dtmf-siren-40-20.wav");
    assertThat(heard.pages("address", "doubts")).containsExactly("461####333");
    assertThat(heard.sounds("kind")).isEmpty();
  }

  @Test
  void pocsag() {
    assertThat(decoded("pocsag-512.flac").pages("address", "function", "message", "inverted"))
        .containsExactly("0273040 4 512 B SIDE ZZZZZZ false");
    assertThat(
            decoded("pocsag-1200-inverted.raw", "--rate", 22_050)
                .pages("address", "message", "inverted"))
        .containsExactly("0666666 POCSAG_INV_2BIT true");
  }

  @Test
  void golay() {
    assertThat(decoded("golay.flac").pages("address", "function", "message"))
        .hasSize(13)
        .contains(
            "505005 9",
            "234567 5 555-1234",
            "333333 5 CALL 555-1234",
            "123456 1",
            "010001 5 PREAMBLE0",
            "110001 5 PREAMBLE1",
            "510001 5 PREAMBLE5",
            "910001 5 PREAMBLE9")
        .anyMatch(page -> page.matches("616666 5 [A-Z0-9 ]{80}"));
  }

  @Test
  void dtmfOverSpeechAndOnTwoChannels() {
    assertThat(decoded("dtmf-over-speech.wav").pages("address"))
        .containsExactly("0123456789#*ABCD");
    assertThat(decoded("dtmf-stereo.wav").pages("channel", "address"))
        .containsExactly("1 135790", "2 2468");
  }

  /**
   * A spectrogram shows thirteen presses, and all but the first waver for 50 ms as they begin. The
   * owner's decoder counts the start of 7 and # as a further key, and multimon-ng that of 4, 7, 8,
   * # and *. The faint beeps between the keys are no Morse.
   */
  @Test
  void keysThatWaverArePressedOnce() {
    DecodedOutput heard = decoded("dtmf-long.mp3");

    assertThat(heard.pages("address")).containsExactly("123456789#0*1");
    assertThat(heard.value("stationIds")).isEmpty();
  }
}
