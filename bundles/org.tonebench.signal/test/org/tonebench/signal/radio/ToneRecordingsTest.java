package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.recording.Recording;
import org.tonebench.signal.recording.Recordings;
import org.tonebench.signal.twotone.TwoToneCode;

/** Other people's recordings, which lie beside the project and are no part of it. */
class ToneRecordingsTest {
  private static List<Code> codes(String name, int channel) {
    Path file = Path.of("../../../shared/samples", name);
    assumeTrue(Files.exists(file), "other people's samples are not beside the project");
    var log = new Logbook();
    try (Recording recording = Recordings.open(file)) {
      var scanner = new PageScanner(recording.sampleRate(), Formats.all(), log);
      float[][] block = new float[recording.channels()][4096];
      for (int count = recording.read(block); count >= 0; count = recording.read(block)) {
        scanner.accept(block[channel], count);
      }
      scanner.finish();
    }
    return log.pages().stream().map(page -> page.page().code()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "two-tone-with-guard.wav, 910.0 2931.9",
    "three-stacked-pages.wav, 600 928 600 634 634 600"
  })
  void twoTone(String name, String hertz) {
    List<Code> codes = codes(name, 0);
    assertThat(codes).allMatch(TwoToneCode.class::isInstance);
    assertThat(
            codes.stream()
                .flatMap(code -> code.tones().stream())
                .mapToDouble(Frequency::hertz)
                .toArray())
        .containsExactly(
            Stream.of(hertz.split(" ")).mapToDouble(Double::parseDouble).toArray(), within(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"warble.wav", "no-page.wav"})
  void noPage(String name) {
    assertThat(codes(name, 0)).isEmpty();
  }

  // The owner of the MP3 counts 7 and # twice. Each of its keys opens with a broken 50 ms.
  @ParameterizedTest
  @CsvSource({
    "dtmf-over-speech.wav, 0, 0123456789#*ABCD",
    "dtmf-stereo.wav, 0, 135790",
    "dtmf-stereo.wav, 1, 2468",
    "dtmf-long.mp3, 0, 123456789#0*1"
  })
  void dtmf(String name, int channel, String keys) {
    assertThat(codes(name, channel)).extracting(Code::digits).containsExactly(keys);
  }
}
