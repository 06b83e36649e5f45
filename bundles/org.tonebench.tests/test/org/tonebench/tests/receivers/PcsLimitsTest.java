package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/** The limits of the PCS's programming, and its sheet. */
class PcsLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slot 2 402.975 MHz                              | error pcs-band       | 403 to 512 MHz
          slot 2 Open transmit 512.025 MHz                | error pcs-band       | 403 to 512 MHz
          slot 2 470.025 MHz                              | error pcs-band       | 440 to 470 MHz
          slot 2 442.825 MHz                              | warning pcs-band     | 20 MHz
          slot 2 Open receive-guard 218.1 Hz              | error pcs-tone-range | 67.0 Hz to 210.7 Hz
          slot 2 Open transmit-guard dcs 089              | error pcs-value      | octal
          table 1 ge { A 517.4 Hz }                       | error pcs-tone-range | 517.5 Hz to 997.5 Hz
          table 1 ge { D 1100 Hz }                        | warning pcs-tone-range | tone D
          table 1 motorola { C 1433.5 Hz }                | error pcs-tone-range | 288.5 Hz to 1433.4 Hz
          table 1 motorola { D 742.5 Hz }                 | error pcs-table      | A, B and C, not D
          table 1 ge { A 600 Hz A 700 Hz }                | error pcs-table      | twice
          table 1 ge { capcode 123 A 600 Hz }             | error pcs-table      | also written
          table 1 ge { capcode 923 }                      | error pcs-table      | no 9xx block
          table 3 ge { capcode 123 }                      | error pcs-table      | tables 1 and 2
          table 1 ge { } table 1 ge { }                   | error pcs-table      | twice
          slot 2 Open table 2                             | error pcs-table      | no table 2
          slot 2 Open decode group                        | error pcs-table      | needs the table
          table 1 ge { capcode 123 } slot 2 Open decode super-group     | error pcs-table | needs tone C
          table 1 ge { capcode 123 } slot 2 Open decode quick-call      | error pcs-table | no quick call
          table 1 motorola { capcode 122 } slot 2 Open table 1          | error pcs-table | is the quick call
          table 1 ge { capcode 123 } slot 2 Open table 1 busy-lock-out  | error pcs-lock-out | slot 2
          table 1 ge { capcode 123 } slot 2 Open table 1 scan { slots 1, 2 } | warning pcs-scan | slot 2
          table 1 ge { capcode 123 } slot 2 Open table 1 scan { priority-1 2 } | warning pcs-scan | slot 2
          table 1 ge { capcode 123 } slot 2 461.2 MHz table 1           | error pcs-slot | needs a channel
          slot 1 Open                                     | error pcs-slot       | twice
          slot 2 Open receive-guard off receive-guard 67 Hz | error set-twice | receive guard
          slot 17 Open                                    | error pcs-slot       | 1 to 16
          channels 4 slot 5 Open                          | error pcs-slot       | 1 to 4
          slot 2 Open ani                                 | error pcs-slot       | ani-id
          slot 2 Open receive-only talk-around            | error pcs-slot       | only receives
          slot 3 Open talk-around transmit 458.275 MHz    | error pcs-slot       | talk-around
          home 2                                          | error pcs-slot       | no slot 2
          scan { slots 1, 9 }                             | error pcs-slot       | no slot 9
          scan { priority-1 1 priority-2 1 }              | error pcs-slot       | both priorities
          scan { priority-1 1 programming selected }      | error pcs-slot       | whichever
          channels 2 scan { slots 1 }                     | error pcs-model      | no scan
          channels 2 home 1                               | error pcs-model      | no home
          channels 6                                      | error pcs-value      | 2, 4, 8 or 16
          carrier-control-timer 50 s                      | error pcs-value      | 15 s to 225 s in steps of 15 s
          carrier-control-timer 4 min                     | error pcs-value      | not 240 s
          ani-id 8193                                     | error pcs-value      | 0 to 8192
          ani-delay 250 ms                                | error pcs-value      | steps of 0.1 s
          ani-delay 350 ms                                | warning pcs-value    | own example
          table 1 ge { capcode 123 }                      | warning pcs-table    | no slot uses
          ani-delay 2.1 s                                 | error pcs-value      | 0 s to 2 s
          emergency-button on                             | error pcs-value      | emergency-id
          high-power 5 watts                              | error pcs-value      | from 1 to 4
          high-power 2 low-power 3                        | error pcs-value      | above the high power
          scan { slots 1 hang-time 0.2 s }                | error pcs-value      | 0.3 s to 5 s
          auto-dial 1 "55x"                               | error pcs-value      | keys 0 to 9
          auto-dial 1 12 auto-dial 1 13                   | error pcs-value      | twice
          """)
  void eachLimitIsOneFinding(String settings, String finding, String words) {
    TextDiagnostic found = TestSystems.only(ReceiverFixture.pcs("slot 1 Plant " + settings));
    assertThat(found.severity().word() + " " + found.code()).isEqualTo(finding);
    assertThat(found.message()).contains(words);
    assertThat(found.subjects()).contains("R");
    // generate --force prints the sheet of a faulty radio too.
    assertThat(
            TestSystems.resolved(ReceiverFixture.pcs("slot 1 Plant " + settings))
                .receivers()
                .values())
        .allMatch(radio -> !radio.sheet().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "slot 2 442.850 MHz transmit 470 MHz slot 16 Open",
        "slot 2 Open receive-guard 67.0 Hz transmit-guard 210.7 Hz",
        "table 1 ge { A 517.5 Hz B 997.5 Hz } table 2 motorola { A 288.5 Hz B 1433.4 Hz } slot 2 Open table 2",
        "carrier-control-timer 15 s ani-id 0 ani-delay 0 s low-power 1 scan { hang-time 0.3 s }",
        "carrier-control-timer 225 s ani-id 8192 ani-delay 2 s high-power 4 scan { hang-time 5 s }",
        "channels 2 emergency-button off ani-delay 700 ms slot 2 Open talk-around transmit 458.275 MHz"
      })
  void theLimitsThemselvesAreLegal(String settings) {
    assertThat(TestSystems.check(ReceiverFixture.pcs("slot 1 Plant " + settings))).isEmpty();
  }

  @Test
  void aVhfChannelIsOutsideItsBand() {
    assertThat(
            TestSystems.codes(
                "channel V { frequency 154.430 MHz } pager R EricssonPcs { slot 1 V }"))
        .containsExactly("pcs-band");
  }

  @Test
  void theSheetHasEveryValue() {
    String sheet =
        ReceiverFixture.of(
                ReceiverFixture.pcs(
                    """
                    table 2 motorola { capcode 098  C 349.0 Hz }
                    slot 1 Plant table 2 decode group, individual
                    slot 2 Open transmit 458.275 MHz power low receive-guard dcs 023 transmit-guard 67.0 Hz busy-lock-out ste ani
                    slot 3 Open talk-around  slot 5 461.200 MHz receive-only
                    high-power 3.5 low-power 1 power-up monitor monitor-button squelch guard-reset auto
                    home 2 emergency-id 911 carrier-control-timer 45 s ani-id 1201 ani-delay 300 ms ani-at end
                    ani-beep off alert-beep off page-beep off page-beep-loud on backlight off
                    auto-dial 1 "*5551234" dial-start-gap 2 s dial-digit 80 ms dial-gap 60 ms
                    scan { slots 3 priority-1 2 priority-2 5 hang-time 0.5 s hang-after-transmit off needs-guard off
                      priority-beep on transmit-on received programming fixed }
                    """))
            .sheet();
    assertThat(sheet)
        .contains(
            "8 channels for 440 to 470 MHz, with helical antenna PCNC3D",
            "1 Plant|462.850 MHz|100.0 Hz|462.850 MHz|100.0 Hz|high|off|off|off",
            "2 Open|453.275 MHz|dcs 023|458.275 MHz|67.0 Hz|low|on|on|on",
            "453.275 MHz (talk-around)",
            "5|461.200 MHz|none|none|none",
            "2|Motorola|General 098|524.6 Hz|879.0 Hz|349.0 Hz|none",
            "1|2|individual call|524.6 Hz, 879.0 Hz|R",
            "1|2|group call|349.0 Hz, 879.0 Hz|Plant-349.0-879.0",
            "High power|3.5 W",
            "Low power|1 W",
            "Power-up mode|monitor",
            "Carrier control timer|45 s",
            "Monitor button|squelch",
            "Channel Guard enable|auto",
            "Alert beeps|off",
            "Backlight|off",
            "Type 99 alert beep|off",
            "Type 99 beep volume|maximum",
            "ANI ID|1201",
            "ANI position|end",
            "ANI start delay|300 ms",
            "ANI side tone|off",
            "Home channel|2",
            "Emergency button|on, ID 911",
            "Priority 1|2",
            "Priority 2|5",
            "Non-priority|3",
            "Programming mode|fixed",
            "Scan for Channel Guard|off",
            "Transmit channel|received",
            "Hang time|0.5 s",
            "Hang after PTT release|off",
            "Beep on priority 1|on",
            "Number 1|*5551234",
            "Start gap|2000 ms",
            "Digit length|80 ms",
            "Gap length|60 ms");
  }

  @Test
  void aRadioWithNoType99IsSoundUntilItIsToBePaged() {
    String radio = ReceiverFixture.pcs("slot 1 Plant");
    assertThat(TestSystems.check(radio)).isEmpty();
    for (String user : List.of("encoder T Model32 on Plant { pages R }", "stack S { R }")) {
      assertThat(TestSystems.check(radio + user))
          .filteredOn(TextDiagnostic::isError)
          .extracting(TextDiagnostic::message)
          .contains("R cannot be paged, since none of its slots decodes a tone table");
    }
  }
}
