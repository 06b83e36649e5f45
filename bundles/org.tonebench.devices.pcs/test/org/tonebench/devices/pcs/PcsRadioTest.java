package org.tonebench.devices.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ALERT_BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_AT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_DELAY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_ID;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__CARRIER_TIMER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_DIGIT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_GAP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_START_GAP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__EMERGENCY_ID;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__GUARD_RESET;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__HOME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__MONITOR_BUTTON;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__PAGE_BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__PAGE_BEEP_LOUD;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__POWER_UP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__SLOTS;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__ANI;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__BUSY_LOCK_OUT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__RECEIVE_ONLY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TAIL_ELIMINATION;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TRANSMIT;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.model.receivers.AniPosition;
import org.tonebench.model.receivers.GuardReset;
import org.tonebench.model.receivers.MonitorButton;
import org.tonebench.model.receivers.PcsMode;
import org.tonebench.signal.Frequency;

/** The simulated PCS's buttons, against the manual's account of them. */
class PcsRadioTest {
  private static RadioFixture guarded() {
    return new RadioFixture().guardedSlot("462.850 MHz");
  }

  private static RadioFixture open() {
    return new RadioFixture().openSlot("453.275 MHz");
  }

  private static RadioFixture withEmergencyOnSlot2() {
    return guarded()
        .openSlot("453.275 MHz")
        .with(ERICSSON_PCS__HOME, 2)
        .with(ERICSSON_PCS__EMERGENCY_ID, 911);
  }

  @Test
  void aCallTakesItToMonitorModeAndMonTakesItBack() {
    RadioFixture radio = guarded().withType99();
    assertThat(radio.events("traffic 1 1 s", "wait 1 s")).doesNotContain("speaker");
    assertThat(radio.run("page"))
        .containsExactly(
            "3.25 decodes its individual call; beeps; PG flashes; monitor mode",
            "3.25 the speaker opens on slot 1",
            "5.25 the speaker closes");
    assertThat(radio.emulator().display().get(1)).startsWith("*PG*");
    assertThat(radio.events("stranger 1 1 s", "wait 1 s")).doesNotContain("speaker");
    assertThat(radio.events("traffic 1 9 s")).contains("the speaker opens");
    assertThat(radio.events("mon"))
        .contains("selective mode", "the speaker closes")
        .doesNotContain("guard");
    assertThat(radio.emulator().display().get(1)).startsWith("PG");
  }

  @Test
  void itCanPowerUpInMonitorModeAndStillAlerts() {
    RadioFixture radio =
        guarded()
            .withType99()
            .with(ERICSSON_PCS__POWER_UP, PcsMode.MONITOR)
            .with(ERICSSON_PCS__PAGE_BEEP_LOUD, true);
    assertThat(radio.events("traffic 1 1 s", "wait 1 s")).contains("the speaker opens");
    assertThat(radio.events("page")).contains("beeps at full volume");
    assertThat(guarded().withType99().with(ERICSSON_PCS__PAGE_BEEP, false).events("page"))
        .contains("decodes")
        .doesNotContain("beeps");
  }

  @Test
  void theFirstPttOnlyLeavesSelectiveMode() {
    RadioFixture radio = guarded().withType99();
    assertThat(radio.events("ptt")).contains("beeps", "monitor mode").doesNotContain("transmits");
    assertThat(radio.events("ptt")).contains("transmits on 462.850 MHz at 4 W with guard 100.0 Hz");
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
    RadioFixture radio = guarded().with(ERICSSON_PCS__MONITOR_BUTTON, MonitorButton.get(mode));
    assertThat(radio.events("mon " + held).contains("opens the squelch")).isEqualTo(opensSquelch);
    assertThat(radio.emulator().display().get(0).contains("*VOL*")).isEqualTo(disablesGuard);
    assertThat(radio.events("stranger 1").contains("the speaker opens")).isEqualTo(disablesGuard);
  }

  @ParameterizedTest
  @CsvSource({"manual, true", "auto, false"})
  void pttCanEnableTheGuardAgainAndAlwaysSendsIt(String reset, boolean stillDisabled) {
    RadioFixture radio = guarded().with(ERICSSON_PCS__GUARD_RESET, GuardReset.get(reset));
    assertThat(radio.events("mon", "ptt")).contains("with guard 100.0 Hz");
    assertThat(radio.emulator().status().contains("guard disabled")).isEqualTo(stillDisabled);
  }

