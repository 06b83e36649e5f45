package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated PCS's scanner, against the manual's orders and times. */
class PcsScanTest {
  private static final String FULL = "slots 1, 2, 3 priority-1 7 priority-2 8";

  /** Eight guarded slots, from 460.1 MHz to 460.8 MHz. */
  private static ReceiverFixture radio(String scan) {
    return ReceiverFixture.of(
        IntStream.rangeClosed(1, 8)
            .mapToObj(slot -> "slot " + slot + " 460." + slot + " MHz receive-guard 100.0 Hz ")
            .collect(
                Collectors.joining(
                    "", "pager R EricssonPcs { home 6 ", "scan { " + scan + " } }")));
  }

  /** The first two are the manual's examples. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slots 1, 2, 3, 4, 5, 6 priority-1 7 priority-2 8 | 6 5 4 3 7(P1) 8(P2) 2 1 6 5 7(P1) 8(P2) 4 3 2 1 7(P1) 8(P2)
          slots 1, 2, 3 priority-1 7 priority-2 8          | 3 2 1 7(P1) 8(P2)
          slots 1, 2, 3, 4, 5                              | 5 4 3 2 1
          slots 2, 3 priority-2 3                          | 2 3(P2)
          priority-1 7                                     | 7(P1)
          slots 1, 2, 3 programming selected               | 3 2 1(P1)
          """)
  void searchesInTheManualsOrder(String scan, String order) {
    assertThat(radio(scan).events("scan")).isEqualTo("scans " + order);
  }

  @Test
  void theFirstActiveSlotInThatOrderIsHeldUntilTheHangTimeIsOver() {
    assertThat(
            radio("slots 1, 2, 3 hang-time 1.5 s")
                .run("traffic 1 9 s", "traffic 2 2 s", "scan", "wait 4 s"))
        .filteredOn(line -> line.contains("locks") || line.contains("scans"))
        .containsExactly(
            "0.00 scans 3 2 1", "0.10 locks on slot 2", "3.50 scans 3 2 1", "3.65 locks on slot 1");
  }

  @Test
  void priority2IsSampledEverySecondAndPriority1TwiceAsOften() {
    ReceiverFixture rig = radio(FULL + " priority-beep on");
    assertThat(
            rig.run(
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
    assertThat(rig.handset().display()).containsExactly("CHAN 7  VOL", "SCN P1");
  }

  @Test
  void priorityChannelsAreSampledDuringTheHangTime() {
    assertThat(
            radio(FULL + " hang-time 5 s")
                .run("traffic 7 1 s", "scan", "wait 0.5 s", "traffic 8 9 s", "wait 2 s"))
        .anyMatch(line -> line.startsWith("1.20 locks on slot 8"));
  }

  @ParameterizedTest
  @CsvSource({"7, 3.05", "8, 6.05"})
  void aPriorityChannelWithTheWrongGuardIsSampledLessOften(int slot, String found) {
    assertThat(
            radio(FULL)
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
    assertThat(radio(FULL).events("stranger 2", "scan", "wait 1 s")).doesNotContain("locks");
    assertThat(radio(FULL + " needs-guard off").events("stranger 2", "scan", "wait 1 s"))
        .contains("locks on slot 2")
        .doesNotContain("speaker");
  }

  @Test
  void itTransmitsOnTheSelectedOrTheReceivedChannel() {
    String[] steps = {"traffic 3 1 s", "scan", "wait 0.5 s", "ptt 1 s", "wait 3 s"};
    assertThat(radio(FULL).run(steps))
        .contains("0.50 transmits on 460.100 MHz at 4 W", "3.50 scans 3 2 1 7(P1) 8(P2)");
    assertThat(radio(FULL + " transmit-on received hang-after-transmit off").run(steps))
        .contains("0.50 transmits on 460.300 MHz at 4 W", "1.50 scans 3 2 1 7(P1) 8(P2)");
  }

  @Test
  void aChannelChangePausesItForTwoSecondsAndHomeForFive() {
    assertThat(radio("slots 3").run("scan", "up", "wait 3 s")).endsWith("2.00 scans 3");
    assertThat(radio("slots 3").run("scan", "home", "wait 6 s"))
        .endsWith("0.00 selects slot 6; beeps", "0.00 scan stops", "5.00 scans 3");
    assertThat(radio("slots 3").events("scan", "home", "ptt", "wait 9 s"))
        .endsWith("the carrier drops");
  }

  @Test
  void theKeypadChangesTheListWhileScanIsOff() {
    assertThat(radio("").events("scan")).contains("the list is empty");
    assertThat(radio(FULL).events("add", "scan")).endsWith("scans 8 3 2 7(P1) 1(P2)");
    assertThat(radio(FULL).events("add", "add", "scan")).endsWith("scans 8 7 3 2 1(P1)");
    assertThat(radio(FULL).events("delete", "scan")).endsWith("scans 3 2 7(P1) 8(P2)");
    assertThat(radio(FULL).events("scan", "delete")).endsWith("only while scan is off");
    assertThat(
            radio(FULL + " programming fixed")
                .events("add", "add", "down", "down", "delete", "scan"))
        .endsWith("scans 8 3 2 7(P1) 1(P2)");
  }

  @Test
  void whileItScansItHearsAType99ChannelButIgnoresTheTones() {
    ReceiverFixture rig =
        ReceiverFixture.of(
            ReceiverFixture.pcs(
                "table 1 ge { capcode 123 } slot 1 Plant table 1 scan { slots 1 }"));
    assertThat(rig.events("scan", "page R"))
        .contains("the speaker opens", "ignores its individual call");
    assertThat(rig.handset().alerts()).isZero();
    assertThat(rig.events("scan", "page R")).contains("decodes its individual call");
  }
}
