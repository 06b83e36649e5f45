package org.tonebench.tests.path;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.Severity;
import org.tonebench.tests.TestSystems;

/** What check says of paths, vocoders and guards, and that each fix mends it. */
class PathFindingsTest {
  static final String TWO_SITES =
      """
      channel Oak { frequency 154.430 MHz guard 100.0 Hz }
      channel Pine { frequency 154.430 MHz guard 131.8 Hz }
      """;

  static String on(String channel, String rest) {
    return "channel Air { frequency 154.265 MHz " + channel + " }\n" + rest + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vocoder p25        | 600.9 Hz 1555.2 Hz | 600.9 Hz 1598.0 Hz | warning | both become 1579.25 Hz in Phase 1
      vocoder p25-phase1 | 600.9 Hz 1555.2 Hz | 600.9 Hz 1598.0 Hz | error   | both become 1579.25 Hz
      vocoder p25-phase2 | 553.9 Hz 1153.4 Hz | 569.1 Hz 1153.4 Hz | error   | both become 562.5 Hz
      vocoder p25        | 1555.2 Hz 1598.0 Hz | 600.9 Hz 900 Hz   | warning | into one tone
      vocoder p25-phase1 | 1555.2 Hz 1598.0 Hz | 600.9 Hz 900 Hz   | error   | into one tone
      vocoder p25-phase2 | 600.9 Hz 3200 Hz   | 600.9 Hz 900 Hz    | error   | and not 3200.0 Hz
      vocoder p25-phase1 | 330.5 Hz 1105 Hz analog | 600.9 Hz 900 Hz | error | 330.5 Hz into 344.25 Hz (4.2 % off)
      vocoder p25        | 566 Hz 1110 Hz analog | 600.9 Hz 900 Hz | warning | 1110.0 Hz into 1128.75 Hz
      vocoder p25        | 566 Hz 1011 Hz analog | 600.9 Hz 900 Hz | warning | Phase 2 vocoder turns 1011.0 Hz into 1000.0 Hz
      """)
  void aVocoderMergesAndMovesTones(
      String vocoder, String one, String other, String severity, String words) {
    String text =
        on(vocoder, "pager A { two-tone " + one + " }\npager B { two-tone " + other + " }");
    assertMended(text, severity + " vocoder-tones", words);
  }

  @Test
  void phase2KeepsApartWhatPhase1Merges() {
    assertThat(
            TestSystems.codes(
                on(
                    "vocoder p25-phase2",
                    "pager A { two-tone 600.9 Hz 1555.2 Hz }\npager B { two-tone 600.9 Hz 1598.0 Hz }")))
        .isEmpty();
  }

  @Test
  void anAnalogPagerAlertsForTheStandardFrequencyOfAnotherGroupMember() {
    assertThat(
            TestSystems.only(
                    on(
                        "vocoder p25-phase2",
                        "pager A { two-tone 550 Hz 1000 Hz }\npager B { two-tone 562.5 Hz 1000 Hz analog }"))
                .message())
        .contains("paging A cannot be told from paging B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      high-pass 300 Hz | 288.5 Hz 1092.4 Hz | warning weak-tone | high-pass 300.0 Hz takes 4.6 dB from 288.5 Hz
      high-pass 400 Hz | 288.5 Hz 1092.4 Hz | error lost-tone   | takes 22.7 dB from 288.5 Hz, and A bears a loss of 10 dB
      high-pass 300 Hz loss-limit 4 dB | 288.5 Hz 1092.4 Hz | error lost-tone | bears a loss of 4 dB
      notch 2175 Hz    | 600.9 Hz 2155.6 Hz | error lost-tone   | notch 2175.0 Hz takes 1
      notch 2175 Hz    | 600.9 Hz 2212.2 Hz | warning weak-tone | from 2212.2 Hz
      tilt -6 dB       | 600.9 Hz 2000 Hz   | warning weak-tone | tilt -6 dB takes
      low-pass 2000 Hz | 600.9 Hz 3000 Hz   | error lost-tone   | low-pass 2000.0 Hz takes 14
      """)
  void filtersWeakenAndCutTones(String path, String tones, String finding, String words) {
    assertMended(on("path { " + path + " }", "pager A { two-tone " + tones + " }"), finding, words);
  }

  @Test
  void thePathOfAnEncoderOnAnotherChannelCountsToo() {
    String rest =
        "channel Remote { frequency 154.265 MHz path { notch 2175 Hz } }\n"
            + "pager A on Air { two-tone 600.9 Hz 2155.6 Hz }\nencoder Desk Console on Remote { pages A }";
    assertThat(TestSystems.codes(on("", rest))).contains("lost-tone");
  }

