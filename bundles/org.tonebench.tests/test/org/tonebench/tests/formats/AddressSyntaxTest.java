package org.tonebench.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.radio.PagingFormats;

class AddressSyntaxTest {
  static Stream<PagerCode> samples() {
    return PagingFormats.all().stream()
        .flatMap(format -> format.samples().stream())
        .map(Page::code);
  }

  private static PagerCode read(String text) {
    return PagingLanguage.standalone().address(text, Optional.empty()).code();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyCodeWritesTextThatReadsBack(PagerCode code) {
    PagerCode back = read(code.text());
    assertThat(back.text()).isEqualTo(code.text());
    assertThat(back.tones()).isEqualTo(code.tones());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reach 134 | reach 134 fast
          five-tone zvei 123aa | five-tone ZVEI1 123AA
          five-tone ZVEI 12345 x-tone 2796 Hz | five-tone ZVEI1 12345 second-address
          five-tone CCIR 12345 tone-length 0.07 s | five-tone CCIR 12345 tone-length 70 ms
          dtmf 0123 | dtmf "0123"
          dtmf 12a pause 50ms | dtmf "12A" pause 50 ms
          pulse 1500 Hz 4721 break 67 ms | pulse 1500.0 Hz 4721 break 67 ms
          hsc 00059 | hsc 00059-0-3
          hsc 00059-23 | hsc 00059-2-3
          hsc 00059-2 beep 4 | hsc 00059-2-4
          hsc ccir 000AA service-block 2 function 4 | hsc CCIR 000AA-2-3 function 4
          hsc AAAAA-2-3 | hsc AAAAA-2-3
          hsc symbols 12af3 | hsc EIA symbols "12AF3"
          """)
  void readsOtherSpellings(String written, String meant) {
    assertThat(read(written).text()).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reach 12 | has 3 digits
          reach 134 group-call | 000, 011
          five-tone ZVIE 12345 | there are EIA, CCIR
          five-tone EIA 213746 | write 13746 preamble 2
          five-tone EURO 1234A | no group tone
          five-tone CCITT 12345 second-address | name yours with x-tone
          dtmf "12E" | not 'E'
          dtmf "12" tone-length 5 ms | from 0.04 s
          pulse 2805 Hz 47A1 | not 'A'
          hsc 00059-12-3 | one digit for the service block
          hsc 00059-2-3 beep 4 | given twice
          hsc EURO 00059 | EIA, CCIR, ZVEI and EEA
          hsc symbols "12G" | not 'G'
          """)
  void refusesWithTheCause(String written, String cause) {
    assertThatThrownBy(() -> read(written)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }
}
