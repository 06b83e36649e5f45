package org.tonebench.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.signal.air.Page;
import org.tonebench.tests.TestSystems;

/** Findings, keys and sheets against what the Model 15's and Model 32's manuals say. */
class ZetronManualsTest {
  private static final String GOLAY = "pager P { golay 123456 function 1 } ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
 pager P { golay 123456 function 1 } encoder E Model15T { pages P }|model15-voice
 pager P { golay 123456 function 1 } encoder E Model15R { format golay }|model15-voice
 pager P { golay 123456 function 1 } encoder E Model15T { pages P talk-time 9 s }|
 pager P { golay 123456 function 5 } encoder E Model15T { pages P }|
 pager P { golay 123456 function 1 } encoder E Model15B { pages P busy-input none }|model15-voice
 encoder E Model15T { format two-tone MotB talk on }|model15-voice
 pager P { reach 122 } encoder E Model32 { pages P }|terminal-reach-group
 pager P { reach 122 } encoder E Model32 { block 1 reach }|terminal-reach-group
 pager P { reach 123 } encoder E Model32 { pages P }|
 encoder E Model32 { jumper JP6 B jumper JP10 A }|terminal-no-effect
 """)
  void warnsOfWhatTheManualRulesOut(String system, @Nullable String code) {
    assertThat(TestSystems.codes(system)).isEqualTo(code == null ? List.of() : List.of(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
 Model15T { format two-tone MotB }|orders no talk time
 Model15T { format two-tone MotB }|the manual names none for this model
 Model15T { format two-tone MotB alert beep }|alerts only with Plectron
 Model15T { format two-tone MotB talk-time 8 s }|microphone is live for 8 s
 Model15T { format two-tone MotB }|a message must be keyed again
 Model15T { format two-tone MotB }|Err5, too many stacked pages
 Model15R { format two-tone MotB }|deviate less, move JP1 to B
 Model15R { format two-tone MotB tone-filter flat }|move JP1 to A (de-emphasis). If they deviate less, move JP1 to C
 Model15B { format two-tone MotB }|Ctrl-K, ENTER
 Model32 { line ground-start }|Beep on connection
 Model32 { jumper JP6 B }|JP10, B, voice brought back to flat
 Model32 { jumper JP2 B }|+12 V DC on the center
 Model32 { dial-click standard }|no time-out
 Model32 { block 1 reach }|such as 122
 Model32 { block 1 reach }|100 207 0 and 000 209 60
 Model32 { block 1 reach }|100 207 1 and 000 209 00
 """)
  void theSheetSays(String encoder, String words) {
    assertThat(sheet("encoder E " + encoder)).contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Model15T", "Model15R", "Model15B", "Model32"})
  void levelsAreForTheChannel(String make) {
    String system =
        "channel C { frequency 154.25 MHz %s } pager P { two-tone MotB 542 } encoder E "
            + make
            + " { pages P }";
    assertThat(sheet(system.formatted("guard 100.0 Hz bandwidth 12.5 kHz")))
        .contains("1.5 to 2.5 kHz", "the transmitter does", "250 to 350 Hz", "Measured")
        .doesNotContain("3 to 5 kHz");
    assertThat(sheet(system.formatted("bandwidth 25 kHz")))
        .contains("3 to 5 kHz")
        .doesNotContain("2.5 kHz", "the guard");
    assertThat(sheet(system.formatted("")))
        .contains(
            "1.5 to 2.5 kHz on a 12.5 kHz channel, or 3 to 5 kHz on a 25 kHz channel",
            "twice what a narrow channel allows");
  }

  @Test
  void aVoicePagerConnectsTheBusyInput() {
    assertThat(sheet(GOLAY + "encoder E Model15B { pages P }")).contains("JP1, out");
  }

  @Test
  void programmingComesBeforeTheVoiceLevel() {
    assertThat(sheet("encoder E Model32 { block 1 reach }"))
        .containsSubsequence("title=Programming", "title=Level adjustment");
  }

  @Test
  void aDerivedDataBlockHasNoTalkTime() {
    String sheet =
        sheet(
            "pager P { pocsag 1234567 numeric } pager V { two-tone Mot2 Mot2 37 } encoder E Model32 { code 510 talk-code 2 pages P, V }");
    assertThat(sheet)
        .contains(
            "000 to 499, yes, none, 1 (10 s)",
            "510, yes, none, 2 (20 s)",
            "511 to 599, yes, none, 0 (0 s)");
  }

  @Test
  void hscRepeatsHaveTheirOwnRange() {
    assertThat(TestSystems.only("encoder E Model32 { block 0 hsc repeat 7 }").message())
        .contains("HSC 0 to 3")
        .doesNotContain("7");
  }

  /** Mot 2's tone 7 and GE B's tone 3 are both 832.5 Hz. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Model15T { format two-tone Mot2 GeB }",
        "Model32 { capacity 100 block 0 two-tone Mot2 GeB }"
      })
  void twoGroupsMakeNoGroupCall(String settings) {
    String system = "pager L { long-tone 832.5 Hz } encoder E " + settings;
    ResolvedSystem resolved = TestSystems.resolved(system);
    assertThat(resolved.encoders().get(0).keysFor(resolved.target("L"))).isEmpty();
    assertThat(sent(system, "73", "").code().text()).isEqualTo("two-tone 832.5 Hz 832.5 Hz");
  }

  @Test
  void hscMessagesFitTheirLayout() {
    String system = "encoder E Model15T { format hsc }";
    assertThat(sent(system, "2000597", "123456789012#").message()).isEqualTo("123456789012");
    assertThat(sent(system, "2000597<page>123456789012#<page>", "").message())
        .isEqualTo("123456789012");
    assertThat(sent(system, "20005907", "1".repeat(23)).message()).hasSize(23);
    assertThatThrownBy(() -> sent(system, "20005900", "1".repeat(13))).hasMessageContaining("12");
  }

  @Test
  void pagersOutOfReachForOneCauseAreOneFinding() {
    String system =
        """
  pager A { pocsag 1000008 } pager B { pocsag 1100016 function 2 numeric }
  pager C { pocsag 1200024 function 3 } pager D { pocsag 1300032 } pager F { golay 123456 function 5 }
  encoder E Model32 { block 0 two-tone Mot2 Mot2 }
  """;
    assertThat(TestSystems.codes(system)).containsExactly("unreachable", "unreachable");
  }

  private static Page sent(String system, String keys, String message) {
    EncoderConfiguration unit = TestSystems.resolved(system).encoders().get(0).configuration();
    return unit.device()
        .emulator(DeviceFiles.ofText(unit.files()))
        .dial(keys, message)
        .get(0)
        .pages()
        .get(0);
  }

  private static String sheet(String system) {
    assertThat(TestSystems.parse(system).parses()).as(system).isTrue();
    ConfiguredEncoder encoder = TestSystems.resolved(system).encoders().get(0);
    return encoder.configuration().sheet(encoder.channel()).toString();
  }
}
