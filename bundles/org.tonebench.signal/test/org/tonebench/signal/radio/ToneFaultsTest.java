package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonebench.signal.radio.ToneTestSignals.chord;
import static org.tonebench.signal.radio.ToneTestSignals.heard;
import static org.tonebench.signal.radio.ToneTestSignals.pair;
import static org.tonebench.signal.radio.ToneTestSignals.pause;
import static org.tonebench.signal.radio.ToneTestSignals.tone;
import static org.tonebench.signal.radio.ToneTestSignals.tones;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.dtmf.DtmfKeypad;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.morse.MorseCode;
import org.tonebench.signal.reach.ReachCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** What users of other decoders report, and the mixtures that a scanner must take apart. */
class ToneFaultsTest {
  @Test
  void resolvesTheRepeatTone() {
    assertThat(heard(tones(70, 2000, 1060, 2600, 1060, 1530)))
        .containsExactly("five-tone ZVEI1 81115");
  }

  @Test
  void bridgesADropoutWhereverItFalls() {
    for (int before = 3; before <= 52; before += 7) {
      assertThat(
              heard(
                  tones(70, 1160, 1830),
                  tone(2000, before),
                  pause(15),
                  tone(2000, 55 - before),
                  tones(70, 2200, 2600)))
          .as("after " + before + " ms")
          .containsExactly("five-tone ZVEI1 27899");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 70, 600})
  void findsNoDigitInTheSirenToneAfterTwoCalls(int gap) {
    Signal call = tones(70, 1830, 2600, 1670, 1060, 1400);
    assertThat(heard(call, pause(gap), call, pause(gap), chord(675, 1240, 5000)))
        .containsExactly(
            "five-tone ZVEI1 77614", "five-tone ZVEI1 77614", "five-tone ZVEI1 77614 siren fire");
  }

  @Test
  void readsTheLengthsThatOtherSystemsUse() {
    assertThat(
            heard(
                tones(70, 1124, 1197, 1275, 1358, 1446),
                pause(500),
                tones(100, 1060, 1160, 1270, 1400, 1530)))
        .containsExactly(
            "five-tone CCIR 12345 tone-length 70 ms", "five-tone ZVEI1 12345 tone-length 100 ms");
  }

  @Test
  void partsPagesThatShareATone() {
    assertThat(
            heard(
                Page.to(new FiveToneCode(FiveToneSeries.CCIR, "12345")),
                Page.to(new FiveToneCode(FiveToneSeries.CCIR, "54321"))))
        .containsExactly("five-tone CCIR 12345", "five-tone CCIR 54321");
    assertThat(heard(Page.to(pair(600.9, 634.5)), Page.to(pair(634.5, 669.9))))
        .containsExactly("two-tone 600.9 Hz 634.5 Hz", "two-tone 634.5 Hz 669.9 Hz");
    assertThat(heard(Page.to(new ReachCode("134")), Page.to(new ReachCode("234"))))
        .containsExactly("reach 134 fast", "reach 234 fast");
  }

  @Test
  void partsAStackWithNoGaps() {
    assertThat(
            heard(
                Page.to(new LongToneCode(new Frequency(832.5))),
                Page.to(pair(288.5, 296.5)),
                Page.to(pair(304.7, 313)),
                Page.to(new FiveToneCode(FiveToneSeries.EIA, "12393", OptionalInt.of(4), false)),
                Page.to(new DtmfCode("42"))))
        .containsExactly(
            "long-tone 832.5 Hz",
            "two-tone 288.5 Hz 296.5 Hz",
            "two-tone 304.7 Hz 313.0 Hz",
            "five-tone EIA 12393 preamble 4",
            "dtmf \"42\"");
  }

  @Test
  void letsThePreambleTellSeriesApart() {
    // Without it, these tones are ZVEI1 53156 too.
    assertThat(heard(tone(970, 690), pause(65), tones(70, 1530, 1270, 1060, 1530, 1670)))
        .containsExactly("five-tone ZVEI3 64267 preamble 1");
  }

  @Test
  void countsPulsesWithOtherSoundsInTheirBreaks() {
    assertThat(
            heard(
                tone(2805, 800),
                tone(440, 60),
                tone(2805, 40),
                tone(520, 60),
                tone(2805, 800),
                pause(60),
                tone(2805, 800)))
        .containsExactly("pulse 2805.0 Hz 21");
  }

