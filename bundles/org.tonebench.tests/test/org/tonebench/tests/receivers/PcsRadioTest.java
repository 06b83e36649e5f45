package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated PCS's buttons, against the manual's account of them. */
class PcsRadioTest {
  private static final String PAGED = "table 1 ge { capcode 123 }  slot 1 Plant table 1 ";

  private static ReceiverFixture radio(String settings) {
    return ReceiverFixture.of(ReceiverFixture.pcs(settings));
  }

  @Test
  void aCallTakesItToMonitorModeAndMonTakesItBack() {
    ReceiverFixture rig = radio(PAGED);
    assertThat(rig.events("traffic 1 1 s", "wait 1 s")).doesNotContain("speaker");
    assertThat(rig.run("page R"))
        .containsExactly(
            "3.25 decodes its individual call; beeps; PG flashes; monitor mode",
            "3.25 the speaker opens on slot 1",
            "5.25 the speaker closes");
    assertThat(rig.handset().display().get(1)).startsWith("*PG*");
    assertThat(rig.events("stranger 1 1 s", "wait 1 s")).doesNotContain("speaker");
    assertThat(rig.events("traffic 1 9 s")).contains("the speaker opens");
    assertThat(rig.events("mon"))
        .contains("selective mode", "the speaker closes")
        .doesNotContain("guard");
    assertThat(rig.handset().display().get(1)).startsWith("PG");
  }

  @Test
  void itCanPowerUpInMonitorModeAndStillAlerts() {
    ReceiverFixture rig = radio(PAGED + "power-up monitor page-beep-loud on");
    assertThat(rig.events("traffic 1 1 s", "wait 1 s")).contains("the speaker opens");
    assertThat(rig.events("page R")).contains("beeps at full volume");
    assertThat(radio(PAGED + "page-beep off").events("page R"))
        .contains("decodes")
        .doesNotContain("beeps");
  }

  @Test
  void theFirstPttOnlyLeavesSelectiveMode() {
    ReceiverFixture rig = radio(PAGED);
    assertThat(rig.events("ptt")).contains("beeps", "monitor mode").doesNotContain("transmits");
    assertThat(rig.events("ptt")).contains("transmits on 462.850 MHz at 4 W with guard 100.0 Hz");
  }

  @ParameterizedTest
  @CsvSource({
    "guard, 0.5, true, false",
    "guard, 2, false, true",
    "squelch, 2, false, true",
    "squelch, 4, true, true"
  })
  void theMonitorButtonHasTwoModes(
      String mode, String held, boolean disablesGuard, boolean opensSquelch) {
    ReceiverFixture rig = radio("slot 1 Plant monitor-button " + mode);
    assertThat(rig.events("mon " + held).contains("opens the squelch")).isEqualTo(opensSquelch);
    assertThat(rig.handset().display().get(0).contains("*VOL*")).isEqualTo(disablesGuard);
    assertThat(rig.events("stranger 1").contains("the speaker opens")).isEqualTo(disablesGuard);
  }

  @ParameterizedTest
  @CsvSource({"manual, true", "auto, false"})
  void pttCanEnableTheGuardAgainAndAlwaysSendsIt(String reset, boolean stillDisabled) {
    ReceiverFixture rig = radio("slot 1 Plant guard-reset " + reset);
    assertThat(rig.events("mon", "ptt")).contains("with guard 100.0 Hz");
    assertThat(rig.handset().status().contains("guard disabled")).isEqualTo(stillDisabled);
  }

  @Test
  void busyLockOutGoesByTheGuard() {
    String guarded = "slot 1 Plant busy-lock-out";
    assertThat(radio(guarded).events("traffic 1", "ptt")).contains("transmits");
    assertThat(radio(guarded).events("stranger 1", "ptt"))
        .contains("is busy; beeps")
        .doesNotContain("transmits");
    assertThat(radio(guarded).events("mon", "stranger 1", "ptt"))
        .contains("the speaker opens", "is busy");
    assertThat(radio("slot 1 Open busy-lock-out").events("traffic 1 1 s", "ptt", "wait 1 s", "ptt"))
        .containsSubsequence("is busy", "transmits");
    assertThat(radio("slot 1 Plant").events("stranger 1", "ptt")).contains("transmits");
    assertThat(radio("slot 1 Plant receive-only alert-beep off").events("ptt"))
        .endsWith("no transmit frequency");
  }

