package org.tonebench.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "410.8,            1, 3, 410.8",
    "300,              1, 3, 300.0",
    "300,              0, 3, 300",
    "154.43,           3, 6, 154.430",
    "1.005,            0, 2, 1.01",
    "-2.5,             0, 0, -3",
    "-0.0,             1, 1, 0.0",
    "0.0004,           1, 3, 0.0",
    "999999999.25,     0, 9, 999999999.25",
    "123456789012.125, 1, 9, 123456789012.125"
  })
  void roundsHalvesAwayFromZeroAsTheyAreWritten(double value, int least, int most, String text) {
    assertThat(Decimals.text(value, least, most)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0123456789, true", "'', false", "1.5, false", "-1, false", "١٢, false"})
  void knowsOnlyTheDigitsOfAKeypad(String text, boolean digits) {
    assertThat(Decimals.areDigits(text)).isEqualTo(digits);
  }
}
