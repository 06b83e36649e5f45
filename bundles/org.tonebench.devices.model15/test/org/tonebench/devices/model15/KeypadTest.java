package org.tonebench.devices.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.devices.model15.files.TestUnits;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.radio.RadioLink;

/** The manual's chapter on operation. */
class KeypadTest {
  private static final String PLAN_B = "two-tone: plan=MotB | ";
  private static final String P542 = "two-tone 410.8 Hz 296.5 Hz";
  private static final String P237 = "two-tone 669.9 Hz 832.5 Hz";

  @Test
  void theDisplayPromptsFillsAndScrolls() {
    Model15Emulator unit =
        TestUnits.tableTop(
            "two-tone: first-group=Mot1, second-group=Mot2 | pocsag: leading-digit=3");
    List<String> shown = new ArrayList<>(List.of(unit.display()));
    for (String key : "0 1 <clear> 3 1 2 3 4 5 6 7 1 9 <page> 5 <clear> <clear>".split(" ")) {
      unit.press(key);
      shown.add(unit.display());
    }
    assertThat(shown)
        .containsExactly(
            "-", "0--", "01-", "-", "3---", "31--", "312-", "3123", "1234", "2345", "3456", "4567",
            "5671", "5671", "____", "5___", "____", "-");
  }

  @Test
  void theEntryStackIsLastInFirstOutOnOneKeyUp() {
    List<Transmission> sent = TestUnits.tableTop(PLAN_B).dial("542<enter>237", "");
    assertThat(sent).hasSize(1);
    assertThat(TestUnits.pages(sent)).containsExactly(P237, P542);
  }

  @Test
  void clearLosesTheStack() {
    assertThat(TestUnits.pages(TestUnits.tableTop(PLAN_B).dial("542<enter>2<clear>237", "")))
        .containsExactly(P237);
  }

  @Test
  void anInvalidNumberLosesThoseAfterIt() {
    assertThat(
            TestUnits.pages(
                TestUnits.tableTop("two-tone: plan=MotC").dial("123<enter>012<enter>237", "")))
        .containsExactly(P237);
  }

  @Test
  void theStackTakesNoDigitalPageAndFillsUp() {
    Model15Emulator unit = TestUnits.tableTop("metro:");
    assertThat(TestUnits.pages(unit.dial("111111<enter>222222", "")))
        .containsExactly("metro 111111");
    assertThat(TestUnits.pages(TestUnits.tableTop(PLAN_B).dial("542<enter>".repeat(20), "")))
        .hasSize(11);
  }

  @Test
  void pageAgainRepeatsOnlyTheNumberShown() {
    assertThat(TestUnits.pages(TestUnits.tableTop(PLAN_B).dial("542<enter>237<page><page>", "")))
        .containsExactly(P237, P542, P237);
  }

  @Test
  void aRepagedMessageIsAskedForAgain() {
    assertThat(TestUnits.tableTop("nec:").dial("123456<page>11<page><page>22", ""))
        .extracting(keyUp -> keyUp.pages().get(0).message())
        .containsExactly("11", "22");
  }

  @Test
  void autoPageSendsAfterTheLastDigitAndOnlyOnce() {
    Model15Emulator unit = TestUnits.tableTop(PLAN_B + "auto-page=on");
    assertThat(Stream.of("5", "4", "2").map(key -> unit.press(key).size()))
        .containsExactly(0, 0, 1);
    assertThat(unit.dial("542", "")).hasSize(1);
  }

  @Test
  void autoPageWaitsForAMessage() {
    assertThat(TestUnits.pages(TestUnits.tableTop("nec: | auto-page=on").dial("123456", "42")))
        .containsExactly("nec 123456 | 42");
  }

  @Test
  void autoScrollShowsStrappedDigits() {
    Model15Emulator unit = TestUnits.tableTop("metro: strap=1234 | auto-scroll=on");
    unit.dial("56", "");
    assertThat(unit.timeline()).anyMatch(moment -> moment.event().startsWith("[123456]"));
  }

