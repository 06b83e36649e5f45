package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.tests.TestSystems;

class DeclarationsTest {
  private static final String CHANNELS =
      "channel X { frequency 154.430 MHz } channel Y { frequency 155 MHz } ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pager A { two-tone MotC 012 }                          | bad-address    | plan MotC has no 0xx block; it has 1xx to 9xx
          pager A { two-tone GeY 512 }                           | bad-address    | plan GeY has no 5xx block; it has 0xx to 3xx
          pager A { two-tone MotB 54 }                           | bad-address    | has three digits
          pager A { two-tone GeneralAlternate 112 }              | bad-address    | the last two digits are equal
          pager A { two-tone Mot10 Mot10 33 diagonal first }     | bad-address    | no standard diagonal
          pager A { pocsag 8 function 0 }                        | bad-address    | function bits 0 are function 1
          pager A { two-tone Genral 123 }                        | unknown-name   | there is no code plan called Genral; did you mean General?
          pager A { two-tone Mot2 37 }                           | unknown-name   | Mot2 is a tone group, but a code plan belongs here
          pager Chief { reach 134 } stack S { Cheif }            | unknown-name   | did you mean Chief?
          pager A { reach 134 } pager A { reach 356 }            | duplicate-name | there is already a pager called A on line 1
          timing neca { first 1 s second 1 s }                   | duplicate-name | in the catalog
          pager A { two-tone MotB 542 timing NecA timing NecB }  | set-twice      | the timing is already set, to NecA
          pager A { reach 134 tolerance 1 % tolerance 2 % }      | set-twice      | the tolerance is already set
          system "A" system "B"                                  | set-twice      | the title is already set
          pager A { }                                            | incomplete     | A needs an address
          pager A Tla853 { }                                     | incomplete     | pocsag 1234567
          pager A EricssonPcs { }                                | pcs-slot       | A needs a slot
          pager "" { reach 134 }                                 | incomplete     | a name cannot be empty
          group G { long-tone 296.5 Hz }                         | incomplete     | G needs its members
          channel C { }                                          | incomplete     | needs its frequency
          tone-group T { tones 300 Hz, 400 Hz }                  | incomplete     | T has 2
          timing T { first 1 s }                                 | incomplete     | both tones' lengths
          timing T { first 0 s second 1 s }                      | bad-value      | at least 0.05 s
          timing T { first 1 s second 2 min }                    | bad-value      | the limit here is 60 s
          code-plan P { block 12 Mot1 Mot2 }                     | bad-value      | one digit
          channel C { frequency 154.430 Hz }                     | bad-value      | is no radio channel
          channel C { frequency 154.430 MHz guard dcs 089 }      | bad-value      | 089
          pager A { reach 134 tolerance 0 % }                    | bad-value      | above 0
          import "absent.paging"                                 | bad-import     | cannot import absent.paging: no such file
          """)
  void reports(String text, String code, String message) {
    assertThat(TestSystems.check(text))
        .filteredOn(found -> found.code().equals(code))
        .singleElement()
        .extracting(TextDiagnostic::message)
        .asString()
        .contains(message);
  }

  @Test
  void aWrongCapcodeIsMarkedAtItsDigits() {
    TextDiagnostic found = TestSystems.only("pager A {\n  two-tone MotC 012\n}");
    assertThat(List.of(found.line(), found.column(), found.length())).containsExactly(2, 17, 3);
    assertThat(found.subjects()).containsExactly("A");
  }

  @Test
  void withTwoChannelsEachPagerNamesOne() {
    assertThat(TestSystems.only(CHANNELS + "pager A { reach 134 }").message())
        .isEqualTo("say which channel A is on: 'on X' or 'on Y'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stack S { A, B }",
        "group G on X { long-tone 296.5 Hz members B }",
        "encoder E Model15T on X { pages B }"
      })
  void whatIsPagedTogetherIsOnOneFrequency(String text) {
    assertThat(
            TestSystems.codes(
                CHANNELS
                    + "pager A on X { two-tone MotB 237 } pager B on Y { two-tone MotB 542 } "
                    + text))
        .contains("mixed-channels");
  }

  @Test
  void aFileCanAddChartsOfItsOwn() {
    ParsedSystem parsed =
        TestSystems.parse(
            """
            tone-group Local { tones 300 Hz 400 Hz 500 Hz 600 Hz 700 Hz 800 Hz 900 Hz 1000 Hz 1100 Hz 1.2 kHz }
            code-plan "fast" { block 7 Local Mot3 }
            timing Plectron { first 750 ms second 0.25 s }
            pager A { two-tone "fast" 792 timing Plectron }
            """);
    assertThat(parsed.diagnostics()).isEmpty();
    SignalSegment first =
        parsed.resolved().target("A").calls().get(0).code().signal("").segments().get(0);
    assertThat(first)
        .isEqualTo(new SignalSegment.Tone(List.of(new Frequency(1200)), Duration.ofMillis(750)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "// nothing yet\n", "system \"Empty\""})
  void aSystemMayHoldNothing(String text) {
    assertThat(TestSystems.check(text)).isEmpty();
    assertThat(TestSystems.resolved(text).targets()).isEmpty();
  }
}