  @Test
  void anAssumedShapeCanBeOverridden() {
    assertThat(
            TestSystems.codes(
                on(
                    "path { notch 2175 Hz notch-width 10 Hz high-pass 300 Hz high-pass-order 20 }",
                    "pager A { two-tone 313 Hz 2155.6 Hz }")))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Model15T { pages Engine key-up-delay 0.2 s }",
        "Model32 { pages Engine key-up-delay 0.2 s }",
        "Console { key-up-delay 0.2 s }"
      })
  void aPathThatOpensLateNeedsAKeyUpDelay(String encoder) {
    assertMended(
        on(
            "path { opens-after 0.9 s }",
            "pager Engine { two-tone MotB 542 }\nencoder Desk " + encoder),
        "error late-opening",
        "the path opens 0.9 s after the key-up, so Engine hears 0.3 s of its first tone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Model15T { pages Engine }", "Model32 {\n  pages Engine\n}", "Runtime {}"})
  void theFixWritesADelayThatIsNotThere(String encoder) {
    assertMended(
        on(
            "path { opens-after 1.85 s }",
            "pager Engine { two-tone MotB 542 }\nencoder Desk " + encoder),
        "error late-opening",
        "a key-up delay of 1.9 s");
  }

  @Test
  void withNoEncoderALateOpeningIsAWarning() {
    TextDiagnostic found =
        TestSystems.only(on("path { opens-after 0.9 s }", "pager Engine { two-tone MotB 542 }"));
    assertThat(found.severity()).isEqualTo(Severity.WARNING);
    assertThat(found.message()).contains("Engine hears 0.1 s of its first tone, and needs 0.6 s");
  }

  @Test
  void dataDoesNotPassAVocoder() {
    assertMended(
        on(
            "vocoder p25",
            "channel Data { frequency 152 MHz }\npager Clerk on Air { pocsag 1234567 alpha }"),
        "error vocoder-data",
        "data does not pass the P25 vocoder");
  }

  @Test
  void whatRestsOnAnAssumptionIsSaid() {
    assertThat(TestSystems.codes(on("vocoder p25", "pager A { dtmf \"123\" }")))
        .containsExactly("vocoder-format");
    assertThat(TestSystems.codes(on("path { high-pass 300 Hz }", "pager A { pocsag 1234567 }")))
        .containsExactly("unfiltered-data");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bandwidth 12.5 Hz                          | 12.5 kHz, 20 kHz or 25 kHz
      path { high-pass 3000 Hz low-pass 300 Hz } | passes nothing
      path { notch 2 MHz }                       | from 20 to 20000 Hz
      path { tilt -40 dB }                       | from -12 to 12 dB
      path { tilt 6 Hz }                         | needs its unit, dB
      path { notch-width 50 Hz }                 | has no 'notch'
      path { low-pass 3 kHz low-pass-order 0 }   | from 1 to 20
      path { opens-after 2 min }                 | 0 to 60 s
      path { loss-limit 0 dB }                   | from 1 to 30 dB
      """)
  void aSettingThatCannotBeUsedIsRefused(String setting, String words) {
    TextDiagnostic found = TestSystems.only(on(setting, ""));
    assertThat(found.severity()).isEqualTo(Severity.ERROR);
    assertThat(found.message()).contains(words);
  }

  @Test
  void aCodeThatOnlyTheGuardProtectsIsANoteAndOnCarrierSquelchAnError() {
    String text =
        TWO_SITES
            + "pager OakFire on Oak { two-tone MotB 237 }\npager PineFire on Pine { two-tone MotB 237 %s }\n";
    TextDiagnostic note = TestSystems.only(text.formatted(""));
    assertThat(note.severity()).isEqualTo(Severity.INFO);
    assertThat(note.message()).contains("only the guard keeps OakFire from PineFire");
    TextDiagnostic error = TestSystems.only(text.formatted("carrier-squelch"));
    assertThat(error.severity()).isEqualTo(Severity.ERROR);
    assertThat(error.message()).contains("PineFire on carrier squelch");
  }

  @Test
  void aMemberUnderAnotherGuardIsSaidToHoldBoth() {
    assertMended(
        TWO_SITES
            + "pager Ann on Oak { two-tone MotB 237 }\ngroup Station on Pine { two-tone MotB 542 members Ann }\n",
        "info two-guards",
        "Ann must hold both channels");
  }

  private static void assertMended(String text, String finding, String words) {
    TextDiagnostic found = TestSystems.only(text);
    assertThat(found.severity().word() + " " + found.code()).isEqualTo(finding);
    assertThat(found.message()).contains(words);
    String mended = found.fixes().get(0).applyTo(text);
    assertThat(TestSystems.codes(mended)).as(mended).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "154.453 MHz, near-frequency",
    "154.4587 MHz, near-frequency",
    "154.45875 MHz, ''",
    "154.460 MHz, ''",
    "154.460 MHz bandwidth 25 kHz, near-frequency",
    "154.465 MHz bandwidth 25 kHz, ''",
    "154452.5 kHz, shared-frequency same-tones"
  })
  void aFrequencyInsideAnotherChannelIsNotTakenForApart(String frequency, String findings) {
    String text =
        """
        channel Pine { frequency 154.4525 MHz }
        channel Oak { frequency %s }
        channel Unused { frequency 154.452 MHz }
        pager A on Pine { two-tone MotB 542 }
        pager B on Oak { two-tone MotB 542 }
        """;
    assertThat(String.join(" ", TestSystems.codes(text.formatted(frequency)))).isEqualTo(findings);
  }
}
