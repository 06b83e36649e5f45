package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped makes' settings are explained from their memory models. */
class SettingHelpTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          encoder E Model32 { key-up|-delay 1 s };             key-up-delay; 0 s to 5 s in steps of 0.1 s
          encoder E Model32 { key-up-delay |1 s };             key-up-delay; The default is 1 s
          encoder E Model32 { rings-before|-answer 2 };        rings;        The default is
          encoder E Model32 { block 0 hsc be|ep 2 };           beep;         0 to 9
          encoder E Model15R { key-up|-delay 1 s };            key-up-delay; 9.9 s
          pager P Tla853 { pocsag 8 vib|rate on };             vibrate;      off or on
          """)
  void aHoverGivesTheRangeAndTheDefault(String text, String keyword, String help) {
    assertThat(MarkedText.of(text).hover())
        .satisfiesExactly(
            title -> assertThat(title).isEqualTo(keyword), line -> assertThat(line).contains(help));
  }

  @Test
  void completionGivesTheRangeAndThenLegalValues() {
    assertThat(MarkedText.of("encoder E Model32 { key-up| }").proposals())
        .singleElement()
        .satisfies(found -> assertThat(found.detail()).isEqualTo("0 s to 5 s in steps of 0.1 s"));
    assertThat(MarkedText.of("encoder E Model32 { key-up-delay | }").labels())
        .containsExactly("1 s", "0 s", "5 s");
  }
}
