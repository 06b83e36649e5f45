package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tonebench.signal.radio.ToneTestSignals.pair;
import static org.tonebench.signal.radio.ToneTestSignals.pause;
import static org.tonebench.signal.radio.ToneTestSignals.tone;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Decimals;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.morse.MorseCode;
import org.tonebench.signal.pulse.PulseCode;
import org.tonebench.signal.reach.ReachCode;
import org.tonebench.signal.twotone.LongToneCode;

/** The published tones of each code, and the rules by which its pager answers. */
class ToneCodesTest {
  private static boolean answers(PagerCode pager, KeyUpPart... parts) {
    return pager.answers(RadioLink.predict(ToneTestSignals.sent(parts)), DecoderTolerances.DEFAULT);
  }

  private static String hertz(PagerCode code) {
    return code.tones().stream()
        .map(tone -> Decimals.text(tone.hertz(), 0, 1))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "EIA, 11234, 741 459 882 1023 1164",
    "CCIR, 10002, 1124 1981 2110 1981 1197",
    "ZVEI, 22222, 1160 2600 1160 2600 1160",
    "EEA, 987AA, 1860 1747 1640 1055 2110",
    "ZVEI2, 5566A, 1530 970 1670 970 885",
    "ZVEI3, 00129, 2200 2400 970 1060 2000",
    "DZVEI, 3348A, 1160 2400 1270 1830 825",
    "PZVEI, 0078A, 2400 2600 1830 2000 970",
    "CCITT, 06699, 400 1335 2300 1800 2300",
    "EURO, 07719, 979.8 554 1062.9 903.1 470.8"
  })
  void fiveToneFollowsTheRepeatRule(String series, String digits, String tones) {
    assertThat(hertz(new FiveToneCode(FiveToneSeries.named(series), digits))).isEqualTo(tones);
  }

  @Test
  void sixToneHasItsPreambleAndItsX() {
    Signal signal =
        new FiveToneCode(FiveToneSeries.EIA, "12393", OptionalInt.of(1), true).signal("");
    assertThat(signal)
        .isEqualTo(
            Signal.join(
                List.of(
                    tone(741, 690),
                    pause(65),
                    ToneTestSignals.tones(33, 741, 882, 1023, 1869, 1023),
                    tone(2010, 65))));
  }

  @ParameterizedTest
  @CsvSource({
    "134, 2523 1449",
    "234, 1449 2523",
    "012, 776 1912",
    "356, 1664 956",
    "478, 892 1553",
    "590, 2049 832",
    "601, 1137 1980",
    "723, 2612 750",
    "845, 700 2437",
    "967, 1608 653"
  })
  void reachFollowsItsPlan(String digits, String tones) {
    assertThat(hertz(new ReachCode(digits))).isEqualTo(tones);
  }

  @Test
  void aReachGroupCallWakesPagersThatBeginOnItsTone() {
    Page call = Page.to(new ReachCode("033", false, true));
    assertThat(
            Stream.of("134", "530", "739", "144", "243", "033")
                .filter(digits -> answers(new ReachCode(digits), call)))
        .containsExactly("134", "530", "739");
  }

  /** Every length has 10 ms of grace, for the error of measuring it. */
  @ParameterizedTest
  @CsvSource({
    "1000, 600, 300, 600, true",
    "1000, 590, 310, 590, true",
    "1000, 589, 0, 3000, false",
    "1000, 1000, 311, 3000, false",
    "1000, 1000, 0, 589, false",
    "1010, 1000, 0, 3000, true",
    "1010.2, 1000, 0, 3000, false",
    "989.8, 1000, 0, 3000, false"
  })
  void aTwoTonePagerKeepsItsLimits(double hertz, int first, int gap, int second, boolean alerts) {
    assertThat(answers(pair(1000, 500), tone(hertz, first), pause(gap), tone(500, second)))
        .isEqualTo(alerts);
  }

  @Test
  void theEndOfOnePageAndTheStartOfTheNextAreACode() {
    Page one = Page.to(pair(700, 800));
    Page other = Page.to(pair(700, 900));
    assertThat(answers(pair(800, 700), one, other)).isTrue();
    assertThat(answers(pair(800, 700), other, one)).isFalse();
    assertThat(answers(pair(800, 700), one, pause(1000), other)).isFalse();
  }

  @Test
  void equalTonesWithNoGapAreOneTone() {
    var group = new LongToneCode(new Frequency(800));
    assertThat(answers(group, tone(800, 4789))).isFalse();
    assertThat(answers(group, tone(800, 3000), tone(800, 1800))).isTrue();
    var brief =
        TwoToneTiming.unnamed(
            Duration.ofSeconds(1), Duration.ZERO, Duration.ofSeconds(1), Duration.ofSeconds(4));
    assertThat(pair(800, 800).sendsSameAs(new LongToneCode(new Frequency(800), brief))).isTrue();
    assertThat(pair(800, 800).sendsSameAs(group)).isFalse();
  }

  @Test
  void aFiveTonePagerGoesByTones() {
    var pager = new FiveToneCode(FiveToneSeries.ZVEI1, "12345");
    assertThat(pager.sendsSameAs(new FiveToneCode(FiveToneSeries.ZVEI3, "23456"))).isTrue();
    assertThat(
            Stream.of("12345", "123AA", "1A3A5", "AAAAA", "124AA", "12346")
                .filter(
                    digits ->
                        answers(pager, Page.to(new FiveToneCode(FiveToneSeries.ZVEI1, digits)))))
        .containsExactly("12345", "123AA", "1A3A5", "AAAAA");
    assertThat(
            answers(
                new FiveToneCode(FiveToneSeries.CCIR, "12345"),
                Page.to(new FiveToneCode(FiveToneSeries.EEA, "12345"))))
        .isFalse();
    for (PagerCode fuller :
        List.of(
            new FiveToneCode(FiveToneSeries.ZVEI1, "12345", OptionalInt.of(7), false),
            new FiveToneCode(FiveToneSeries.ZVEI1, "12345", OptionalInt.empty(), true))) {
      assertThat(answers(pager, Page.to(fuller))).isTrue();
      assertThat(answers(fuller, Page.to(pager))).isFalse();
    }
  }

  @Test
  void keysRunOnUnlessAPauseEndsThem() {
    assertThat(
            answers(
                new DtmfCode("23"),
                Page.to(new DtmfCode("12")),
                pause(500),
                Page.to(new DtmfCode("34"))))
        .isTrue();
    assertThat(
            answers(
                new DtmfCode("23"),
                Page.to(new DtmfCode("12")),
                pause(1000),
                Page.to(new DtmfCode("34"))))
        .isFalse();
  }

  @Test
  void zeroIsTenPulsesAtTenASecond() {
    List<HeardTone> tones = new PulseCode(new Frequency(2805), "01").signal("").steadyTones();
    assertThat(tones).hasSize(12);
    assertThat(tones.get(10).start().minus(tones.get(1).start())).isEqualTo(Duration.ofMillis(900));
  }

  @Test
  void anHscPagerAnswersItsGroupsInItsServiceBlock() {
    var pager = new HscCode("00059", 2, 3);
    assertThat(answers(pager, Page.to(new HscCode("0005A", 2, 3)))).isTrue();
    assertThat(answers(pager, Page.to(new HscCode("0004A", 2, 3)))).isFalse();
    assertThat(answers(pager, Page.to(new HscCode("00059", 1, 3)))).isFalse();
    assertThatThrownBy(() -> pager.checkMessage("1".repeat(24))).hasMessageContaining("at most 23");
  }

  @Test
  void anAlertTakesSettings() {
    assertThat(
            AlertTone.named("Warble low 500 Hz high 1.2 kHz period 200 ms length 0.4 s").signal())
        .isEqualTo(ToneTestSignals.tones(100, 500, 1200, 500, 1200));
    assertThatThrownBy(() -> AlertTone.named("siren pitch 500 Hz"))
        .hasMessageContaining("not 'pitch 500 Hz'");
  }

  @Test
  void parisIsFiftyUnits() {
    assertThat(MorseCode.signal("PARIS PARIS").length().minus(MorseCode.signal("PARIS").length()))
        .isEqualTo(Duration.ofSeconds(3));
  }
}
