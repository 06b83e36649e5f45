package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/** What {@code check} says of a terminal's settings. */
class Model32FindingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      capacity 500;                                terminal-setting;     100 or 1000
      key-up-delay 5.1 s;                          terminal-setting;     not 5.1 s
      key-up-delay 1.25 s;                         terminal-setting;     in steps of
      station-id "KAB123456";                      terminal-setting;     up to 8
      station-id "K-1";                            terminal-setting;     letters and digits
      security-code "12*";                         terminal-setting;     three keys
      id-interval 20 min;                          terminal-setting;     15 min or 30 min
      call-limit 95 s;                             terminal-setting;     steps of 10 s
      rings 10;                                    terminal-setting;     9.9
      talk-time 4 10 s;                            terminal-setting;     0 to 3
      toll-restrict 9;                             terminal-setting;     1 or 0
      block 10 golay;                              terminal-setting;     blocks 0 to 9
      block 1 golay block 1 hsc;                   terminal-setting;     has a format already
      block 1 pocsag prefix 123;                   terminal-setting;     5 digits
      block 1 pocsag prefix 30000;                 terminal-setting;     2097151
      block 1 pocsag function 0;                   terminal-setting;     1 to 4
      block 1 five-tone EEA;                       terminal-setting;     EURO
      block 1 five-tone CCITT dual-address;        terminal-setting;     no X tone
      block 0 two-tone MotC;                       terminal-setting;     no 0xx block
      block 0 two-tone Mot10 Mot10 diagonal first; terminal-setting;     no standard diagonal
      code 020 to 010 invalid;                     terminal-setting;     goes upward
      code 1000 invalid;                           terminal-setting;     000 to 999
      talkback off code 001 two-way;               terminal-setting;     talkback option
      line did feed-digits 5;                      terminal-setting;     2, 3 or 4
      jumper JP13 B;                               terminal-setting;     JP11
      jumper JP6 C;                                terminal-setting;     flat tones
      capacity 100 block 1 golay;                  terminal-capacity;    only block 0
      capacity 100 code 112 invalid;               terminal-capacity;    00 to 99
      capacity 100 access-code 123;                terminal-capacity;    starts with #
      capacity 100 originate on;                   terminal-capacity;    1000-call
      block 1 hsc repeat 4;                        terminal-repeats;     HSC 0 to 3
      block 1 golay access-code 123;               terminal-hidden-code; hides
      code 001 substitute 501;                     terminal-no-effect;   block 5 has no format
      auto-page on;                                terminal-no-effect;   code 000
      battery-saver 15 s;                          terminal-no-effect;   no block is HSC
      mobile-id on;                                terminal-no-effect;   no station-id
      auto-dial 911;                               terminal-no-effect;   originate on
      line did originate on;                       terminal-no-effect;   no outgoing calls
      toll-restrict 1 mobile-dialling dtmf;        terminal-no-effect;   direct DTMF
      line pbx originate on;                       terminal-no-effect;   loop trunk
      originate on block 4 golay function caller;  terminal-no-effect;   cannot page block 4
      originate on auto-dial 911 security-code 123; terminal-no-effect;  mobile-security off
      security-code "12A";                         terminal-keys;        callers could not page
      line did security-code "12#";                terminal-keys;        only digits
      dial-click standard security-code "12#";     terminal-keys;        rotary
      access-code "#7D";                           terminal-keys;        16 keys
      line did feed-digits 2 block 3 golay;        terminal-no-effect;   only block 0
      """)
  void isReported(String settings, String code, String words) {
    TextDiagnostic found = TestSystems.only(Model32Fixtures.encoder(settings));
    assertThat(found.code()).isEqualTo(code);
    assertThat(found.message()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      call "12x" expect answer;     no key "X"
      call 037 message "hi" expect page; cannot send "h"
      wait 3 h expect answer;       at most 2 h
      call 037;                     expects nothing
      """)
  void soIsAScenarioThatCannotBePlayed(String steps, String words) {
    TextDiagnostic found =
        TestSystems.only(Model32Fixtures.encoder("") + "scenario S on T { " + steps + " }");
    assertThat(found.code()).isEqualTo("bad-scenario");
    assertThat(found.message()).contains(words);
  }
}
