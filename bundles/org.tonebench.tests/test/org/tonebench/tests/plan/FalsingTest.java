package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.Severity;
import org.tonebench.tests.TestSystems;

/** Each kind of falsing. The tones are those of the manuals' charts. */
class FalsingTest {
  private static final String TRIO =
      """
      pager A { two-tone General 546 }
      pager B { two-tone General 547 }
      pager C { two-tone General 564 }
      """;

  /** What it is and its finding; then A's address, that of B, whom it alerts, and the words. */
  private static final String PAIRS =
      """
      two plans: error same-tones
        two-tone MotB 412 | two-tone General 312 | 349.0 Hz and 634.5 Hz
      a plan and two groups: error same-tones
        two-tone MotB 542 | two-tone Mot1 Mot3 42 | 410.8 Hz and 296.5 Hz
      two tone series: error same-tones
        five-tone ZVEI1 12345 | five-tone ZVEI3 23456 | 1060.0 Hz
      a diagonal that is tone 0 of Mot 2: error same-tones
        two-tone MotB 144 diagonal first | two-tone MotB 604 | 569.1 Hz and 410.8 Hz
      equal tones and a long tone: error same-tones
        two-tone MotB 277 | long-tone 832.5 Hz | 832.5 Hz
      within tolerance: error close-tones
        two-tone Mot4 Mot2 27 | two-tone MotA Mot2 07 | 358.6 Hz is 0.08 % from 358.9 Hz
      at the edge of tolerance: error close-tones
        two-tone 1010 Hz 500 Hz | two-tone 1000 Hz 500 Hz | 1000.0 Hz
      within a wide tolerance: error close-tones
        two-tone 950 Hz 871 Hz | two-tone 953.7 Hz 855.5 Hz tolerance 2 % | 871.0 Hz is 1.81 % from 855.5 Hz
      a second tone as a long tone: error long-tone
        two-tone MotB 237 | long-tone 832.5 Hz timing NecC | 832.5 Hz lasts 3 s, and 2.4 s is enough
      a 5-tone code after a preamble: error code-inside
        five-tone EIA 12393 preamble 1 | five-tone EIA 12393 | five-tone EIA 12393 lies inside
      a 5-tone code in a 6-tone one: error code-inside
        five-tone EURO 123456 | five-tone EURO 23456 | lies inside five-tone EURO 123456
      under a group tone: error group-tone
        five-tone ZVEI 123AA | five-tone ZVEI 12345 | 123AA covers
      a Reach group call: error group-tone
        reach 033 group-call | reach 134 | covers reach 134
      DTMF inside DTMF: error code-inside
        dtmf "41235" | dtmf "123" | dtmf "123" lies inside dtmf "41235"
      pulses inside pulses: error code-inside
        pulse 2805 Hz 4721 | pulse 2805 Hz 72 | lies inside
      all POCSAG functions: error all-functions
        pocsag 1234567 function 2 | pocsag 1234567 | answers all of them, function 2 too
      one RIC in two spellings: error same-code
        pocsag 0200208 function A | pocsag 200208 function 1 | 0200208
      Golay functions on one address word: error same-code
        golay 123456 function 1 | golay 123456 function 5 | golay 123456
      a format with no audio: error same-code
        nec 123456 | nec 123456 | nec 123456
      """;

  private static final String P25 = "channel Trunk { frequency 851.0125 MHz  vocoder p25 }\n";

  /**
   * A system with one finding.
   *
   * @param heard a target and the pager that its audio wrongly alerts; empty where none does
   */
  record Case(
      String title, String text, String finding, String subjects, String words, String heard) {
    @Override
    public String toString() {
      return title;
    }
  }

  static Stream<Case> cases() {
    return Stream.of(pairs(), tones(), codes(), stacks(), channels()).flatMap(List::stream);
  }

  private static List<Case> tones() {
    return List.of(
        new Case(
            "within 1.5 times the tolerance",
            two("two-tone 1014 Hz 500 Hz", "two-tone 1000 Hz 500 Hz"),
            "warning near-tones",
            "A B",
            "1014.0 Hz is 1.40 % from 1000.0 Hz",
            ""),
        new Case(
            "merged by a vocoder",
            P25 + two("two-tone 553.9 Hz 1000 Hz", "two-tone 569.1 Hz 1000 Hz"),
            "warning vocoder-tones",
            "A B",
            "553.9 Hz and 569.1 Hz both become 562.5 Hz",
            "A B"),
        new Case(
            "made one tone by a vocoder",
            P25 + "pager A { two-tone 553.9 Hz 569.1 Hz }",
            "warning vocoder-tones",
            "A",
            "both become 562.5 Hz",
            ""),
        new Case(
            "too high",
            "pager A { two-tone 24650 Hz 1000 Hz }",
            "error tone-range",
            "A",
            "24650.0 Hz, outside",
            ""),
        new Case(
            "too low",
            "pager A { long-tone 249 Hz }",
            "error tone-range",
            "A",
            "250 to 3500 Hz",
            ""),
        new Case(
            "a timing too short",
            "pager A { two-tone MotB 542 }\nencoder Desk Model15T { format two-tone MotB  timing NecD }",
            "error encoder-timing",
            "Desk A",
            "0.4 s, no gap, 0.4 s",
            ""));
  }

