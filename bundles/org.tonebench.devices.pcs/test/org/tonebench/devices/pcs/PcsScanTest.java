package org.tonebench.devices.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__HOME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__FIRST_PRIORITY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__HANG_AFTER_TRANSMIT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__HANG_TIME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__NEEDS_GUARD;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__PRIORITY_BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__PROGRAMMING;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__SECOND_PRIORITY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__SLOTS;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__TRANSMIT_ON;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TRANSMIT_GUARD;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.model.receivers.ReceiversFactory;
import org.tonebench.model.receivers.ScanProgramming;
import org.tonebench.model.receivers.ScanTransmit;

/** The simulated PCS's scanner, against the manual's orders and times. */
class PcsScanTest {
  /**
   * Eight slots from 460.1 MHz to 460.8 MHz, which need a guard but send none. These are scanned.
   */
  private static RadioFixture scanning(Integer... slots) {
    var radio = new RadioFixture();
    for (int slot = 1; slot <= 8; slot++) {
      radio
          .guardedSlot("460." + slot + " MHz")
          .with(SLOT__TRANSMIT_GUARD, ReceiversFactory.eINSTANCE.createSlotGuard());
    }
    return radio.with(ERICSSON_PCS__HOME, 6).with(SCAN_LIST__SLOTS, List.of(slots));
  }

  private static RadioFixture withPriorities() {
    return scanning(1, 2, 3).with(SCAN_LIST__FIRST_PRIORITY, 7).with(SCAN_LIST__SECOND_PRIORITY, 8);
  }

  @Test
  void searchesInTheOrdersOfTheManualsExamples() {
    assertOrder(
        withPriorities().with(SCAN_LIST__SLOTS, List.of(1, 2, 3, 4, 5, 6)),
        "6 5 4 3 7(P1) 8(P2) 2 1 6 5 7(P1) 8(P2) 4 3 2 1 7(P1) 8(P2)");
    assertOrder(withPriorities(), "3 2 1 7(P1) 8(P2)");
  }

  @Test
  void searchesOtherListsByTheSameRule() {
    assertOrder(scanning(1, 2, 3, 4, 5), "5 4 3 2 1");
    assertOrder(scanning(2, 3).with(SCAN_LIST__SECOND_PRIORITY, 3), "2 3(P2)");
    assertOrder(scanning().with(SCAN_LIST__FIRST_PRIORITY, 7), "7(P1)");
    assertOrder(
        scanning(1, 2, 3).with(SCAN_LIST__PROGRAMMING, ScanProgramming.SELECTED), "3 2 1(P1)");
  }

  private static void assertOrder(RadioFixture radio, String order) {
    assertThat(radio.events("scan")).isEqualTo("scans " + order);
  }

  @Test
  void theFirstActiveSlotInThatOrderIsHeldUntilTheHangTimeIsOver() {
    assertThat(
            scanning(1, 2, 3)
                .with(SCAN_LIST__HANG_TIME, Duration.ofMillis(1500))
                .run("traffic 1 9 s", "traffic 2 2 s", "scan", "wait 4 s"))
        .filteredOn(line -> line.contains("locks") || line.contains("scans"))
        .containsExactly(
            "0.00 scans 3 2 1", "0.10 locks on slot 2", "3.50 scans 3 2 1", "3.65 locks on slot 1");
  }

  @Test
  void priority2IsSampledEverySecondAndPriority1TwiceAsOften() {
    RadioFixture radio = withPriorities().with(SCAN_LIST__PRIORITY_BEEP, true);
    assertThat(
            radio.run(
                "traffic 3 20 s",
                "scan",
                "wait 0.1 s",
                "traffic 8 20 s",
                "wait 1 s",
                "traffic 7 20 s",
                "wait 9 s"))
        .filteredOn(line -> line.contains("locks"))
        .containsExactly(
            "0.05 locks on slot 3; samples P1 every 0.5 s and P2 every 1 s",
            "1.05 locks on slot 8(P2); samples P1 every 0.5 s",
            "1.55 locks on slot 7(P1) with a beep");
    assertThat(radio.emulator().display()).containsExactly("CHAN 7  VOL", "SCN P1");
  }

