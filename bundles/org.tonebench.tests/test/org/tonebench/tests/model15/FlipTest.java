package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.model15.Model15Family;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.tests.TestSystems;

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
    ParsedSystem parsed = TestSystems.parse(text);
    EncoderConfiguration configuration = parsed.resolved().encoders().get(0).configuration();
    for (int number = 1; number <= 16; number++) {
      int flipped = number;
      if (!List.of(used.split(" ")).contains(String.valueOf(number))) {
        assertThatThrownBy(() -> configuration.flip(flipped))
            .isInstanceOf(Refusal.class)
            .hasMessageContaining("uses switch " + number);
        continue;
      }
      String edited =
          TextPlaces.fix(new SuggestedFix("", configuration.flip(number)), parsed.root())
              .orElseThrow()
              .applyTo(text);
      assertThat(edited).contains("// the desk");
      EncoderConfiguration now = TestSystems.resolved(edited).encoders().get(0).configuration();
      String expected =
          Model15Fixtures.positions(
              Model15Family.TABLE_TOP.read(
                  DeviceFiles.ofText(
                      Map.of(
                          "order.txt",
                          configuration.files().get("order.txt"),
                          "switches.txt",
                          DipBanks.flipped(Model15Fixtures.positions(configuration), number)))));
      assertThat(Model15Fixtures.positions(now))
          .as(edited)
          .isEqualTo(expected)
          .isNotEqualTo(Model15Fixtures.positions(configuration));
      assertThat(TestSystems.codes(edited))
          .as(edited)
          .doesNotContain("switch-conflict", "model15-setting");
    }
  }
}
