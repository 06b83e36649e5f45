package org.tonebench.tests.model32;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each branch of the talkback option's flowcharts: its name, the settings, and a scenario that
 * holds.
 */
class TalkbackTest {
  private static final String CONNECTED =
      "call 037 expect mobile-ringing mobile-talks 1 s expect connect ";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a one-way code is not rung; ''; call 045 expect no mobile-ringing expect disconnect
      the voice message comes first; ''; call 037 alerts A expect talk expect mobile-ringing after 12 s
      ringing alternates with listening; ''; call 037 expect mobile-ringing expect mobile-ringing after 5 s
      nobody answers;       ''; call 037 expect no connect expect no-connect "no mobile answered" expect busy-tone expect disconnect
      a key-up while it listens; ''; call 037 expect talk wait 10.5 s mobile-talks 1 s expect no mobile-ringing expect connect
      a key-up while it rings; ''; call 037 expect mobile-ringing wait 1 s mobile-talks 1 s expect connect after 1 s
      the security code;    security-code 123 landline-security off; call 037 expect mobile-ringing mobile-keys "*123" expect connect
      a wrong one;          security-code 123 landline-security off; call 037 expect mobile-ringing mobile-keys "*124" expect no-connect "security"
      a key-up alone;       security-code 123 landline-security off; call 037 expect mobile-ringing mobile-talks 1 s expect no-connect "security"
      security for callers only; security-code 123 mobile-security off; call "037 123" expect mobile-ringing mobile-talks 1 s expect connect
      """)
  void connect(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds("code 037 two-way " + settings, steps);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      the audio follows the mobile; cor-hold 2 s; expect mobile-audio expect phone-audio after 3 s wait 1 s mobile-talks 1 s expect mobile-audio after 1 s
      a pause within the hold time; cor-hold 2 s; expect mobile-audio wait 1 s mobile-talks 1 s expect phone-audio after 5 s
      the limit, with the caller talking; call-limit 20 s; expect warning-beeps "call limit" after 10 s expect warning-beeps after 1.6 s expect disconnect-tone "call limit" after 8.4 s expect busy-tone after 1.5 s
      the limit, with the mobile talking; call-limit 20 s; mobile-talks 60 s expect disconnect-tone "call limit" after 20 s
      no warning;           call-limit 20 s warning-beep 0 s; expect no warning-beeps expect disconnect-tone after 20 s
      the mobile falls silent; ''; expect warning-beeps "mobile activity" after 26 s expect time-out after 5 s expect disconnect-tone "silent" after 3 s
      it heeds the warning; ''; expect warning-beeps mobile-talks 1 s expect time-out after 31 s
      it recovers;          ''; expect time-out wait 2 s mobile-talks 1 s expect mobile-beep expect mobile-audio
      it falls silent within the hold time; mobile-activity 5 s cor-hold 9 s; expect mobile-audio expect no phone-audio expect disconnect-tone "silent" after 6 s
      the caller ends it;   ''; wait 4 s press "#" expect disconnect-tone "#" after 5 s
      the mobile ends it;   ''; wait 4 s mobile-keys "#" expect disconnect-tone "#" after 5 s
      the caller ends it while the mobile talks; cor-hold 9 s; wait 1 s press "#" expect mobile-audio expect no phone-audio expect disconnect-tone "#"
      the caller pages again; call-limit 10 s; expect busy-tone dial "# 045" alerts B
      the caller hangs up;  line pbx; hang-up expect unkey expect disconnect "hung up"
      """)
  void conversation(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds("code 037 two-way " + settings, CONNECTED + steps);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a number is pulsed out; ''; mobile-keys "*" expect dial-tone expect mobile-beep after 2 s mobile-keys "5551234*" expect dial-out "5551234" expect mobile-beep expect connect
      eleven digits need no star; ''; mobile-keys "*" expect mobile-beep mobile-keys "12065551234" expect dial-out "12065551234"
      a second star dials through; ''; mobile-keys "*" expect mobile-beep mobile-keys "*" expect no dial-out expect connect
      direct dialling;      mobile-dialling dtmf; mobile-keys "*" expect dial-tone expect no mobile-beep expect connect after 2 s
      no number;            ''; mobile-keys "*" expect time-out expect no connect expect disconnect
      the mobile cancels;   ''; mobile-keys "*" expect mobile-beep mobile-keys "55#" expect no dial-out expect disconnect
      a leading 1 is barred; toll-restrict 1; mobile-keys "*" expect mobile-beep mobile-keys "1206*" expect toll-refused expect no dial-out expect disconnect
      a leading 0 is barred; toll-restrict 0; mobile-keys "*" expect mobile-beep mobile-keys "0*" expect toll-refused
      the other is not;     toll-restrict 0; mobile-keys "*" expect mobile-beep mobile-keys "1206*" expect dial-out "1206"
      dialling through is barred too; toll-restrict 1; mobile-keys "*" expect mobile-beep mobile-keys "*" expect toll-refused
      so is DTMF in the call; toll-restrict 1; mobile-keys "*" expect mobile-beep mobile-keys "9*" expect connect wait 1 s mobile-keys "1" expect dial-out "3" expect disconnect-tone
      the security code;    security-code 123; mobile-keys "*123" expect dial-tone
      a wrong one;          security-code 123; mobile-keys "*124" expect ignored expect no dial-tone
      a DID trunk;          line did; mobile-keys "*" expect ignored "no outgoing"
      a ground start trunk; line ground-start; mobile-keys "*" expect ignored "no outgoing"
      the other party hangs up; line e-and-m; mobile-keys "*" expect mobile-beep mobile-keys "12*" expect connect hang-up expect disconnect-tone "hung up"
      two clicks;           auto-dial 911; mobile-talks 0.5 s wait 1 s mobile-talks 0.5 s expect dial-tone expect dial-out "911" after 2 s expect connect
      two slow clicks;      auto-dial 911; mobile-talks 0.5 s wait 3 s mobile-talks 0.5 s wait 5 s expect no dial-tone
      two clicks and no number; ''; mobile-talks 0.5 s wait 1 s mobile-talks 0.5 s expect ignored "no auto-dial"
      """)
  void originate(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds("originate on " + settings, steps);
  }

  @Test
  void withOriginateOffAMobileIsIgnored() {
    Model32Fixtures.assertHolds("talkback on", "mobile-keys \"*\" expect ignored expect no key-up");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a one-way page;       ''; mobile-keys "045" alerts B expect mobile-beep expect talk expect no connect expect disconnect-tone after 10 s
      on a DID trunk;       line did; mobile-keys "045" alerts B
      the talk is cut short; ''; mobile-keys "259" alerts H expect talk wait 3 s mobile-keys "#" expect talk-off after 3 s
      an invalid code;      code 045 invalid; mobile-keys "045" expect busy-tone alerts nobody
      an illegal digit;     ''; mobile-keys "0A5" expect busy-tone alerts nobody
      no function digit can be keyed; ''; mobile-keys "4561" expect busy-tone alerts nobody
      no code;              ''; expect time-out expect busy-tone
      two-way, until silence; code 037 two-way; mobile-keys "037" expect connect mobile-talks 5 s expect disconnect-tone "silent" after 13 s
      two-way, until a hash; code 037 two-way; mobile-keys "037" expect connect wait 2 s mobile-keys "#" expect disconnect-tone "#" after 2 s
      two-way, until the limit; code 037 two-way call-limit 20 s; mobile-keys "037" expect connect mobile-talks 60 s expect disconnect-tone "limit" after 20 s
      the line is busy meanwhile; ''; mobile-keys "045" expect talk call expect no answer expect ignored "busy"
      """)
  void mobileToMobile(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds(
        "originate on " + settings, "mobile-keys \"**\" expect hi-lo-beep " + steps);
  }

  @Test
  void theSecurityCodeGoesBetweenTheStars() {
    Model32Fixtures.assertHolds(
        "originate on security-code 123",
        "mobile-keys \"**\" expect ignored mobile-keys \"*123*\" expect hi-lo-beep mobile-keys \"045\" alerts B");
  }
}