  @Test
  void aPageWaitsUntilTheChannelHasBeenFreeForTwoSeconds() {
    Model15Emulator unit = TestUnits.tableTop(PLAN_B);
    assertThat(unit.dial("<busy>542<page><wait 30>", "")).isEmpty();
    assertThat(unit.status()).startsWith("flashing quickly");
    assertThat(TestUnits.pages(unit.press("<free>"))).containsExactly(P542);
    assertThat(unit.timeline())
        .contains(
            new ScenarioResult.TimelineEvent(Duration.ofSeconds(32), "the transmitter is keyed"));
  }

  @Test
  void continuousTransmitRepeatsWithASecondBetweenUntilClear() {
    Model15Emulator unit = TestUnits.tableTop(PLAN_B + "key-up-delay=0 s");
    assertThat(unit.dial("<clear+C>542<page><wait 7><clear><wait 60>542<page><wait 60>", ""))
        .hasSize(4);
    assertThat(unit.timeline())
        .filteredOn(moment -> moment.event().startsWith("[PAGE]"))
        .extracting(moment -> moment.time().toSeconds())
        .containsExactly(0L, 5L, 10L, 74L);
  }

  @Test
  void theKeyUpHasItsDelayAlertAndTalkTime() {
    Transmission sent =
        TestUnits.tableTop(PLAN_B + "key-up-delay=0.5 s | talk-time=9 s | alert=warble")
            .dial("542", "")
            .get(0);
    assertThat(RadioLink.predict(sent).tones().get(0).start()).isEqualTo(Duration.ofMillis(500));
    assertThat(RadioLink.signal(sent).length())
        .isEqualTo(Duration.ofMillis(500 + 4000 + 9000).plus(AlertTone.WARBLE.length()));
    assertThat(
            RadioLink.signal(
                    TestUnits.tableTop("two-tone: plan=MotB, talk=off | talk-time=9 s")
                        .dial("542", "")
                        .get(0))
                .length())
        .isEqualTo(Duration.ofSeconds(5));
  }

  @Test
  void theStationIdGoesWithTheFirstPageAndAfterItsInterval() {
    Model15Emulator unit = TestUnits.tableTop(PLAN_B + "station-id=KAB1234 | id-interval=30 min");
    assertThat(unit.dial("542<page><wait 1700><page><wait 100><page>", ""))
        .extracting(
            keyUp ->
                RadioLink.predict(keyUp).tones().stream()
                    .anyMatch(tone -> tone.frequency().hertz() == 1200))
        .containsExactly(true, false, true);
  }

  @Test
  void polarityTurnsTheDataOver() {
    assertThat(
            RadioLink.predict(
                    TestUnits.tableTop("pocsag: | polarity=high").dial("12345671", "").get(0))
                .pages())
        .extracting(HeardPage::inverted)
        .containsExactly(true);
  }

  @Test
  void theOutputTests() {
    Model15Emulator unit = TestUnits.tableTop("dtmf:");
    assertThat(RadioLink.predict(unit.press("<power+page>").get(0)).tones())
        .extracting(tone -> tone.frequency().hertz())
        .containsExactly(1000.0, 500.0, 2000.0);
    assertThat(RadioLink.signal(unit.dial("<power+enter>5", "").get(0)).segments())
        .singleElement()
        .extracting(segment -> ((SignalSegment.Tone) segment).frequencies())
        .isEqualTo(List.of(new Frequency(771.4), new Frequency(1331.7)));
    assertThat(unit.dial("<power+D>235674", ""))
        .extracting(
            keyUp -> ((SignalSegment.Levels) RadioLink.signal(keyUp).segments().get(0)).baud())
        .containsExactly(200.0, 300.0, 512.0, 600.0, 1200.0);
    unit.press("<clear>");
    assertThat(unit.display()).isEqualTo(" ---");
  }

  @Test
  void aKeyThatItLacksIsRefused() {
    assertThatThrownBy(() -> TestUnits.tableTop(PLAN_B).dial("54E", ""))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no key 'E'");
  }

