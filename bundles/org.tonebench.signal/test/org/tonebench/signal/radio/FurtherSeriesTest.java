package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Decimals;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.dtmf.DtmfKeypad;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;

/** Knox DTMF, and the 5-tone series from VDEW on. */
class FurtherSeriesTest {
  /** The figures are those of SvxLink's selective-call tables: digits 0 to 9, then the repeat. */
  @ParameterizedTest
  @CsvSource({
    "VDEW, 100, 2280 370 450 550 675 825 1010 1240 1520 1860 2400",
    "NATEL, 70, 1633 631 697 770 852 941 1040 1209 1336 1477 1805",
    "MODAT, 40, 637.5 787.5 937.5 1087.5 1237.5 1387.5 1537.5 1687.5 1837.5 1987.5 487.5",
    "PDZVEI, 70, 2200 970 1060 1160 1270 1400 1530 1670 1830 2000 2400",
    "CCIR2, 70, 1981 1124 1197 1275 1358 1446 1540 1640 1747 1860 2110",
    "PCCIR, 100, 1981 1124 1197 1275 1358 1446 1540 1640 1747 1860 2110"
  })
  void aSeriesSendsItsPublishedTonesAndItsPagerAnswers(
      FiveToneSeries series, int millis, String hertz) {
    List<Double> table = Stream.of(hertz.split(" ")).map(Double::valueOf).toList();
    List<Double> sent = new ArrayList<>();
    for (String digits : List.of("01234", "56789", "11234")) {
      var code = new FiveToneCode(series, digits);
      code.tones().forEach(tone -> sent.add(tone.hertz()));
      assertThat(code.signal("").length()).isEqualTo(Duration.ofMillis(5L * millis));
      Reception heard = heard(code);
      assertThat(code.answers(heard, DecoderTolerances.DEFAULT)).isTrue();
      assertThat(heard.pages())
          .singleElement()
          .matches(page -> page.page().code().soundsLike(code));
    }
    assertThat(sent.subList(0, 10)).isEqualTo(table.subList(0, 10));
    assertThat(sent.get(11)).isEqualTo(table.get(10));
  }

  @Test
  void aPageThatACommonSeriesCanSendKeepsACommonName() {
    var random = new Random(14);
    for (FiveToneSeries series : FiveToneSeries.values()) {
      for (int millis : series.isRare() ? new int[0] : new int[] {40, 70, 100}) {
        var code =
            new FiveToneCode(series, Decimals.padded(random.nextInt(100_000), 5))
                .withToneLength(Duration.ofMillis(millis));
        assertThat(heard(code).pages())
            .as(code.text())
            .singleElement()
            .matches(
                page -> page.page().code() instanceof FiveToneCode read && !read.series().isRare());
      }
    }
  }

  @Test
  void knoxKeysHaveTheirOwnTones() {
    assertThat(knox("1D80").tones())
        .extracting(Frequency::hertz)
        .containsExactly(606.0, 1052.0, 820.0, 1430.0, 743.0, 1162.0, 820.0, 1162.0);
  }

  @Test
  void aKnoxBoxAndAStandardReceiverDoNotHearEachOther() {
    DtmfCode box = knox(DtmfKeypad.KEYS);
    var standard = new DtmfCode(DtmfKeypad.KEYS);
    for (DtmfCode sent : List.of(box, standard)) {
      for (Reception heard :
          List.of(heard(sent), RadioLink.predict(Transmission.of(List.of(Page.to(sent)))))) {
        assertThat(heard.pages())
            .extracting(page -> page.page().code().text())
            .containsExactly(sent.text());
        assertThat(box.answers(heard, DecoderTolerances.DEFAULT)).isEqualTo(sent == box);
        assertThat(standard.answers(heard, DecoderTolerances.DEFAULT)).isEqualTo(sent == standard);
      }
    }
  }

  /** Knox's tones lie about 3.5 % below their standard neighbours. */
  @Test
  void aStandardKeyThatIsFlatIsNotAlsoAKnoxKey() {
    double flat = 0.98;
    DtmfKeypad keypad =
        DtmfKeypad.of(
            697 * flat,
            770 * flat,
            852 * flat,
            941 * flat,
            1209 * flat,
            1336 * flat,
            1477 * flat,
            1633 * flat);
    assertThat(
            heard(new DtmfCode("123456789", DtmfCode.DEFAULT_ON, DtmfCode.DEFAULT_OFF, keypad))
                .pages())
        .extracting(page -> page.page().code().text())
        .containsExactly("dtmf \"123456789\"");
  }

  private static DtmfCode knox(String keys) {
    return new DtmfCode(keys, DtmfCode.DEFAULT_ON, DtmfCode.DEFAULT_OFF, DtmfKeypad.KNOX);
  }

  private static Reception heard(PagerCode code) {
    return RadioLink.decode(Transmission.of(List.of(Page.to(code))));
  }
}
