package org.tonebench.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.recording.timeline.RecordingTimeline;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.display.MessageDetail;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.golay.GolayCode;
import org.tonebench.signal.guard.Ctcss;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.pocsag.PocsagDetail;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.radio.ReceptionCollector;

/** Data as a receiver's loudspeaker output gives it, through SoX's filters. */
class LoudspeakerTest {
  private static final int RATE = 22_050;
  private static final String DE_EMPHASIS = "lowpass -1 212 ";
  private static final String HIGH_PASS = "highpass 300 ";

  @TempDir Path folder = Path.of("");

  private static Page pocsag(int ric, int baud) {
    return new Page(new PocsagCode(ric, OptionalInt.of(1), baud, DisplayKind.NUMERIC), "5551234");
  }

  private Path filtered(Page page, String effects) throws IOException {
    Signal pause = Signal.silence(Duration.ofMillis(400));
    var audio = RadioLink.render(Transmission.of(List.of(pause, page, pause)), RATE);
    Path wav = Files.write(folder.resolve("sent.wav"), WavWriter.of(audio).bytes());
    Path heard = folder.resolve("heard.wav");
    List<String> command =
        new ArrayList<>(List.of("sox", "-R", "-v", "0.5", wav.toString(), heard.toString()));
    command.addAll(List.of((effects + "lowpass 3000 norm -6").split(" ")));
    OutsideProgram.run(command.toArray(String[]::new));
    return heard;
  }

  private static void assertOnly(Page page, Path file) {
    RecordingTimeline timeline = RecordingTimeline.of(file);
    assertThat(timeline.pages()).extracting(found -> found.heard().page()).containsExactly(page);
    assertThat(timeline.pages().get(0).guard()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"512, 1", "512, 2", "512, 3", "1200, 1", "1200, 3", "2400, 1", "2400, 3"})
  void readsPocsag(int baud, int highPassSections) throws IOException {
    Page page = pocsag(1_234_567, baud);
    String highPass = HIGH_PASS.repeat(highPassSections);
    assertOnly(page, filtered(page, DE_EMPHASIS + highPass));
    Path fast = filtered(page, highPass + "speed 1.002 ");
    assertOnly(page, fast);
    // An audit fails a page whose preamble is short.
    HeardPage heard = RecordingTimeline.of(fast).pages().get(0).heard();
    assertThat(PocsagDetail.of(heard).orElseThrow().preambleBits()).isBetween(566, 596);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void readsGolay(int highPassSections) throws IOException {
    var page = new Page(new GolayCode("123456", 5, DisplayKind.NUMERIC), "555-1234");
    assertOnly(page, filtered(page, DE_EMPHASIS + HIGH_PASS.repeat(highPassSections)));
  }

  /** No two clocks agree, and a preamble that is read out of step names another pager. */
  @ParameterizedTest
  @CsvSource({
    "885440, 7, 1",
    "213205, 7, 1",
    "836569, 5, 1.003",
    "413232, 6, 0.998",
    "N20332, 6, 1.003",
    "N62679, 5, 1.003",
    "N39369, 5, 0.998"
  })
  void readsGolayFromAClockThatIsOff(String digits, int function, double speed) throws IOException {
    var page = new Page(new GolayCode(digits, function, DisplayKind.NUMERIC), "555-1935");
    assertOnly(page, filtered(page, DE_EMPHASIS + HIGH_PASS + "speed " + speed + " "));
    assertOnly(page, filtered(page, HIGH_PASS + "speed " + speed + " "));
  }

  @ParameterizedTest
  @ValueSource(ints = {512, 1200, 2400})
  void namesNoStrangerAsTheNoiseRises(int baud) throws IOException {
    Page page = pocsag(1_273_745, baud);
    float[] clean = RecordingFiles.sound(filtered(page, HIGH_PASS.repeat(3))).samples();
    var random = new Random(baud);
    List<HeardPage> heard = new ArrayList<>();
    for (double noise = 0.01; noise < 0.5; noise *= 1.2) {
      float[] noisy = clean.clone();
      for (int i = 0; i < noisy.length; i++) {
        noisy[i] += (float) (noise * random.nextGaussian());
      }
      heard.addAll(ReceptionCollector.of(noisy, RATE).pages());
    }
    assertThat(heard)
        .hasSizeGreaterThan(5)
        .allMatch(found -> found.page().code().text().startsWith("pocsag 1273745 "));
  }

  @Test
  void namesTheGuardUnderAShortPage() {
    var guard = new Ctcss(new Frequency(67.0));
    var sent = Transmission.of(List.of(Page.to(new DtmfCode("431")))).withGuard(Optional.of(guard));
    assertThat(RecordingTimeline.of(RadioLink.render(sent, RATE)).pages().get(0).guard())
        .contains(guard);
  }

  @Test
  void theAddressAgreesWithTheDisplayThatIsAskedFor() {
    HeardPage heard =
        RadioLink.decode(Transmission.of(List.of(pocsag(1_234_567, 512)))).pages().get(0);
    assertThat(MessageDetail.pageFor(heard, DisplayKind.ALPHA).code().text()).endsWith(" alpha");
  }
}
