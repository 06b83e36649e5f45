package org.tonebench.devices.model32;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Transmission;

/** What the terminal sends in each format, and how its keypad answers. */
class Model32EmulatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      000 120, 000 124 02, 000 125 04;                   12; 600.9 358.6
      000 120;                                           33; 389.0
      000 120, 000 125 02;                               33; 389.0 669.9
      000 120, 000 122 1;                                33; 569.1 389.0
      000 120, 000 122 4, 000 123 2;                     33; 389.0 742.5
      000 126 1;                                         34; 2523.0 1449.0
      000 127 2;                                         34; 1449.0 2523.0
      000 126 0;                                         11; 2704.0
      000 150, 000 151 #123, 000 152 2, 000 153 1;       45; 1060.0 1160.0 1270.0 1400.0 2600.0 970.0
      """)
  void sendsTheManualsTones(String commands, String code, String tones) {
    assertThat(terminal(commands).dial(code, "").get(0).pages().get(0).code().tones())
        .containsExactlyElementsOf(
            Stream.of(tones.split(" "))
                .map(tone -> new Frequency(Double.parseDouble(tone)))
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      000 130, 000 135 1;                33;  1; hsc 0003A-0-3
      000 130, 000 135 2;                00;  1; hsc 000AA-0-3
      000 150, 000 154 2;                12;  3; five-tone EIA 00012 preamble 0
      000 160, 000 161 12345, 000 162 3; 67;  1; pocsag 1234567 function 3
      000 160, 000 161 12345, 000 162 #; 676; 1; pocsag 1234567 function 2
      000 160, 000 162 #;                679; 0; ''
      000 160, 000 161 20971;            52;  0; ''
      000 170, 000 171 1234, 000 172 9;  56;  1; golay 123456 function 9
      """)
  void sendsTheAddressSoManyTimes(String commands, String keys, int times, String address) {
    assertThat(KeyedTerminals.pages(terminal(commands).dial(keys, "")))
        .hasSize(times)
        .allMatch(page -> page.startsWith(address));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      000 160, 000 162 5; 123456789012345678901; at most 20
      000 170, 000 172 5; 1234567890123;         at most 12
      000 130, 000 132 2; 1234567890123;         at most 12
      000 170, 000 172 5; 555-1234;              cannot send "-"
      000 160, 000 162 5; CALL;                  cannot send "C"
      """)
  void refusesAMessageThatWouldNotArriveWhole(String commands, String message, String reason) {
    assertThatThrownBy(() -> terminal(commands).dial("16", message))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theKeypadGivesThePromptsOneByOne() {
    Model32Emulator terminal = terminal("000 160, 000 162 5");
    List<String> prompts = new ArrayList<>();
    List<Transmission> sent = new ArrayList<>();
    for (String key : List.of("<call>", "1", "6", "7", "#")) {
      sent.addAll(terminal.press(key));
      prompts.add(terminal.status().split(":")[0]);
    }
    assertThat(prompts).containsExactly("Beep", "Beep", "Chirp", "Chirp", "Call ended");
    assertThat(KeyedTerminals.pages(sent))
        .singleElement()
        .asString()
        .startsWith("pocsag 0000016")
        .endsWith("| 7");
    assertThat(terminal.timeline())
        .extracting(ScenarioResult.TimelineEvent::time)
        .isSorted()
        .hasSizeGreaterThan(8);
  }

  @Test
  void airTimeCountsTheDelayTheTonesAndTheTalkTime() {
    Model32Emulator terminal =
        terminal("000 120, 000 180 15, 012 207 2, 013 207 0, 000 184, 000 219 23 #");
    assertThat(terminal.airTime("12", "").total())
        .isEqualTo(Duration.ofMillis(1500 + 4000 + 20_000));
    assertThat(terminal.airTime("13", "").total()).isEqualTo(Duration.ofMillis(1500 + 4000));
    // E is one dot of 60 ms, with a word space of seven on each side.
    assertThat(terminal.stationId())
        .contains(new AirTime.StationId(Duration.ofMillis(1500 + 15 * 60), Duration.ofMinutes(30)));
  }

  private static Model32Emulator terminal(String commands) {
    return KeyedTerminals.emulator("#30\n" + commands.replace(", ", "\n"));
  }
}