  @Test
  void measuresLengths() {
    var code =
        (TwoToneCode)
            ReceptionCollector.of(
                    ToneTestSignals.audio(
                        pause(500), tone(410.8, 700), pause(250), tone(296.5, 2500)),
                    ToneTestSignals.RATE)
                .pages()
                .get(0)
                .page()
                .code();
    assertThat(code.timing().first().toMillis()).isCloseTo(700, within(4L));
    assertThat(code.timing().gap().toMillis()).isCloseTo(250, within(4L));
    assertThat(code.timing().second().toMillis()).isCloseTo(2500, within(4L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"beep", "siren", "warble"})
  void hearsNoPageInAnAlertOrAStationId(String alert) {
    ReceptionCollector log =
        ReceptionCollector.of(
            ToneTestSignals.audio(
                Page.to(pair(410.8, 296.5)),
                AlertTone.named(alert).signal(),
                MorseCode.signal("KAB1234 MO")),
            ToneTestSignals.RATE);
    assertThat(ToneTestSignals.texts(log)).containsExactly("two-tone 410.8 Hz 296.5 Hz");
    assertThat(log.stationIds()).extracting(HeardId::text).containsExactly("KAB1234 MO");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 13, 35})
  void readsMorseAtAnySpeed(int wordsAMinute) {
    ReceptionCollector log =
        ReceptionCollector.of(
            ToneTestSignals.audio(MorseCode.signal("WQ0OM/R", new Frequency(800), wordsAMinute)),
            ToneTestSignals.RATE);
    assertThat(log.pages()).isEmpty();
    assertThat(log.stationIds()).extracting(HeardId::text).containsExactly("WQ0OM/R");
  }

  @Test
  void tellsARepeatedKeyFromOneThatBounces() {
    Signal seven = ToneTestSignals.chord(852, 1209, 400);
    assertThat(
            ReceptionCollector.of(
                    ToneTestSignals.audio(seven, ToneTestSignals.pause(51), seven),
                    ToneTestSignals.RATE)
                .pages())
        .extracting(heard -> heard.page().code().digits())
        .containsExactly("77");
    assertThat(
            ReceptionCollector.of(
                    ToneTestSignals.audio(seven, ToneTestSignals.pause(10), seven),
                    ToneTestSignals.RATE)
                .pages())
        .extracting(heard -> heard.page().code().digits())
        .containsExactly("7");
  }

  /** Both were found in synthetic speech. */
  @Test
  void takesNoVowelForAKey() {
    assertThat(
            ToneTestSignals.heard(
                ToneTestSignals.pause(99),
                ToneTestSignals.chord(770 * 1.023, 1477, 40),
                ToneTestSignals.pause(99)))
        .isEmpty();
    var vowel =
        new Signal(
            List.of(
                new SignalSegment.Tone(
                    List.of(new Frequency(941), new Frequency(1633), new Frequency(470)),
                    Duration.ofMillis(45))));
    Signal word = Signal.join(List.of(vowel, ToneTestSignals.pause(500)));
    assertThat(ToneTestSignals.heard(word, word, word, word, word)).isEmpty();
  }

  @Test
  void holdsToTheDtmfReceiverLimits() {
    for (char key : DtmfKeypad.KEYS.toCharArray()) {
      List<Frequency> tones = DtmfKeypad.STANDARD.tones(key);
      for (double[] off : new double[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}}) {
        assertThat(
                keys(
                    tones.get(0).hertz() * (1 + 0.015 * off[0]),
                    0.3,
                    tones.get(1).hertz() * (1 + 0.015 * off[1]),
                    0.3,
                    40))
            .containsExactly(String.valueOf(key));
        assertThat(
                keys(
                    tones.get(0).hertz() * (1 + 0.035 * off[0]),
                    0.3,
                    tones.get(1).hertz() * (1 + 0.035 * off[1]),
                    0.3,
                    100))
            .isEmpty();
      }
      // Twist of 8 dB and of 4 dB, a level 40 dB down, and a key that is too short.
      for (double[] levels : new double[][] {{0.5, 0.2}, {0.3, 0.476}, {0.004, 0.004}}) {
        assertThat(keys(tones.get(0).hertz(), levels[0], tones.get(1).hertz(), levels[1], 40))
            .containsExactly(String.valueOf(key));
      }
      assertThat(keys(tones.get(0).hertz(), 0.3, tones.get(1).hertz(), 0.3, 23)).isEmpty();
    }
  }

  private static List<String> keys(
      double low, double lowLevel, double high, double highLevel, int millis) {
    float[] audio = new float[3000];
    for (int at = 0; at < 8 * millis; at++) {
      audio[1000 + at] =
          (float)
              (lowLevel * Math.sin(2 * Math.PI * low * at / 8000)
                  + highLevel * Math.sin(2 * Math.PI * high * at / 8000));
    }
    return ReceptionCollector.of(audio, 8000).pages().stream()
        .map(page -> page.page().code().digits())
        .toList();
  }

  @Test
  void readsClippedTonesOnAnOffset() {
    float[] audio =
        ToneTestSignals.audio(
            Page.to(pair(410.8, 296.5)),
            pause(500),
            Page.to(new FiveToneCode(FiveToneSeries.EIA, "01020")),
            pause(500),
            Page.to(new DtmfCode("159D")));
    for (int at = 0; at < audio.length; at++) {
      audio[at] = 0.3f + Math.max(-0.35f, Math.min(0.35f, audio[at]));
    }
    assertThat(heard(audio))
        .containsExactly("two-tone 410.8 Hz 296.5 Hz", "five-tone EIA 01020", "dtmf \"159D\"");
  }
}