  /** After a delay of 1 s, the first tone lasts 1 s and the second 3 s. */
  @Test
  void clearStopsAPageInProgress() {
    Model15Emulator unit = TestUnits.tableTop(PLAN_B + "talk-time=9 s");
    List<Transmission> sent = unit.dial("<stop 2.5>237<enter>542", "");
    assertThat(RadioLink.predict(sent.get(0)).tones())
        .extracting(tone -> tone.length().toMillis())
        .containsExactly(1000L, 500L);
    assertThat(RadioLink.signal(sent.get(0)).length()).isEqualTo(Duration.ofMillis(2500));
    assertThat(unit.display()).isEqualTo(" ---");
    assertThat(TestUnits.pages(unit.dial("542", ""))).containsExactly(P542);
  }

  @Test
  void aStopAtAnyMomentEndsTheKeyUpThen() {
    for (String format : List.of("pocsag:", "dtmf: | alert=siren", "golay: | talk-time=3 s")) {
      Model15Emulator unit = TestUnits.tableTop(format);
      String keys = format.equals("pocsag:") ? "12345671" : "1234561";
      double whole = Durations.seconds(RadioLink.signal(unit.dial(keys, "").get(0)).length());
      for (double stop = 0; stop < whole + 1; stop += 0.25) {
        Transmission sent = unit.dial("<stop " + stop + ">" + keys, "").get(0);
        assertThat(Durations.seconds(RadioLink.signal(sent).length()))
            .isCloseTo(Math.min(stop, whole), within(0.004));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"'', true, false", "<talk 2>, false, false", "<talk 20>, true, true"})
  void clearEndsTheTalkTimeUnmutedAndTheMicrophoneExtendsIt(
      String operator, boolean muted, boolean busy) {
    Model15Emulator unit = TestUnits.tableTop("golay: | talk-time=5 s");
    Transmission sent = unit.dial(operator + "1234561", "").get(0);
    List<SignalSegment> segments = RadioLink.signal(sent).segments();
    assertThat(segments.get(segments.size() - 1) instanceof SignalSegment.Levels).isEqualTo(muted);
    assertThat(segments)
        .contains(new SignalSegment.Silence(Duration.ofSeconds(busy ? 20 : muted ? 5 : 2)));
    assertThat(unit.timeline().stream().anyMatch(moment -> moment.event().startsWith("[BUSY]")))
        .isEqualTo(busy);
  }

  @Test
  void theBatterySaverRepeatsAndHoldsAPageUntilThePagersWake() {
    Model15Emulator unit = TestUnits.tableTop("hsc: battery-saver=20 s | key-up-delay=0 s");
    unit.dial("B<page><wait 45>0123452<page><wait 25>B<page><wait 100>", "");
    assertThat(secondsOf(unit, "[SAvE]")).containsExactly(0L, 20L, 40L, 60L, 80L);
    assertThat(secondsOf(unit, "[PAGE]")).containsExactly(60L);
  }

  @Test
  void theBatterySaverInterruptsAnEntryAfterThirteenSeconds() {
    Model15Emulator unit = TestUnits.tableTop("hsc: battery-saver=5 s");
    unit.dial("B<page>01<wait 12>2<wait 14>", "");
    assertThat(secondsOf(unit, "[SAvE]")).containsExactly(0L, 25L);
    assertThat(unit.display()).isEqualTo(" ---");
  }

  @Test
  void aBusyInputThatIsJumperedOffHoldsNothing() {
    assertThat(
            TestUnits.emulator(TestUnits.configuration("Model15B", PLAN_B + "busy-input=none"))
                .dial("<busy>542", ""))
        .hasSize(1);
    assertThat(
            TestUnits.emulator(TestUnits.configuration("Model15B", PLAN_B + "busy-input=normal"))
                .dial("<busy>542", ""))
        .isEmpty();
  }

  private static List<Long> secondsOf(Model15Emulator unit, String display) {
    return unit.timeline().stream()
        .filter(moment -> moment.event().startsWith(display))
        .map(moment -> moment.time().toSeconds())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"<stop 2><talk 5>", "<talk 5><stop 2>"})
  void anOperatorMayBothTalkAndStop(String plans) {
    Transmission sent = TestUnits.tableTop(PLAN_B).dial(plans + "542", "").get(0);
    assertThat(Durations.seconds(RadioLink.signal(sent).length())).isCloseTo(2, within(0.004));
  }
}
