package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.Finding;
import org.tonebench.tests.TestSystems;

/** Settings from {@code pages}. Each row has the addresses of pagers P0, P1 and so on. */
class Model15DerivationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          two-tone MotB 542, two-tone MotB 552; ; format two-tone Mot1 Mot3; 42 52
          two-tone MotC 123, two-tone MotC 456; ; format two-tone MotC; 123 456
          two-tone MotM 712, two-tone MotM 212; ; format two-tone MotM; 712 212
          two-tone GeX 123 timing NecA, two-tone 847.5 Hz 607.5 Hz timing NecA; ; timing NecA; 123 341
          two-tone GeX 123 timing GeToneVoice; ; timing NecA; 23
          two-tone 410.9 Hz 296.4 Hz; ; format two-tone Mot1 Mot3; 42
          two-tone MotZ Mot10 12, two-tone GeA Mot1 34; ; format universal; 9D12 A134
          two-tone MotZ MotZ 11 diagonal second, two-tone MotZ MotZ 12; ; placement second; 11 12
          two-tone GeA GeA 11 diagonal first, two-tone GeA GeA 22 diagonal second; ; format universal; AAA1 AA2A
          two-tone MotB 542; format 1000-call; format two-tone MotB; 542
          two-tone MotB 542; format universal; format universal; 1342
          two-tone MotB 542; timing NecB auto-page on; timing NecB; 42
          reach 134 slow, reach 034 slow; ; format reach slow individual; 134 034
          two-tone MotB 542, reach 134; ; format 1 reach fast group-calls; 042 1134
          two-tone MotB 542, pocsag 8 function 2 baud 1200; format two-tone MotB; format 1 pocsag baud 1200 numeric; 0542 100000082
          five-tone CCIR 12344, five-tone CCIR 12346 second-address; ; format five-tone CCIR addressing dual; 12344 12347
          five-tone EIA 12345 second-address, five-tone EIA 54321 preamble 7; ; format five-tone EIA preamble addressing extra-digit; *123452 7543211
          five-tone ZVEI 12345; format five-tone strap 123; format five-tone ZVEI1 addressing single strap 123; 45
          dtmf "123#", golay 123456 function 1, nec 12345; ; format 0 dtmf digits 4; 0123# 11234561 212345
          two-tone 2600 Hz 3100 Hz, long-tone 2900 Hz; format plectron; format plectron {; 01 02
          two-tone MotB 542 pocsag 1234567; ; format two-tone Mot1 Mot3; 42
          two-tone 2600 Hz 3100 Hz metro 123456; ; format metro; 123456
          """)
  void derives(String addresses, @Nullable String written, String line, String keys) {
    String system = system(addresses, "Model15T", Objects.requireNonNullElse(written, ""));
    assertThat(TestSystems.settingLines(Model15Fixtures.configuration(system))).contains(line);
    ResolvedSystem resolved = TestSystems.resolved(system);
    assertThat(resolved.targets())
        .extracting(target -> resolved.encoders().get(0).keysFor(target).orElseThrow())
        .containsExactly(keys.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          two-tone MotB 542, two-tone 2600 Hz 3100 Hz; Model15T; ; P1; lacks 2600.0 Hz and 3100.0 Hz
          two-tone MotB 542, two-tone 1500.5 Hz 2111 Hz; Model15T; ; P1; 'format plectron'
          two-tone MotB 542, two-tone GeX 123; Model15T; format two-tone MotB; P1; plan MotB, which lacks
          two-tone MotB 542; Model15T; timing NecD; P0; timing
          pocsag 8 baud 2400, pocsag 16; Model15B; ; P0; cannot be ordered
          pocsag 1234567, pocsag 1334567; Model15T; format pocsag strap 12; P1; strapped to start with 12
          two-tone MotB 542, two-tone MotB 552, reach 134; Model15R; ; P0 P2; only one format
          two-tone MotB 542, two-tone MotB 552, two-tone MotB 237; Model15T; format 100-call; P0 P2; P0 needs first tone group Mot1
          two-tone Mot1 Mot1 12, two-tone Mot4 Mot4 23, two-tone Mot1 Mot1 13, two-tone Mot3 Mot3 12, two-tone Mot2 Mot1 12; Model15T; format 1000-call; P3 P1 P4; code plan
          two-tone GeA GeA 11 diagonal first, reach 011 group-call, two-tone GeA GeA 12; Model15T; format two-tone GeX; P0 P1; switch 13 at B
          """)
  void namesTheFewestThatCannotShare(
      String addresses, String make, @Nullable String written, String subjects, String why) {
    assertThat(
            Model15Fixtures.findings(
                system(addresses, make, Objects.requireNonNullElse(written, ""))))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.kind().code()).isEqualTo("model15-cannot-page");
              assertThat(finding.subjects()).containsExactlyInAnyOrder(subjects.split(" "));
              assertThat(finding.message()).contains(why);
            });
  }

  @Test
  void aTimingThatIsNotThePagersOwnIsSaid() {
    assertThat(
            Model15Fixtures.findings(
                system("two-tone MotB 542, two-tone MotB 552 timing NecD", "Model15T", "")))
        .extracting(finding -> finding.kind().code(), Finding::subjects)
        .containsExactly(tuple("model15-other-timing", List.of("P1")));
  }

  @Test
  void aTextPagerOnAKeypadOnlyUnitIsSaid() {
    assertThat(
            Model15Fixtures.findings(system("pocsag 8 alpha, pocsag 16 numeric", "Model15T", "")))
        .extracting(finding -> finding.kind().code(), Finding::subjects)
        .containsExactly(tuple("model15-other-display", List.of("P0")));
  }

  @Test
  void theModel15bSendsEachDisplayItsOwnKindOfMessage() {
    EncoderConfiguration configuration =
        Model15Fixtures.configuration(
            system("pocsag 8 function 1 alpha, pocsag 16 function 1 numeric", "Model15B", ""));
    assertThat(TestSystems.settingLines(configuration))
        .containsExactly("format 0 pocsag baud 512 alpha", "format 1 pocsag baud 512 numeric");
  }

  @Test
  void aStackIsKeyedLastFirstOrByItsFixedKey() {
    String pagers = "pager A { two-tone MotB 542 } pager B { two-tone MotB 237 } stack S { A, B } ";
    assertThat(
            Stream.of("", "fixed-stack 9 S", "auto-page on")
                .map(
                    more -> {
                      ResolvedSystem resolved =
                          TestSystems.resolved(
                              pagers + "encoder E Model15T { pages S " + more + " }");
                      return resolved
                          .encoders()
                          .get(0)
                          .keysFor(resolved.target("S"))
                          .orElse("none");
                    }))
        .containsExactly("237<enter>542", "9", "none");
    assertThat(Model15Fixtures.findings(pagers + "encoder E Model15T { pages S auto-page on }"))
        .extracting(finding -> finding.kind().code())
        .containsExactly("model15-stack");
  }

  private static String system(String addresses, String make, String written) {
    List<String> each = List.of(addresses.split(", "));
    return IntStream.range(0, each.size())
            .mapToObj(at -> "pager P" + at + " { " + each.get(at) + " }\n")
            .collect(Collectors.joining())
        + "encoder E "
        + make
        + " { "
        + written
        + " pages "
        + IntStream.range(0, each.size()).mapToObj(at -> "P" + at).collect(Collectors.joining(", "))
        + " }";
  }

  /** Only NEC-A has a gap within the 200 ms ± 25 % of the radio's GE format. */
  @ParameterizedTest
  @ValueSource(strings = {"", "format two-tone GeX", "format 1000-call", "format 100-call"})
  void aTimingThatARadioRefusesNamesOneThatWorks(String format) {
    String text =
        "channel P { frequency 462.850 MHz } pager A EricssonPcs { table 1 ge { capcode 123 } slot 1 P table 1 } encoder D Model15T { "
            + format
            + " timing MotToneVoice pages A }";
    ParsedSystem parsed = TestSystems.parse(text);
    List<Finding> findings =
        parsed.resolved().encoders().get(0).configuration().findings().stream()
            .filter(Finding::isError)
            .toList();
    assertThat(findings)
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .endsWith("timing NecA works");
    assertThat(
            TestSystems.parse(
                    TextPlaces.fix(findings.get(0).fixes().get(0), parsed.root())
                        .orElseThrow()
                        .applyTo(text))
                .hasErrors())
        .isFalse();
  }
}
