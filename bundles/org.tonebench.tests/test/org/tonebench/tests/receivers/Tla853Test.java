package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Durations;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.pocsag.PocsagBurst;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.TestSystems;

/** The TLA 853, against its technical description and POCSAG's batch of 544 bits. */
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
    ReceiverFixture rig =
        ReceiverFixture.of(
            ReceiverFixture.tla(RIC + "frames 2 warm-up 0 s")
                + "group G on Open { pocsag 1200019 members P }");
    assertThat(rig.events("page G")).contains("frames 0 and 3", "finds RIC 1200019");
    assertThat(rig.sheet()).contains("23.5 % in batch lock");
  }

  /** The rule that {@code check} uses and the pager just after it is switched on agree. */
  @ParameterizedTest
  @CsvSource({
    "512, 32, 576, true",
    "512, 32, 544, true",
    "512, 32, 542, false",
    "512, 32, 96, false",
    "1200, 32, 576, true",
    "2400, 32, 300, false",
    "512, 16, 576, true",
    "1200, 288, 288, true",
    "1200, 288, 286, false"
  })
  void aShortPreambleIsMissed(int baud, int search, int preamble, boolean found) {
    ReceiverFixture rig =
        ReceiverFixture.of(
            ReceiverFixture.tla("pocsag 1200013 baud " + baud + " search-bits " + search));
    MonitoredAddress monitored = rig.receiver().monitoredAddresses().get(0);
    var sent =
        Transmission.of(
            List.of(
                PocsagBurst.of(List.of(new Page(monitored.code(), "12")))
                    .withPreamble(preamble)
                    .signal()));
    for (Reception heard : List.of(RadioLink.predict(sent), RadioLink.decode(sent))) {
      assertThat(monitored.answers(heard)).as("%s", heard.pages()).isEqualTo(found);
      assertThat(rig.receiver().answering(monitored, heard).alerts()).isEqualTo(found ? 1 : 0);
    }
  }

  /** A preamble of 272 bits holds 16 of a search's 32 for half of all phases. */
  @ParameterizedTest
  @CsvSource({"576, 1.0", "272, 0.5"})
  void theChanceOfFindingAPreambleGoesByItsLength(int preamble, double chance) {
    ReceiverFixture rig = ReceiverFixture.of(ReceiverFixture.tla(RIC));
    MonitoredAddress monitored = rig.receiver().monitoredAddresses().get(0);
    Reception heard =
        RadioLink.predict(
            Transmission.of(
                List.of(
                    PocsagBurst.of(List.of(Page.to(monitored.code())))
                        .withPreamble(preamble)
                        .signal())));
    int found = 0;
    for (int phase = 0; phase < 544; phase++) {
      ReceiverEmulator pager = rig.receiver().switchOn(Optional.empty());
      pager.press("wait " + Durations.text(Durations.ofSeconds(phase / 512.0)));
      pager.hear(Optional.empty(), heard, Duration.ZERO);
      found += pager.alerts();
    }
    assertThat(found / 544.0).isCloseTo(chance, within(0.002));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void itListensOnlyInItsOwnFrame(int frame) {
    ReceiverFixture rig = ReceiverFixture.of(ReceiverFixture.tla("pocsag 1200013"));
    assertThat(rig.events("page P frame " + frame))
        .contains(frame == 5 ? "finds RIC 1200013" : "misses its address word in frame " + frame);
    assertThat(rig.handset().alerts()).isEqualTo(frame == 5 ? 1 : 0);
  }

  @Test
  void inStandbyTheReceiverIsOnForOneSearchABatch() {
    ReceiverFixture rig = ReceiverFixture.of(ReceiverFixture.tla(RIC + "warm-up 0 s"));
    rig.run("wait 1 h");
    assertThat(rig.handset().receiverOn().orElseThrow()).isCloseTo(32 / 544.0, within(1e-4));
    assertThat(rig.sheet()).contains("5.9 % of the time", "11.8 % in batch lock");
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
    assertThat(other.handset().receiverOn().orElseThrow())
        .isCloseTo((locking + 9 * 64) / length, within(0.004));
    ReceiverFixture own = ReceiverFixture.of(system);
    own.run("page P" + message);
    assertThat(own.handset().receiverOn().orElseThrow())
        .isCloseTo((locking + (1 + 140 + 8 + 1) * 32) / length, within(0.004));
  }

  @Test
  void itShowsTwoLinesAtATime() {
    ReceiverFixture rig = ReceiverFixture.of(ReceiverFixture.tla(RIC + "line-length 4"));
    rig.run("page P message first", "page P message abcdefghij");
    assertThat(rig.handset().display()).containsExactly("abcd", "efgh");
    assertThat(rig.events("read", "read", "older", "older"))
        .isEqualTo(
            "shows \"ij\" / \"\"\nshows \"abcd\" / \"efgh\"\nshows \"firs\" / \"t\"\nshows \"abcd\" / \"efgh\"");
  }

  @Test
  void theOldestMessagesMakeRoomIn32Kilobytes() {
    ReceiverFixture rig = ReceiverFixture.of(ReceiverFixture.tla(RIC + "message-overhead 28"));
    assertThat(rig.events("page P times 256 message " + "x".repeat(100))).doesNotContain("oldest");
    assertThat(rig.handset().status()).contains("256 messages in 32768 of 32768 bytes");
    assertThat(rig.events("page P message " + "y".repeat(101)))
        .contains("in place of the oldest 2 messages");
  }

  @Test
  void theBackupKeepsMessagesForAnHour() {
    ReceiverFixture rig = ReceiverFixture.of(ReceiverFixture.tla(RIC));
    rig.run("page P message kept", "battery-out 60 min");
    assertThat(rig.handset().display()).containsExactly("kept", "");
    rig.run("battery-out 61 min");
    assertThat(rig.handset().status()).contains("0 messages");
  }

  @Test
  void itBeepsOrVibratesAsItsButtonsSay() {
    assertThat(
            ReceiverFixture.of(ReceiverFixture.tla(RIC))
                .events("page P", "vibrate", "page P", "beep", "page P", "vibrate", "page P"))
        .containsSubsequence(
            "; beeps\n", "; beeps and vibrates\n", "; vibrates\n", "; stays silent\n");
  }

  @Test
  void itTakesOnlyItsFunctionAndItsBitRate() {
    ReceiverFixture rig =
        ReceiverFixture.of(
            ReceiverFixture.tla(RIC)
                + "pager F on Open { pocsag 1200008 function 2 } pager B on Open { pocsag 1200008 function 1 baud 1200 }");
    rig.run("page F", "page B");
    assertThat(rig.handset().alerts()).isZero();
  }
}