  private static List<Case> codes() {
    return List.of(
        new Case(
            "a group's tone covers one who is no member",
            two("five-tone ZVEI 12345", "five-tone ZVEI 12346")
                + "group G { five-tone ZVEI 1234A members A }",
            "error group-tone",
            "G B",
            "covers",
            "G B"),
        new Case(
            "a group on a pager's code",
            two("two-tone MotB 542", "two-tone MotB 552")
                + "group G { two-tone MotB 542 members B }",
            "error same-tones",
            "A G B",
            "410.8 Hz",
            "A B"),
        new Case(
            "one address written twice",
            two("dtmf \"12\"", "dtmf \"12\" dtmf \"12\""),
            "error same-code",
            "A B",
            "paging one alerts both",
            "A B"),
        new Case(
            "three on one code",
            two("two-tone MotB 542", "two-tone MotB 542") + "pager C { two-tone MotB 542 }",
            "error same-tones",
            "A B C",
            "alerts them all",
            "A B C"),
        new Case(
            "three close together",
            two("two-tone 1000 Hz 500 Hz", "two-tone 1002 Hz 500 Hz")
                + "pager C { two-tone 1004 Hz 500 Hz }",
            "error close-tones",
            "A B C",
            "0.20 %",
            "A B C"),
        new Case(
            "one short code in two long ones",
            two("dtmf \"12\"", "dtmf \"3124\"") + "pager C { dtmf \"5126\" }",
            "error code-inside",
            "A B C",
            "lies inside",
            "C A"));
  }

  private static List<Case> stacks() {
    return List.of(
        new Case(
            "a stack with no gap",
            TRIO + "stack S { A, B gap 0 s }",
            "error stack-falsing",
            "S C A B",
            "(767.4 Hz, then 688.3 Hz)",
            "S C"),
        new Case(
            "a stack with a gap that a pager bridges",
            TRIO + "stack S { A, B gap 0.2 s }",
            "error stack-falsing",
            "S C A B",
            "0.2 s apart",
            "S C"),
        new Case(
            "a stack that needs its gap",
            TRIO + "stack S { A, B }",
            "warning stack-risk",
            "S C A B",
            "if its gap of 1 s were removed",
            ""),
        new Case(
            "DTMF across two pages",
            two("dtmf \"112\"", "dtmf \"344\"")
                + "pager C { dtmf \"23\" }\nstack S { A, B gap 0.5 s }",
            "error stack-falsing",
            "S C A B",
            "make dtmf \"23\"",
            "S C"));
  }

  private static List<Case> channels() {
    return List.of(
        new Case(
            "two channels on one frequency",
            onTwo("", ""),
            "error same-tones",
            "A B",
            "channels East and West share 154.430 MHz",
            "A B"),
        new Case(
            "a guard against no guard",
            onTwo("guard 100.0 Hz", ""),
            "error same-tones",
            "A B",
            "paging A also alerts B",
            "A B"),
        new Case(
            "equivalent DCS codes",
            onTwo("guard dcs 023", "guard dcs 340")
                .replace("on West { two-tone MotB 542", "on West { two-tone MotB 552"),
            "warning equivalent-guards",
            "East West",
            "dcs 023 and dcs 340",
            ""));
  }

  private static List<Case> pairs() {
    return Stream.of(PAIRS.split("\n(?! )"))
        .map(entry -> entry.split(": |\n +| \\| "))
        .map(part -> new Case(part[0], two(part[2], part[3]), part[1], "A B", part[4], "A B"))
        .toList();
  }

  private static String two(String first, String second) {
    return "pager A { " + first + " }\npager B { " + second + " }\n";
  }

  private static String onTwo(String east, String west) {
    return """
        channel East { frequency 154.430 MHz %s }
        channel West { frequency 154.43 MHz %s }
        pager A on East { two-tone MotB 542 }
        pager B on West { two-tone MotB 542 }
        """
        .formatted(east, west);
  }

