package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.signal.Frequency;

/** What each format sends for the keys that the manual gives it. */
class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          two-tone MotB; 542; two-tone 410.8 Hz 296.5 Hz
          two-tone GeX; 123; two-tone 787.5 Hz 802.5 Hz
          two-tone General; 098; two-tone 524.6 Hz 879.0 Hz
          two-tone GeneralAlternate; 344; two-tone 979.9 Hz 707.3 Hz
          two-tone MotC; 122; long-tone 368.5 Hz
          two-tone MotC diagonal first; 122; two-tone 569.1 Hz 368.5 Hz
          two-tone MotC diagonal second; 222; two-tone 634.5 Hz 979.9 Hz
          two-tone MotZ Mot10; 09; two-tone 346.7 Hz 1881.0 Hz
          two-tone Mot2 none; 37; long-tone 669.9 Hz
          two-tone MotB strap 5; 42; two-tone 410.8 Hz 296.5 Hz
          two-tone GeX preset { timing GeToneVoice diagonal second }; 011; two-tone 592.5 Hz 742.5 Hz timing GeToneVoice
          universal; 7D19; two-tone 398.1 Hz 1881.0 Hz
          universal; C#00; two-tone 667.5 Hz 1930.2 Hz
          universal; AAA3; two-tone 742.5 Hz 802.5 Hz
          universal; 0205; long-tone 746.8 Hz
          reach; 134; reach 134 fast
          reach slow; 033; reach 033 slow group-call
          reach individual; 034; reach 034 fast
          reach preset { timing NecD }; 234; two-tone 1449.0 Hz 2523.0 Hz timing NecD
          five-tone CCIR; 12345; five-tone CCIR 12345
          five-tone EIA preamble; 112393; five-tone EIA 12393 preamble 1
          five-tone EIA preamble; *12393; five-tone EIA 12393
          five-tone EIA preamble 1 strap 123; 93; five-tone EIA 12393 preamble 1
          five-tone ZVEI dual; 12345; five-tone ZVEI1 12344 second-address
          five-tone ZVEI dual; 12344; five-tone ZVEI1 12344
          five-tone EIA addressing extra-digit; 123452; five-tone EIA 12345 second-address
          five-tone EIA addressing extra-digit; 123451; five-tone EIA 12345
          dtmf digits 4; 12*D9; dtmf "12*D"
          pulse 1500 Hz; 4721; pulse 1500.0 Hz 4721
          plectron { call 07 1153.4 Hz 1000 Hz timing NecC }; 07; two-tone 1153.4 Hz 1000.0 Hz timing NecC
          hsc; 2000592; hsc 00059-2-3 function 0
          hsc; 20005910<page>555*1212; hsc 00059-2-3 function 7 | 555-1212
          pocsag baud 1200 strap 12; 345672<page>5#5*ABC; pocsag 1234567 function 2 baud 1200 numeric | 5 5-[]U
          golay; 1234565<page>911; golay 123456 function 5 numeric | 911
          golay; 1234565<page>D1; golay 123456 function 5 alpha | ABCDEFGHJKLMNPQRSTUVWXYZ
          golay; 1234569; golay 123456 function 9 numeric
          nec; 65535; nec 65535
          nec; 123456<page>1ABCD; nec 123456 | 1abCd
          metro; 123456; metro 123456
          """)
  void sends(String format, String keys, String page) {
    assertThat(Model15Fixtures.pages(Model15Fixtures.tableTop("format " + format).dial(keys, "")))
        .containsExactly(page);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          two-tone MotC; 012; no 0xx block
          two-tone General; A07; only digits
          two-tone GeneralAlternate; 345; last two digits are equal
          two-tone MotB; 54; takes 3 keys
          two-tone Mot10 Mot10 diagonal on; 11; no standard diagonal
          universal; DDA1; no diagonal tone
          universal; *111; no tone group
          reach; 034; group calls are
          five-tone extra-digit; 123453; 1 or 2
          pocsag; 20971521; out of range
          pocsag; 12345675; function 5
          nec; 65536; out of range
          hsc; 20005919; no function 19
          """)
  void blinksAt(String format, String keys, String why) {
    Model15Emulator unit = Model15Fixtures.tableTop("format " + format);
    assertThat(unit.dial(keys, "")).isEmpty();
    assertThat(unit.status()).startsWith("blinking slowly").contains(why);
  }

  @Test
  void dtmfHasTheChipsFrequencies() {
    assertThat(
            Model15Fixtures.tableTop("format dtmf")
                .dial("15D", "")
                .get(0)
                .pages()
                .get(0)
                .code()
                .tones())
        .extracting(Frequency::hertz)
        .containsExactly(701.3, 1215.9, 771.4, 1331.7, 935.1, 1645.0);
  }

  @Test
  void zveiHasTheModel15sXTone() {
    assertThat(
            Model15Fixtures.tableTop("format five-tone ZVEI dual")
                .dial("12345", "")
                .get(0)
                .pages()
                .get(0)
                .code()
                .tones())
        .last()
        .isEqualTo(new Frequency(2796));
  }

  @ParameterizedTest
  @CsvSource({
    "pocsag,12345671<page>D2,49",
    "golay,1234565<page>D2,48",
    "pocsag,12345671<page>D1,25"
  })
  void testMessagesHaveTheManualsLengths(String format, String keys, int length) {
    assertThat(
            Model15Fixtures.tableTop("format " + format)
                .dial(keys, "")
                .get(0)
                .pages()
                .get(0)
                .message())
        .hasSize(length);
  }

  @ParameterizedTest
  @CsvSource({"pocsag,20185361", "nec,2", "hsc,3", "hsc,C", "hsc,2000591"})
  void aCommandWithNoPublishedWaveformSendsNoPage(String format, String keys) {
    Model15Emulator unit = Model15Fixtures.tableTop("format " + format);
    assertThat(unit.dial(keys, ""))
        .singleElement()
        .satisfies(keyUp -> assertThat(keyUp.pages()).isEmpty());
    assertThat(unit.timeline())
        .anyMatch(moment -> moment.event().endsWith("whose waveform is not published"));
  }

  @Test
  void theBatterySaverKeyTurnsItOnAndOff() {
    Model15Emulator unit = Model15Fixtures.tableTop("format hsc");
    unit.dial("B", "");
    assertThat(unit.display()).isEqualTo("on");
    unit.dial("B", "");
    assertThat(unit.display()).isEqualTo("OFF");
  }

  @ParameterizedTest
  @CsvSource({
    "pocsag,12345671,123456789012345678901,limit",
    "golay,1234565,1234567890123,is 12",
    "pocsag,12345671,Hello,'H'",
    "two-tone MotB,542,1,no message"
  })
  void aMessageThatCannotBeSentIsRefused(String format, String keys, String message, String why) {
    assertThatThrownBy(() -> Model15Fixtures.tableTop("format " + format).dial(keys, message))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(why);
  }

  @Test
  void leadingDigitsChooseAmongFormatsAndFixedStacks() {
    Model15Emulator unit =
        Model15Fixtures.emulator(
            Model15Fixtures.configuration(
                """
                pager A { two-tone MotB 542 } pager B { two-tone MotB 237 }
                encoder E Model15T { format two-tone MotB  format D metro  fixed-stack 7 { A, B } }
                """));
    assertThat(Model15Fixtures.pages(unit.dial("0542", "")))
        .containsExactly("two-tone 410.8 Hz 296.5 Hz");
    assertThat(Model15Fixtures.pages(unit.dial("D123456", ""))).containsExactly("metro 123456");
    assertThat(Model15Fixtures.pages(unit.dial("7", "")))
        .containsExactly("two-tone 410.8 Hz 296.5 Hz", "two-tone 669.9 Hz 832.5 Hz");
    assertThat(unit.dial("4", "")).isEmpty();
    assertThat(unit.display()).isEqualTo("-");
  }
}
