package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Setup;
import org.tonebench.devices.dip.Dips;
import org.tonebench.devices.model15.Model15Family;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.Fix;
import org.tonebench.signal.Refusal;
import org.tonebench.tests.Systems;

/** A click on a switch becomes text that has that switch, and only that one, moved. */
class FlipTest {
  private static final String PAGER = "pager A { two-tone MotB 542 }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
 format two-tone MotB timing MotToneVoice auto-page on; 4 5 6 7 8 9 10 11 12 13 14 15 16
 format two-tone MotZ MotB strap 1 diagonal second; 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16
 diagonal first placement first format two-tone GeX; 4 5 6 7 8 9 10 11 12 13 14 15 16
 format universal format reach; 9 10 11 12 13 15 16
 format two-tone MotB format reach format metro; 4 5 6 7 8 9 10 11 12 13 14 15 16
 pages A; 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16
 """)
  void movesOneSwitch(String settings, String used) {
    String text = PAGER + "encoder E Model15T { // the desk\n" + settings + " }";
    Source source = Systems.parse(text);
    Setup setup = source.network().units().get(0).setup();
    for (int number = 1; number <= 16; number++) {
      int flipped = number;
      if (!List.of(used.split(" ")).contains(String.valueOf(number))) {
        assertThatThrownBy(() -> setup.flip(flipped))
            .isInstanceOf(Refusal.class)
            .hasMessageContaining("uses switch " + number);
        continue;
      }
      String edited =
          TextPlaces.fix(new Fix("", setup.flip(number)), source.root())
              .orElseThrow()
              .applyTo(text);
      assertThat(edited).contains("// the desk");
      Setup now = Systems.network(edited).units().get(0).setup();
      String expected =
          Units.positions(
              Model15Family.TABLE_TOP.read(
                  DeviceFiles.ofText(
                      Map.of(
                          "order.txt",
                          setup.files().get("order.txt"),
                          "switches.txt",
                          Dips.flipped(Units.positions(setup), number)))));
      assertThat(Units.positions(now))
          .as(edited)
          .isEqualTo(expected)
          .isNotEqualTo(Units.positions(setup));
      assertThat(Systems.codes(edited))
          .as(edited)
          .doesNotContain("switch-conflict", "model15-setting");
    }
  }
}