  /** The manual's example: 350 ms of delay make a wait of 670 ms. */
  @Test
  void aniIsADelayThenABurstOf320Milliseconds() {
    assertThat(radio("slot 1 Open ani ani-id 12 ani-delay 350 ms").run("ptt 2 s"))
        .containsExactly(
            "0.00 transmits on 453.275 MHz at 4 W",
            "0.35 sends ANI 12 (GE-STAR, 320 ms)",
            "0.67 the microphone is live; beeps",
            "2.00 the carrier drops");
    assertThat(radio("slot 1 Open ani ani-id 12 ani-at end").run("ptt 2 s"))
        .endsWith("2.00 sends ANI 12 (GE-STAR, 320 ms)", "2.32 the carrier drops");
    assertThat(radio("slot 1 Open ani-id 12").events("ptt")).doesNotContain("ANI");
  }

  @Test
  void theCarrierControlTimerEndsALongTransmission() {
    assertThat(radio("slot 1 Plant ste carrier-control-timer 30 s").run("ptt 1 min"))
        .endsWith(
            "30.00 the carrier control timer runs out; beeps",
            "30.00 squelch tail elimination: sends the reverse burst",
            "30.15 the carrier drops");
    assertThat(radio("slot 1 Plant").run("ptt 10 min")).endsWith("600.00 the carrier drops");
  }

  @Test
  void autoDialWaitsAfterItsStar() {
    assertThat(
            radio(
                    "slot 1 Open auto-dial 3 \"*123\" dial-start-gap 2 s dial-digit 100 ms dial-gap 50 ms")
                .run("auto-dial 3"))
        .endsWith("0.00 dials *", "2.10 dials 123", "2.50 the carrier drops");
  }

  @Test
  void theTwoChannelRadioTogglesPowerAndTalkAround() {
    ReceiverFixture rig = radio("slot 1 Open transmit 458.275 MHz slot 2 Plant");
    assertThat(rig.handset().display()).containsExactly("CHAN 1  VOL", "P1");
    assertThat(rig.events("ptt", "talk-around", "power", "ptt"))
        .containsSubsequence("458.275 MHz at 4 W", "453.275 MHz at 2 W");
    assertThat(rig.handset().display().get(1)).isEqualTo("P2 S");
    assertThat(rig.events("up", "up")).containsSubsequence("slot 2", "slot 1");
    assertThat(rig.handset().controls()).noneMatch(control -> control.key().equals("scan"));
  }

  @Test
  void anEmergencyGoesOutOnTheHomeChannelAndLastsUntilItIsSwitchedOff() {
    ReceiverFixture rig = radio("slot 1 Plant slot 2 Open home 2 emergency-id 911");
    assertThat(rig.events("emergency 0.9 s")).doesNotContain("transmits");
    assertThat(rig.events("emergency 1 s"))
        .contains("transmits on 453.275 MHz", "emergency ANI 911");
    assertThat(rig.handset().status()).startsWith("slot 1").contains("in emergency");
    rig.run("restart");
    assertThat(rig.handset().status()).isEqualTo("slot 1");
    assertThat(radio("slot 1 Plant emergency-id 911").events("emergency"))
        .contains("transmits on 462.850 MHz");
  }

  @Test
  void anEmergencyWhileScanningSelectsHomeAndScansOn() {
    ReceiverFixture rig =
        radio("slot 1 Plant slot 2 Open home 2 emergency-id 911 scan { slots 1, 2 }");
    rig.run("scan");
    assertThat(rig.events("emergency"))
        .containsSubsequence("emergency ANI", "selects slot 2", "scans");
  }
}
