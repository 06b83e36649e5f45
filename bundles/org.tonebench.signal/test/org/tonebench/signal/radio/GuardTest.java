package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.guard.Ctcss;
import org.tonebench.signal.guard.Dcs;
import org.tonebench.signal.guard.GuardDetector;
import org.tonebench.signal.guard.GuardNames;

/** CTCSS and DCS, sent and detected. */
class GuardTest {
  private static final int RATE = 8000;

  private static Optional<Guard> detected(float[] audio, int rate) {
    var detector = new GuardDetector(rate);
    detector.accept(audio, audio.length);
    detector.finish();
    return detector.guard();
  }

  private static float[] under(Optional<Guard> guard, KeyUpPart... parts) {
    return RadioLink.render(ToneTestSignals.sent(parts).withGuard(guard), RATE).toArray();
  }

  private static Stream<Dcs> standardCodes() {
    return IntStream.range(0, 512)
        .mapToObj(code -> new Dcs(Integer.toOctalString(code), false))
        .filter(Dcs::isStandard);
  }

  private static String codes(Dcs dcs, boolean inverted) {
    return dcs.equivalents().stream()
        .filter(other -> other.inverted() == inverted)
        .map(Dcs::code)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "023, 11001000000111000110111, 340 766, 047 375 707",
    "025, 10101000000111101101011, '', 176 244 417",
    "114, 00110010000101111010110, 327 615, 136 502 712",
    "754, 00110111100111110000010, 076 203, 060 116 737"
  })
  void dcsMatchesTheVectors(String code, String word, String same, String sameInverted) {
    var dcs = new Dcs(code, false);
    assertThat(
            IntStream.range(0, 46)
                .mapToObj(bit -> dcs.level((bit + 0.5) / 134.4, 9) > 0 ? "1" : "0")
                .collect(Collectors.joining()))
        .isEqualTo(word + word);
    assertThat(new Dcs(code, true).level(0.5 / 134.4, 9)).isEqualTo(-dcs.level(0.5 / 134.4, 9));
    assertThat(codes(dcs, false)).isEqualTo(same);
    assertThat(codes(dcs, true)).isEqualTo(sameInverted);
    assertThat(dcs.equivalents()).allMatch(dcs::opensFor);
    assertFalse(dcs.opensFor(new Dcs(code, true)));
  }

  /** Rows of the Ericsson PCS manual's table. */
  @ParameterizedTest
  @CsvSource({"133, 413 620", "237, 464 642 772", "134, 273", "243, 267 342"})
  void equivalentsAreThoseThatRadiosList(String code, String same) {
    assertThat(codes(new Dcs(code, false), false)).isEqualTo(same);
  }

  @Test
  void eachStandardCodeHasOneInvertedTwin() {
    assertThat(standardCodes())
        .hasSize(104)
        .allSatisfy(
            dcs -> assertThat(GuardNames.twins(dcs)).singleElement().matches(Dcs::inverted));
    assertThat(GuardNames.describe(new Dcs("654", false)))
        .isEqualTo("dcs 654 (the same signal as dcs 743 inverted)");
  }

  @Test
  void everyStandardGuardIsFoundUnderAPageInNoise() {
    var random = new Random(1);
    assertThat(Ctcss.STANDARD).hasSize(50);
    Stream.<Guard>concat(Ctcss.STANDARD.stream().map(Ctcss::new), standardCodes())
        .forEach(
            guard -> {
              float[] audio =
                  under(
                      Optional.of(guard),
                      ToneTestSignals.tone(600.9, 1000),
                      ToneTestSignals.tone(288.5 + random.nextInt(1200), 1500));
              assertThat(detected(ToneTestSignals.noisy(audio, 20, random), RATE)).contains(guard);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "dcs 047 inverted, dcs 023",
    "D340N, dcs 023",
    "123.0 Hz, 123.0 Hz",
    "ctcss 67, 67.0 Hz",
    "111.9, 111.9 Hz"
  })
  void aGuardIsReportedByItsUsualName(String sent, String heard) {
    assertThat(
            detected(
                    under(Optional.of(GuardNames.parse(sent)), ToneTestSignals.tone(1000, 3000)),
                    RATE)
                .map(Guard::text))
        .contains(heard);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100.0", "dcs 023"})
  void isFoundUnderAShortPageAndUnderData(String name) {
    Optional<Guard> guard = Optional.of(GuardNames.parse(name));
    assertThat(
            detected(under(guard, Page.to(new FiveToneCode(FiveToneSeries.ZVEI1, "12345"))), RATE))
        .isEqualTo(guard);
    for (int baud : List.of(512, 1200)) {
      assertThat(
              detected(
                  under(guard, DataTestSignals.pocsag(1000, 1, baud, DisplayKind.NUMERIC, "1")),
                  RATE))
          .as(baud + " baud")
          .isEqualTo(guard);
    }
  }

  /**
   * At the detector's own rate, 600.9 Hz aliases to 199.1 Hz, which is close to a standard guard.
   */
  @Test
  void aPagingToneThatFoldsIntoTheBandDoesNotOutdoTheGuard() {
    for (Frequency guard : Ctcss.STANDARD) {
      Optional<Guard> sent = Optional.of(new Ctcss(guard));
      assertThat(detected(under(sent, ToneTestSignals.tone(600.9, 3000)), RATE)).isEqualTo(sent);
    }
  }

  @Test
  void aSimulatedRadioHearsAnyGuardUnderAnyPage() {
    List<Page> pages =
        PagingFormats.all().stream().flatMap(format -> format.samples().stream()).toList();
    List<Guard> guards =
        Stream.<Guard>concat(
                Stream.concat(Ctcss.STANDARD.stream().map(Ctcss::new), standardCodes()),
                Stream.of("60", "111.9", "120", "150", "252", "260", "dcs 001", "dcs 777 inverted")
                    .map(GuardNames::parse))
            .toList();
    for (int at = 0; at < guards.size(); at++) {
      Guard guard = guards.get(at);
      Page page = pages.get(at % pages.size());
      assertThat(RadioLink.decode(ToneTestSignals.sent(page).withGuard(Optional.of(guard))).guard())
          .as(guard.text() + " under " + page.code().text())
          .hasValueSatisfying(heard -> assertThat(guard.opensFor(heard)).isTrue());
    }
  }

  @Test
  void noPageAloneIsTakenForAGuard() {
    for (PagingFormat format : PagingFormats.all()) {
      format.samples().stream()
          .filter(page -> page.code().whyNoAudio().isEmpty())
          .forEach(
              page ->
                  assertThat(detected(under(Optional.empty(), page), RATE))
                      .as(page.code().text())
                      .isEmpty());
    }
    for (double hertz = 270; hertz < 3500; hertz *= 1.013) {
      assertThat(detected(under(Optional.empty(), ToneTestSignals.tone(hertz, 2500)), RATE))
          .as(hertz + " Hz")
          .isEmpty();
    }
    for (int hum : new int[] {60, 120, 150}) {
      assertThat(detected(under(Optional.empty(), ToneTestSignals.tone(hum, 4000)), RATE))
          .isEmpty();
    }
  }

  @Test
  void theCarrierEndsWithAReverseBurstOrATurnOffCode() {
    Guard tone = GuardNames.parse("100");
    assertThat(tone.level(1.0025, 1)).isCloseTo(1, within(1e-6));
    assertThat(tone.level(1.0025, 0.1)).isCloseTo(-1, within(1e-6));
    Guard code = GuardNames.parse("dcs 023");
    for (int cycle = 0; cycle < 23; cycle++) {
      assertThat(code.level((cycle + 0.25) / 134.4, 0.1)).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void neighbouringTonesDoNotOpenEachOther() {
    for (Frequency one : Ctcss.STANDARD) {
      assertThat(Ctcss.STANDARD.stream().filter(other -> new Ctcss(one).opensFor(new Ctcss(other))))
          .containsExactly(one);
    }
  }

  @ParameterizedTest
  @CsvSource({"dcs 089, octal", "1000, 260 Hz", "023, dcs 023", "loud, not a guard"})
  void refusesWhatIsNoGuard(String name, String reason) {
    assertThatThrownBy(() -> GuardNames.parse(name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }
}