  @Test
  void priorityChannelsAreSampledDuringTheHangTime() {
    assertThat(
            withPriorities()
                .with(SCAN_LIST__HANG_TIME, Duration.ofSeconds(5))
                .run("traffic 7 1 s", "scan", "wait 0.5 s", "traffic 8 9 s", "wait 2 s"))
        .anyMatch(line -> line.startsWith("1.20 locks on slot 8"));
  }

  @ParameterizedTest
  @CsvSource({"7, 3.05", "8, 6.05"})
  void aPriorityChannelWithTheWrongGuardIsSampledLessOften(int slot, String found) {
    assertThat(
            withPriorities()
                .run(
                    "traffic 3 20 s",
                    "stranger " + slot + " 1.2 s",
                    "scan",
                    "wait 1.2 s",
                    "traffic " + slot + " 9 s",
                    "wait 6 s"))
        .anyMatch(line -> line.startsWith(found + " locks on slot " + slot));
  }

  @Test
  void aWrongGuardHoldsItOnlyIfItDoesNotScanForGuard() {
    assertThat(withPriorities().events("stranger 2", "scan", "wait 1 s")).doesNotContain("locks");
    assertThat(
            withPriorities()
                .with(SCAN_LIST__NEEDS_GUARD, false)
                .events("stranger 2", "scan", "wait 1 s"))
        .contains("locks on slot 2")
        .doesNotContain("speaker");
  }

  @Test
  void itTransmitsOnTheSelectedOrTheReceivedChannel() {
    String[] steps = {"traffic 3 1 s", "scan", "wait 0.5 s", "ptt 1 s", "wait 3 s"};
    assertThat(withPriorities().run(steps))
        .contains("0.50 transmits on 460.100 MHz at 4 W", "3.50 scans 3 2 1 7(P1) 8(P2)");
    assertThat(
            withPriorities()
                .with(SCAN_LIST__TRANSMIT_ON, ScanTransmit.RECEIVED)
                .with(SCAN_LIST__HANG_AFTER_TRANSMIT, false)
                .run(steps))
        .contains("0.50 transmits on 460.300 MHz at 4 W", "1.50 scans 3 2 1 7(P1) 8(P2)");
  }

  @Test
  void aChannelChangePausesItForTwoSecondsAndHomeForFive() {
    assertThat(scanning(3).run("scan", "up", "wait 3 s")).endsWith("2.00 scans 3");
    assertThat(scanning(3).run("scan", "home", "wait 6 s"))
        .endsWith("0.00 selects slot 6; beeps", "0.00 scan stops", "5.00 scans 3");
    assertThat(scanning(3).events("scan", "home", "ptt", "wait 9 s")).endsWith("the carrier drops");
  }

  @Test
  void theKeypadChangesTheListWhileScanIsOff() {
    assertThat(scanning().events("scan")).contains("the list is empty");
    assertThat(withPriorities().events("add", "scan")).endsWith("scans 8 3 2 7(P1) 1(P2)");
    assertThat(withPriorities().events("add", "add", "scan")).endsWith("scans 8 7 3 2 1(P1)");
    assertThat(withPriorities().events("delete", "scan")).endsWith("scans 3 2 7(P1) 8(P2)");
    assertThat(withPriorities().events("scan", "delete")).endsWith("only while scan is off");
    assertThat(
            withPriorities()
                .with(SCAN_LIST__PROGRAMMING, ScanProgramming.FIXED)
                .events("add", "add", "down", "down", "delete", "scan"))
        .endsWith("scans 8 3 2 7(P1) 1(P2)");
  }

  @Test
  void whileItScansItHearsAType99ChannelButIgnoresTheTones() {
    RadioFixture radio =
        new RadioFixture()
            .guardedSlot("462.850 MHz")
            .withType99()
            .with(SCAN_LIST__SLOTS, List.of(1));
    assertThat(radio.events("scan", "page"))
        .contains("the speaker opens", "ignores its individual call");
    assertThat(radio.emulator().alerts()).isZero();
    assertThat(radio.events("scan", "page")).contains("decodes its individual call");
  }
}