  @Test
  void busyLockOutGoesByTheGuard() {
    assertThat(guarded().with(SLOT__BUSY_LOCK_OUT, true).events("traffic 1", "ptt"))
        .contains("transmits");
    assertThat(guarded().with(SLOT__BUSY_LOCK_OUT, true).events("stranger 1", "ptt"))
        .contains("is busy; beeps")
        .doesNotContain("transmits");
    assertThat(guarded().with(SLOT__BUSY_LOCK_OUT, true).events("mon", "stranger 1", "ptt"))
        .contains("the speaker opens", "is busy");
    assertThat(
            open()
                .with(SLOT__BUSY_LOCK_OUT, true)
                .events("traffic 1 1 s", "ptt", "wait 1 s", "ptt"))
        .containsSubsequence("is busy", "transmits");
    assertThat(guarded().events("stranger 1", "ptt")).contains("transmits");
    assertThat(
            guarded()
                .with(SLOT__RECEIVE_ONLY, true)
                .with(ERICSSON_PCS__ALERT_BEEP, false)
                .events("ptt"))
        .endsWith("no transmit frequency");
  }

  /** The manual's example: 350 ms of delay make a wait of 670 ms. */
  @Test
  void aniIsADelayThenABurstOf320Milliseconds() {
    assertThat(
            open()
                .with(SLOT__ANI, true)
                .with(ERICSSON_PCS__ANI_ID, 12)
                .with(ERICSSON_PCS__ANI_DELAY, Duration.ofMillis(350))
                .run("ptt 2 s"))
        .containsExactly(
            "0.00 transmits on 453.275 MHz at 4 W",
            "0.35 sends ANI 12 (GE-STAR, 320 ms)",
            "0.67 the microphone is live; beeps",
            "2.00 the carrier drops");
    assertThat(
            open()
                .with(SLOT__ANI, true)
                .with(ERICSSON_PCS__ANI_ID, 12)
                .with(ERICSSON_PCS__ANI_AT, AniPosition.END)
                .run("ptt 2 s"))
        .endsWith("2.00 sends ANI 12 (GE-STAR, 320 ms)", "2.32 the carrier drops");
    assertThat(open().with(ERICSSON_PCS__ANI_ID, 12).events("ptt")).doesNotContain("ANI");
  }

  @Test
  void theCarrierControlTimerEndsALongTransmission() {
    assertThat(
            guarded()
                .with(SLOT__TAIL_ELIMINATION, true)
                .with(ERICSSON_PCS__CARRIER_TIMER, Duration.ofSeconds(30))
                .run("ptt 1 min"))
        .endsWith(
            "30.00 the carrier control timer runs out; beeps",
            "30.00 squelch tail elimination: sends the reverse burst",
            "30.15 the carrier drops");
    assertThat(guarded().run("ptt 10 min")).endsWith("600.00 the carrier drops");
  }

  @Test
  void autoDialWaitsAfterItsStar() {
    assertThat(
            open()
                .withAutoDial(3, "*123")
                .with(ERICSSON_PCS__DIAL_START_GAP, Duration.ofSeconds(2))
                .with(ERICSSON_PCS__DIAL_DIGIT, Duration.ofMillis(100))
                .with(ERICSSON_PCS__DIAL_GAP, Duration.ofMillis(50))
                .run("auto-dial 3"))
        .endsWith("0.00 dials *", "2.10 dials 123", "2.50 the carrier drops");
  }

  @Test
  void theTwoChannelRadioTogglesPowerAndTalkAround() {
    RadioFixture radio =
        open().with(SLOT__TRANSMIT, Frequency.valueOf("458.275 MHz")).guardedSlot("462.850 MHz");
    assertThat(radio.emulator().display()).containsExactly("CHAN 1  VOL", "P1");
    assertThat(radio.events("ptt", "talk-around", "power", "ptt"))
        .containsSubsequence("458.275 MHz at 4 W", "453.275 MHz at 2 W");
    assertThat(radio.emulator().display().get(1)).isEqualTo("P2 S");
    assertThat(radio.events("up", "up")).containsSubsequence("slot 2", "slot 1");
    assertThat(radio.emulator().controls()).noneMatch(control -> control.key().equals("scan"));
  }

  @Test
  void anEmergencyGoesOutOnTheHomeChannelAndLastsUntilItIsSwitchedOff() {
    RadioFixture radio = withEmergencyOnSlot2();
    assertThat(radio.events("emergency 0.9 s")).doesNotContain("transmits");
    assertThat(radio.events("emergency 1 s"))
        .contains("transmits on 453.275 MHz", "emergency ANI 911");
    assertThat(radio.emulator().status()).startsWith("slot 1").contains("in emergency");
    radio.run("restart");
    assertThat(radio.emulator().status()).isEqualTo("slot 1");
    assertThat(guarded().with(ERICSSON_PCS__EMERGENCY_ID, 911).events("emergency"))
        .contains("transmits on 462.850 MHz");
  }

  @Test
  void anEmergencyWhileScanningSelectsHomeAndScansOn() {
    RadioFixture radio = withEmergencyOnSlot2().with(SCAN_LIST__SLOTS, List.of(1, 2));
    radio.run("scan");
    assertThat(radio.events("emergency"))
        .containsSubsequence("emergency ANI", "selects slot 2", "scans");
  }
}
