package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Decimals;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/** One cause is one finding, however many pagers it touches. */
class OneCauseTest {
  private static final int MANY = 500;

  private static String pagers(IntFunction<String> address) {
    return IntStream.range(0, MANY)
        .mapToObj(at -> "pager P" + at + " { " + address.apply(at) + " }\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-tone MotB 542",
        "long-tone 832.5 Hz",
        "five-tone ZVEI 27899",
        "dtmf \"123#\"",
        "pocsag 1234567 function 1"
      })
  void fiveHundredOnOneCode(String address) {
    String text = pagers(at -> address);
    TextDiagnostic found = TestSystems.only(text);
    assertThat(found.subjects()).hasSize(MANY);
    assertThat(found.message()).contains("and 493 more").hasSizeLessThan(300);
    assertThat(found.fixes())
        .isNotEmpty()
        .allSatisfy(fix -> assertThat(TestSystems.check(fix.applyTo(text))).isEmpty());
  }

  @Test
  void fiveHundredOnOnePairWrittenInThreeWays() {
    List<String> ways =
        List.of(
            "two-tone MotB 542", "two-tone Mot1 Mot3 42", "two-tone 410.8 Hz 296.5 Hz timing NecB");
    assertThat(TestSystems.only(pagers(at -> ways.get(at % 3))).subjects()).hasSize(MANY);
  }

  @Test
  void fiveHundredWithinOneTolerance() {
    assertThat(
            TestSystems.only(pagers(at -> "two-tone 1000." + Decimals.padded(at, 3) + " Hz 500 Hz"))
                .subjects())
        .hasSize(MANY);
  }

  @Test
  void oneShortCodeInsideFiveHundred() {
    String text =
        "pager Short { dtmf \"#1\" }\n" + pagers(at -> "dtmf \"#1" + Decimals.padded(at, 3) + "\"");
    TextDiagnostic found = TestSystems.only(text);
    assertThat(found.subjects()).hasSize(MANY + 1);
    assertThat(found.fixes().get(0).title()).startsWith("Give Short ");
    assertThat(TestSystems.check(found.fixes().get(0).applyTo(text))).isEmpty();
  }

  @Test
  void oneGroupToneOverFiveHundred() {
    String text =
        pagers(at -> "five-tone ZVEI 12" + Decimals.padded(at, 3))
            + "group All { five-tone ZVEI 12AAA members P0 }";
    TextDiagnostic found = TestSystems.only(text);
    assertThat(found.subjects()).hasSize(MANY);
    assertThat(TestSystems.check(found.fixes().get(0).applyTo(text))).isEmpty();
  }

  @Test
  void oneShortTimingForAWholeBlock() {
    String text =
        IntStream.range(1, 10)
            .mapToObj(at -> "pager P" + at + " { two-tone MotB 20" + at + " }\n")
            .collect(Collectors.joining());
    assertThat(
            TestSystems.only(text + "encoder Desk Model15T { format two-tone MotB  timing NecD }")
                .subjects())
        .hasSize(10);
  }

  @Test
  void twoCausesAreTwoFindingsWhoseFixesGoTogether() {
    String text =
        """
        pager A { two-tone MotB 542 }
        pager B { two-tone MotB 542 }
        pager C { two-tone MotB 543 }
        pager D { two-tone MotB 543 }
        """;
    List<TextDiagnostic> found = TestSystems.check(text);
    assertThat(found)
        .extracting(TextDiagnostic::subjects)
        .containsExactly(List.of("A", "B"), List.of("C", "D"));
    var both =
        new TextFix(
            "", found.stream().flatMap(one -> one.fixes().get(0).changes().stream()).toList());
    assertThat(TestSystems.check(both.applyTo(text))).isEmpty();
  }
}
