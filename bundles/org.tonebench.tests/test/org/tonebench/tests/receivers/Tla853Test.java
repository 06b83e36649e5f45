package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/** A TLA 853 in a system: its findings, its sheet, and the pages that reach it. */
class Tla853Test {
  private static final String RIC = "pocsag 1200008 function 1 alpha ";

  @Test
  void theSheetGivesTheCrystalAndTheReceiversFrequencies() {
    assertThat(
            ReceiverFixture.of(ReceiverFixture.tla(RIC + "serial-number 00412 vibrate on")).sheet())
        .contains(
            "00412|512 bit/s|on|on",
            "1200008|0|1|alpha|P",
            "Crystal to order (XL402)|136.091667 MHz",
            "First oscillator|408.275000 MHz",
            "First IF|45.000000 MHz",
            "Second oscillator|44.545000 MHz",
            "Second IF|0.455000 MHz",
            "Image|363.275000 MHz",
            "Second image|452.365000 MHz");
    assertThat(ReceiverFixture.of("pager P Tla853 { pocsag 8 }").sheet())
        .contains("cannot be worked out");
  }

  @ParameterizedTest
  @CsvSource({"363.275, 1", "363.2825, 1", "363.2875, 0", "543.275, 0", "452.365, 1", "454.185, 0"})
  void aChannelOnAnImageIsOneWarning(String megahertz, int warnings) {
    assertThat(
            TestSystems.check(
                ReceiverFixture.tla(RIC)
                    + "pager Q Tla853 on Open { pocsag 16 } channel Other { frequency "
                    + megahertz
                    + " MHz }"))
        .hasSize(warnings)
        .allMatch(
            found ->
                found.code().equals("tla-image")
                    && found.severity().word().equals("warning")
                    && found.subjects().contains("Other"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two-tone MotB 542                       | error tla-ric     | only POCSAG
          pocsag 16 baud 1200                     | error tla-ric     | 512 baud
          pocsag 1200019                          | error tla-ric     | a RIC such as 1200016
          pocsag 8 pocsag 16 pocsag 24 pocsag 32  | error tla-ric     | holds 4 RICs
          ric-slots 1 pocsag 8                    | error tla-ric     | holds 1 RIC;
          search-bits 8                           | error tla-value   | 16 to 544
          line-length 0                           | error tla-value   | 1 to 80
          beep off                                | warning tla-value | neither beeps nor vibrates
          """)
  void eachLimitIsOneFinding(String settings, String finding, String words) {
    TextDiagnostic found = TestSystems.only(ReceiverFixture.tla(RIC + settings));
    assertThat(found.severity().word() + " " + found.code()).isEqualTo(finding);
    assertThat(found.message()).contains(words);
  }

  @Test
  void aChannelBelowTheFirstIfHasNoCrystal() {
    assertThat(TestSystems.codes("channel Low { frequency 35.2 MHz } pager P Tla853 { pocsag 8 }"))
        .containsExactly("tla-value");
  }

  @Test
  void aSecondFrameCanBeAllowed() {
    ReceiverFixture fixture =
        ReceiverFixture.of(
            ReceiverFixture.tla(RIC + "frames 2 warm-up 0 s")
                + "group G on Open { pocsag 1200019 members P }");
    assertThat(fixture.events("page G")).contains("frames 0 and 3", "finds RIC 1200019");
    assertThat(fixture.sheet()).contains("23.5 % in batch lock");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void itListensOnlyInItsOwnFrame(int frame) {
    ReceiverFixture fixture = ReceiverFixture.of(ReceiverFixture.tla("pocsag 1200013"));
    assertThat(fixture.events("page P frame " + frame))
        .contains(frame == 5 ? "finds RIC 1200013" : "misses its address word in frame " + frame);
    assertThat(fixture.emulator().alerts()).isEqualTo(frame == 5 ? 1 : 0);
  }

  @Test
  void inStandbyTheReceiverIsOnForOneSearchABatch() {
    ReceiverFixture fixture = ReceiverFixture.of(ReceiverFixture.tla(RIC + "warm-up 0 s"));
    fixture.run("wait 1 h");
    assertThat(fixture.emulator().receiverOn().orElseThrow()).isCloseTo(32 / 544.0, within(1e-4));
    assertThat(fixture.sheet()).contains("5.9 % of the time", "11.8 % in batch lock");
    assertThat(ReceiverFixture.of(ReceiverFixture.tla(RIC)).sheet())
        .contains("6.8 % of the time", "12.7 % in batch lock");
  }

  /**
   * 400 characters are 140 words, which take nine batches. Either way the receiver is on for the
   * first half word, and for the last one and a half of the preamble and the sync word.
   */
  @Test
  void inLockItIsOnInItsFrameAndStaysOnForItsOwnMessage() {
    String system =
        ReceiverFixture.tla(RIC + "warm-up 0 s") + "pager Q on Open { pocsag 16 alpha }";
    String message = " message " + "x".repeat(400);
    double length = 576 + 9 * 544;
    double locking = 16 + 48 + 32;
    ReceiverFixture other = ReceiverFixture.of(system);
    other.run("page Q" + message);
    assertThat(other.emulator().receiverOn().orElseThrow())
        .isCloseTo((locking + 9 * 64) / length, within(0.004));
    ReceiverFixture own = ReceiverFixture.of(system);
    own.run("page P" + message);
    assertThat(own.emulator().receiverOn().orElseThrow())
        .isCloseTo((locking + (1 + 140 + 8 + 1) * 32) / length, within(0.004));
  }

  @Test
  void itTakesOnlyItsFunctionAndItsBitRate() {
    ReceiverFixture fixture =
        ReceiverFixture.of(
            ReceiverFixture.tla(RIC)
                + "pager F on Open { pocsag 1200008 function 2 } pager B on Open { pocsag 1200008 function 1 baud 1200 }");
    fixture.run("page F", "page B");
    assertThat(fixture.emulator().alerts()).isZero();
  }
}
