package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.tests.TestSystems;

/** The manual's command summary, in both directions. */
class Model32CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      block 0 two-tone Mot1 Mot1;                          000 120
      block 0 two-tone MotB;                               000 120, 000 124 02, 000 125 04
      block 0 two-tone MotZ GeA;                           000 120, 000 124 09, 000 125 10
      block 0 two-tone Mot10 Mot11;                        000 120, 000 124 13, 000 125 14
      block 0 two-tone Mot1 Mot1 timing GeToneVoice;       000 120, 000 121 1
      block 0 two-tone Mot1 Mot1 timing MotTone;           000 120, 000 121 2
      block 0 two-tone Mot1 Mot1 timing NecB;              000 120, 000 121 3
      block 0 two-tone Mot1 Mot1 timing NecA;              000 120, 000 121 4
      block 0 two-tone Mot1 Mot1 timing NecC;              000 120, 000 121 5
      block 0 two-tone Mot1 Mot1 timing NecM;              000 120, 000 121 6
      block 0 two-tone Mot1 Mot1 timing NecL;              000 120, 000 121 7
      block 0 two-tone Mot1 Mot1 timing NecD;              000 120, 000 121 8
      block 0 two-tone Mot1 Mot1 diagonal first;           000 120, 000 122 1
      block 0 two-tone Mot1 Mot1 diagonal second 953.7 Hz; 000 120, 000 122 5, 000 123 2
      block 0 reach prefix 3 fast;                         000 126 3
      block 0 reach prefix 0 slow;                         000 127 0
      block 0 hsc prefix 123 function 4 service-block 2;   000 130, 000 131 123, 000 132 4, 000 133 2
      block 0 hsc function caller beep 5;                  000 130, 000 132 #, 000 134 5
      block 0 hsc group-call 99 repeat 2;                  000 130, 000 135 2, 000 136 2
      block 0 hsc battery-saver 15 s;                      000 130, 000 137 15
      block 0 five-tone EIA prefix 123 preamble 1;         000 150, 000 151 1123
      block 0 five-tone ZVEI prefix 123 dual-address;      000 150, 000 151 #123, 000 152 2, 000 153 1
      block 0 five-tone EURO preamble 0 repeat 3;          000 150, 000 153 4, 000 154 3
      block 0 pocsag prefix 12345 function B;              000 160, 000 161 12345, 000 162 2
      block 0 pocsag function 4 display;                   000 160, 000 162 8
      block 0 pocsag function caller;                      000 160, 000 162 #
      block 0 golay prefix 1234 function 5;                000 170, 000 171 1234, 000 172 5
      block 0 invalid code 07 valid;                       000 103, 007 202
      code 13 invalid;                                     013 203
      code 12 substitute 93;                               012 206 093
      code 12 talk-code 3;                                 012 207 3
      default-talk-code 0;                                 000 208 0
      talk-time 0 60 s talk-time 1 5 s;                    000 209 60, 000 210 05
      talk-time 2 0 s talk-time 3 99 s;                    000 211 00, 000 212 99
      key-up-delay 0.5 s;                                  000 180 05
      mobile-id on id-interval 30 min;                     000 181, 000 184
      polarity inverted;                                   000 185
      dial-click auto-calibrating;                         000 188
      auto-page on;                                        000 189
      station-id "AILOQZ09";                               000 219 12 34 35 36 10 20 00 09 #
      security-code "1#D";                                 1#D 221
      access-code "#99";                                   #99 222
      rings 2.5;                                           000 227 25
      """)
  void onA100CallUnit(String settings, String commands) {
    assertBothWays("capacity 100 " + settings, commands);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      block 5 two-tone MotB;                               000 100 5, 000 120, 000 125 03
      block 7 two-way talk-code 2;                         000 100 7, 000 107 2, 000 105
      block 7 two-way code 712 one-way;                    000 100 7, 000 105, 712 226
      code 712 two-way;                                    000 100 0, 712 225
      access-code 999;                                     000 100 0, 999 222
      call-limit 3 min mobile-activity 45 s;               000 100 0, 000 234 18, 000 235 45
      warning-beep 20 s cor-hold 0 s;                      000 100 0, 000 236 02, 000 238 00
      originate on auto-dial 911;                          000 100 0, 000 242, 000 244 911#
      auto-dial 95551234;                                  000 100 0, 000 244 95551234
      toll-restrict 0, 1;                                  000 100 0, 000 248, 000 249
      mobile-dialling dtmf;                                000 100 0, 000 250 1
      landline-security off security-code 123;             000 100 0, 123 221, 000 245
      mobile-security off security-code 123;               000 100 0, 123 221, 000 246
      """)
  void onA1000CallUnit(String settings, String commands) {
    assertBothWays("capacity 1000 " + settings, commands);
  }

  /** The commands that only a change needs, and those that overwrite others. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      000 100 1, 000 103, 112 206 113, 112 225, 112 207 3, 000 101; ''
      000 100 1, 000 103, 000 102;                         ''
      112 206 113, 212 206 213, 000 100 1, 000 104;        code 212 substitute 213
      000 100 1, 000 105, 000 106;                         ''
      112 203, 512 206 113, 912 207 0, 000 201;            ''
      112 206 113, 112 205;                                ''
      112 207 3, 000 208 2;                                default-talk-code 2
      000 181, 000 182, 000 184, 000 183;                  ''
      000 185, 000 186, 000 188, 000 187;                  ''
      000 189, 000 190, 000 242, 000 241;                  ''
      000 248, 000 249, 000 247;                           ''
      000 244 911#, 000 244 #;                             ''
      123 221, 000 245, 000 246, 456 221;                  security-code 456
      123 221, 000 221;                                    ''
      123 221, #99 222, 000 180 20, 000 200;               ''
      000 100 1, 000 120, 000 124 05, 000 120;             block 1 two-tone Mot1 Mot1
      000 100 1, 000 120, 112 203, 000 201;                block 1 two-tone Mot1 Mot1
      000 213, 000 216, 000 217, 000 198 8021, 000 199 8021; ''
      000 138 00059 2 001 00060 2 3, 000 194;              ''
      """)
  void laterCommandsUndoEarlierOnes(String commands, String left) {
    EncoderConfiguration read =
        Model32Fixtures.read("#30\n000 100 0\n" + commands.replace(", ", "\n"));
    assertThat(String.join(" ", TestSystems.settingLines(read)))
        .isEqualTo(("capacity 1000 " + left).strip());
  }

  private static void assertBothWays(String settings, String commands) {
    EncoderConfiguration written = Model32Fixtures.configuration(settings);
    assertThat(Model32Fixtures.commands(written).split(", "))
        .containsExactlyInAnyOrder(commands.split(", "));
    EncoderConfiguration read = Model32Fixtures.read("#30\n" + commands.replace(", ", "\n"));
    assertThat(
            Model32Fixtures.configuration(String.join("\n", TestSystems.settingLines(read)))
                .files())
        .isEqualTo(written.files());
  }
}
