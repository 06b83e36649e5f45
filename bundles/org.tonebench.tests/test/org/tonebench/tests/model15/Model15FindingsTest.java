package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.tests.TestSystems;

/** Settings that a Model 15 cannot have. */
class Model15FindingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          T; format two-tone MotB format reach slow; switch-conflict; switch 11 must be at A for timing MotToneVoice
          T; format two-tone MotB timing NecA format reach fast; switch-conflict; switch 11
          B; format two-tone MotB diagonal on format reach group-calls; switch-conflict; switch 13
          T; format two-tone MotB format two-tone Mot3 Mot5; switch-conflict; switch 6
          R; format two-tone MotB format reach; switch-conflict; one format
          T; format two-tone GeX timing GeToneVoice; model15-setting; NecA has the same
          T; format two-tone Own Mot1; model15-setting; 'preset'
          T; format 100-call MotB; model15-setting; has a plan
          T; format universal diagonal first placement second; model15-setting; contradict
          T; format dtmf talk-time 100 s; model15-setting; 0 to 99 s
          B; format dtmf talk-time 31 s; model15-setting; 0 to 30 s
          R; format dtmf key-up-delay 10 s; model15-setting; 0 to 9.9 s
          R; format dtmf key-up-delay 250 ms; model15-setting; steps of 0.1 s
          T; format dtmf station-id "A&B"; model15-setting; '&'
          T; format dtmf station-id "K" every 20 min; model15-setting; 15 min
          T; format dtmf terminal-baud 9600; model15-setting; only the Model15B
          T; format dtmf tone-filter pre-emphasis; model15-setting; only the Model15R
          T; format dtmf aux-common grounded; model15-setting; only the Model15B
          T; format hsc battery-saver 61 s; model15-setting; 0 to 60 s
          T; format dtmf digits 9; model15-setting; 3 to 8
          T; format pocsag alpha; model15-setting; terminal
          T; format pocsag baud 2400; model15-setting; 512 or 1200
          T; format five-tone EEA; model15-setting; EIA, CCIR and ZVEI
          T; format metro strap 123456; model15-setting; at most 5
          T; format pulse 4000 Hz; model15-setting; 3500.0 Hz
          T; format 1 metro format 1 nec; model15-setting; used twice
          T; format plectron; model15-setting; empty
          T; format metro format nec fixed-stack 5 { dial 0123456, 112345 }; model15-setting; one format
          T; format metro fixed-stack 5 { dial 012 }; model15-setting; takes 6 keys
          T; auto-page on; model15-unset; nobody
          T; format 1000-call; model15-unset; MotB
          T; format universal diagonal on; model15-no-effect; diagonal
          T; format 1 metro; model15-no-effect; leading digit
          """)
  void finds(String make, String settings, String code, String message) {
    String own =
        "tone-group Own { tones 500 Hz 600 Hz 700 Hz 800 Hz 900 Hz 1000 Hz 1100 Hz 1200 Hz 1300 Hz"
            + " 1400 Hz }";
    assertThat(
            Model15Fixtures.findings(own + " encoder E Model15" + make + " { " + settings + " }"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.kind().code()).isEqualTo(code);
              assertThat(finding.message()).contains(message);
              assertThat(finding.subjects()).containsExactly("E");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "format two-tone MotB timing NecA format reach slow,AAAAAAAAABBAAAAA",
    "format two-tone MotB format reach slow preset,AAAAAAAAAAAAAAAA",
    "format two-tone MotC format two-tone Mot1 Mot2,AAAAAAABAAAAAAAA"
  })
  void formatsThatAgreeShareTheSwitches(String settings, String positions) {
    assertThat(Model15Fixtures.positions(Model15Fixtures.configuration("Model15T", settings)))
        .isEqualTo(positions);
  }

  @Test
  void namesThatDoNotExistAreReportedOnce() {
    assertThat(
            TestSystems.codes(
                "encoder E Model15T { format two-tone Nope timing Never fixed-stack 1 { Nobody }"
                    + " format plectron { call 1 Noone } pages None }"))
        .hasSize(5)
        .containsOnly("unknown-name");
  }
}
