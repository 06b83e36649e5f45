package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tonebench.signal.radio.ToneTestSignals.RATE;
import static org.tonebench.signal.radio.ToneTestSignals.pause;
import static org.tonebench.signal.radio.ToneTestSignals.sent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.format.PagingFormat;

/** What every registered format must pass, with each of its samples. */
class FormatBatteryTest {
  private static Stream<Page> samples() {
    return PagingFormats.all().stream().flatMap(format -> format.samples().stream());
  }

  static Stream<Page> audible() {
    return samples().filter(page -> page.code().whyNoAudio().isEmpty());
  }

  static Stream<Page> silent() {
    return samples().filter(page -> page.code().whyNoAudio().isPresent());
  }

  private static Transmission spaced(Page page) {
    return sent(pause(300), page, pause(300));
  }

  private static void assertHeard(Page page, ReceptionCollector log) {
    PagerCode code = page.code();
    assertThat(log.pages()).as(code.text()).hasSize(1);
    HeardPage heard = log.pages().get(0);
    assertThat(heard.page().code().format()).isEqualTo(code.format());
    assertThat(heard.page().code().digits()).isEqualTo(code.digits());
    assertThat(code.shows(heard))
        .isEqualTo(code.shows(RadioLink.predict(spaced(page)).pages().get(0)));
    assertThat(code.answers(log.reception(Optional.empty()), DecoderTolerances.DEFAULT))
        .as(code.text() + " answers")
        .isTrue();
  }

  @Test
  void everyFormatHasSamplesOfItsOwn() {
    for (PagingFormat format : PagingFormats.all()) {
      assertThat(format.samples())
          .isNotEmpty()
          .allMatch(page -> page.code().format().equals(format.keyword()));
    }
  }

  @ParameterizedTest
  @MethodSource("audible")
  void comesBackAtEveryRate(Page page) {
    for (int rate : new int[] {8000, 11_025, RATE, 44_100, 48_000, 96_000}) {
      assertHeard(
          page, ReceptionCollector.of(RadioLink.render(spaced(page), rate).toArray(), rate));
    }
  }

  @ParameterizedTest
  @MethodSource("audible")
  void needsNoSilenceAroundIt(Page page) {
    assertHeard(page, ReceptionCollector.of(ToneTestSignals.audio(page), RATE));
  }

  @ParameterizedTest
  @MethodSource("audible")
  void comesThroughNoise(Page page) {
    var random = new Random(1);
    float[] clean = RadioLink.render(spaced(page), RATE).toArray();
    for (int decibels : new int[] {20, 10, 4}) {
      assertHeard(
          page, ReceptionCollector.of(ToneTestSignals.noisy(clean, decibels, random), RATE));
    }
  }

  @ParameterizedTest
  @MethodSource("audible")
  void bearsTonesHalfAPercentOff(Page page) {
    for (double factor : new double[] {0.995, 1.005}) {
      assertHeard(
          page,
          ReceptionCollector.of(
              ToneTestSignals.audio(
                  ToneTestSignals.detuned(RadioLink.signal(spaced(page)), factor)),
              RATE));
    }
  }

  @ParameterizedTest
  @MethodSource("audible")
  void bearsAClockThatDrifts(Page page) {
    for (int rate : new int[] {RATE - 22, RATE + 22}) {
      assertHeard(
          page, ReceptionCollector.of(RadioLink.render(spaced(page), rate).toArray(), RATE));
    }
  }

  @ParameterizedTest
  @MethodSource("audible")
  void isHeardAloneAndInAnyBlocks(Page page) {
    var random = new Random(2);
    float[] audio = RadioLink.render(spaced(page), RATE).toArray();
    var log = new ReceptionCollector();
    var scanner = new PageScanner(RATE, List.of(PagingFormats.named(page.code().format())), log);
    for (int from = 0; from < audio.length; ) {
      int to = Math.min(audio.length, from + random.nextInt(700));
      scanner.accept(Arrays.copyOfRange(audio, from, to), to - from);
      from = to;
    }
    scanner.finish();
    assertHeard(page, log);
  }

  @ParameterizedTest
  @MethodSource("audible")
  void isReportedWhileTheStreamGoesOn(Page page) {
    float[] audio = ToneTestSignals.audio(page, pause(1200));
    var log = new ReceptionCollector();
    new PageScanner(RATE, PagingFormats.all(), log).accept(audio, audio.length);
    assertThat(log.pages()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void wakesTheSamePagersIdeallyAndByEar(Page page) {
    Reception ideal = RadioLink.predict(sent(page));
    Reception measured = RadioLink.decode(sent(page));
    assertThat(page.code().answers(ideal, DecoderTolerances.DEFAULT)).isTrue();
    samples()
        .map(Page::code)
        .forEach(
            pager ->
                assertThat(pager.answers(measured, DecoderTolerances.DEFAULT))
                    .as(pager.text())
                    .isEqualTo(pager.answers(ideal, DecoderTolerances.DEFAULT)));
  }

  @ParameterizedTest
  @MethodSource("silent")
  void hasNoInventedWaveform(Page page) {
    assertThatThrownBy(() -> RadioLink.render(sent(page), RATE))
        .isInstanceOf(Refusal.class)
        .hasMessage(page.code().whyNoAudio().orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void dropsNoCharacter(Page page) {
    assertThatThrownBy(() -> RadioLink.predict(sent(new Page(page.code(), "\u2603"))))
        .isInstanceOf(Refusal.class);
  }
}