  static List<TextDiagnostic> faults(String text) {
    return TestSystems.check(text).stream()
        .filter(found -> found.severity() != Severity.INFO)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isOneFindingThatNamesBothSidesAndGivesTheNumbers(Case one) {
    assertThat(faults(one.text()))
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.severity().word() + " " + found.code()).isEqualTo(one.finding());
              assertThat(found.subjects()).containsExactlyInAnyOrder(one.subjects().split(" "));
              assertThat(found.message()).contains(one.words());
            });
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isHeardInTheAudioOrIsNot(Case one) {
    ResolvedSystem resolved = TestSystems.resolved(one.text());
    if (one.heard().isEmpty()) {
      assertThat(resolved.targets())
          .allSatisfy(target -> assertThat(AudioOracle.woken(resolved, target.name())).isEmpty());
    } else {
      List<String> names = List.of(one.heard().split(" "));
      assertThat(AudioOracle.woken(resolved, names.get(0)))
          .containsExactlyElementsOf(names.subList(1, names.size()));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void offersFixesAndEachRemovesIt(Case one) {
    TextDiagnostic found = faults(one.text()).get(0);
    assertThat(found.fixes())
        .extracting(TextFix::title)
        .anyMatch(title -> !title.startsWith("Accept"));
    for (TextFix fix : found.fixes()) {
      String mended = fix.applyTo(one.text());
      // A longer gap mends the error, and leaves the warning about encoders that drop the gap.
      assertThat(faults(mended))
          .as(mended)
          .extracting(TextDiagnostic::code)
          .isEqualTo(fix.title().startsWith("Use a gap") ? List.of("stack-risk") : List.of());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two-tone 1016 Hz 500 Hz       | two-tone 1000 Hz 500 Hz
      two-tone 553.9 Hz 1000 Hz     | two-tone 569.1 Hz 1000 Hz
      two-tone MotB 546             | two-tone MotB 764
      two-tone MotB 237             | long-tone 832.5 Hz
      two-tone 250 Hz 3500 Hz       | two-tone 3500 Hz 250 Hz
      pocsag 1234567 function 1     | pocsag 1234567 function 2
      pocsag 1234567 baud 512       | pocsag 1234567 baud 1200
      golay 123456 function 5       | golay 123456 function 6
      five-tone EIA 12345           | five-tone CCIR 12345
      five-tone ZVEI 123AA          | five-tone ZVEI 12445
      dtmf "1235"                   | dtmf "135"
      """)
  void whatOnlyLooksAlikeIsNoFinding(String first, String second) {
    assertThat(TestSystems.check(two(first, second))).isEmpty();
    ResolvedSystem resolved = TestSystems.resolved(two(first, second));
    assertThat(AudioOracle.woken(resolved, "A")).isEmpty();
    assertThat(AudioOracle.woken(resolved, "B")).isEmpty();
  }

  @Test
  void otherFrequenciesAndOtherGuardsNeverMeet() {
    assertThat(TestSystems.check(onTwo("", "").replace("154.43 MHz", "154.445 MHz"))).isEmpty();
    assertThat(TestSystems.codes(onTwo("guard 100.0 Hz", "guard 103.5 Hz")))
        .containsExactly("guard-only");
    assertThat(TestSystems.codes(onTwo("guard dcs 023", "guard dcs 025")))
        .containsExactly("guard-only");
  }

  @Test
  void equivalentDcsCodesKeepNoPagersApart() {
    assertThat(TestSystems.codes(onTwo("guard dcs 023", "guard dcs 047 inverted")))
        .containsExactly("equivalent-guards", "same-tones");
  }

  @Test
  void theStackIsSafeInTheOtherOrderAndTheFixSaysSo() {
    String text = TRIO + "stack S { A, B gap 0 s }";
    String other = TRIO + "stack S { B, A gap 0 s }";
    assertThat(TestSystems.only(text).fixes().get(0).applyTo(text)).isEqualTo(other);
    assertThat(TestSystems.check(other)).isEmpty();
    assertThat(AudioOracle.alerted(TestSystems.resolved(other), "S")).containsExactly("A", "B");
  }

  @Test
  void aStackUnderTwoGuardsDoesNotFalseUnderTheFirst() {
    String text =
        """
        channel East { frequency 154.430 MHz guard 100.0 Hz }
        channel West { frequency 154.430 MHz guard 123.0 Hz }
        pager A on East { two-tone MotB 237 }
        pager B on West { two-tone MotB 542 }
        pager C on East { two-tone MotB 542 }
        stack S { A, B }
        """;
    ResolvedSystem resolved = TestSystems.resolved(text);
    PagingTarget stack = resolved.target("S");
    assertThat(stack.keyUps(""))
        .map(keyUp -> resolved.pagerPopulation().alertedByAudio(stack.channel(), keyUp))
        .containsExactly(List.of("A"), List.of("B"));
    assertThat(TestSystems.check(text))
        .extracting(found -> found.code() + " " + found.subjects())
        .containsExactly("guard-only [B, C]", "stack-guards [S]");
  }

  @Test
  void aListWithThreeFaultsHasEachOnItsOwnLine() {
    String text =
        """
        tolerance 2 %
        pager Engine { two-tone 1153.4 Hz 1285.8 Hz }
        pager Again { two-tone 1153.4 Hz 1285.8 Hz }
        pager Slip { two-tone 24650 Hz 600.9 Hz }
        pager Mill { two-tone 950 Hz 871 Hz }
        pager Ridge { two-tone 953.7 Hz 855.5 Hz }
        """;
    assertThat(TestSystems.check(text))
        .extracting(found -> found.line() + " " + found.code() + " " + found.subjects())
        .containsExactly(
            "3 same-tones [Engine, Again]", "4 tone-range [Slip]", "6 close-tones [Mill, Ridge]");
    assertThat(TestSystems.check(text).get(1).fixes().get(0).applyTo(text))
        .contains("two-tone 2465.0 Hz 600.9 Hz");
  }
}
