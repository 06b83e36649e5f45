package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each branch of the flowcharts for a caller: its name, the settings, and a scenario that holds.
 */
class CallsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a plain call;      '';  call 037 expect answer after 3.5 s expect beep "pager code" alerts A expect disconnect
      the longest delay; rings 9.9; call expect answer within 35 s expect no page
      no delay;          rings 0;   call expect answer after 0 s
      the caller gives up first; rings 3; call wait 5 s hang-up wait 30 s expect no answer
      no code is keyed;  '';  call expect beep expect time-out within 9 s expect busy-tone expect disconnect after 2 s
      half a code;       '';  call 03 expect time-out alerts nobody expect disconnect
      damaged memory;    '';  memory-loss call 037 expect answer expect triple-beep expect beep alerts A
      sound memory;      '';  call 037 expect no triple-beep alerts A
      a reset mends it;  '';  memory-loss call "#30 000 200 *" expect disconnect call expect no triple-beep expect beep
      the right security code; security-code 123; call 037 expect beep "security" dial 123 alerts A
      a wrong one;       security-code 123; call "037 124" expect wrong-security-code expect busy-tone press "#" expect no reorder alerts nobody expect disconnect after 2 s
      none;              security-code 123; call 037 expect time-out alerts nobody expect disconnect
      it is asked once;  security-code 123; call "037 123" alerts A expect busy-tone dial "# 045" expect no beep "security" alerts B
      it guards program mode; security-code 123; call "#30 124" expect no program-mode expect disconnect
      it is for mobiles only; security-code 123 landline-security off; call 037 expect no beep "security" alerts A
      calibration digits; dial-click auto-calibrating security-code 123; call "10 037 10 123" alerts A
      no calibration digits; dial-click auto-calibrating; call "99 037" expect invalid-code alerts nobody
      a hang-up is not seen; ''; call 037 expect talk hang-up expect unkey after 10 s
      """)
  void endToEnd(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds(settings, steps);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      immediate dial;    line did; call "555-3037" expect no wink expect answer expect ringing "billing" expect no beep expect key-up after 3 s alerts A
      wink start;        line did-wink; call 037 expect wink expect answer alerts A
      no billing delay;  line did rings 0; call 037 expect answer expect key-up after 0 s
      two feed digits;   line did feed-digits 2 code 099 substitute 367; call "555-3499" expect substitution "099 pages 367" message "1" alerts N
      four feed digits;  line did feed-digits 4; call "555-9045" alerts B
      too few digits;    line did; call 03 expect time-out expect no answer expect disconnect
      damaged memory;    line did; memory-loss call 037 expect answer expect triple-beep alerts A
      the right security code; line did security-code 123; call 037 expect answer expect beep "security" dial 123 expect ringing "billing" alerts A
      a wrong one;       line did security-code 123; call 037 dial 321 expect wrong-security-code alerts nobody expect disconnect
      another code between rings; line did; call 037 expect ringing dial "# 045" expect reorder alerts B
      program mode after a page; line did; call 037 alerts A expect busy-tone dial "# #30" expect program-mode
      the caller hangs up; line did; call 037 expect talk hang-up expect disconnect "hung up" after 0.35 s
      """)
  void selectorLevel(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds(settings, steps);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a loop trunk;      line pbx; call expect beep after 1 s expect no answer dial 037 expect no page expect answer expect key-up after 1 s alerts A
      a tie trunk;       line e-and-m; call 037 expect beep expect answer alerts A
      ground start;      line ground-start; call 037 alerts A
      a local telephone; line local; call 045 alerts B
      no code is keyed;  line pbx; call expect time-out expect no answer expect disconnect
      damaged memory;    line pbx; memory-loss call 037 expect answer expect triple-beep
      the right security code; line pbx security-code 123; call "037 123" expect answer expect beep "security" alerts A
      a wrong one;       line pbx security-code 123; call "037 321" expect wrong-security-code alerts nobody
      another code in the silence; line pbx; call "037 # 045" expect reorder alerts B
      program mode;      line e-and-m; call "#30" expect program-mode expect chirp
      the caller hangs up; line e-and-m; call 03 hang-up expect disconnect "hung up" alerts nobody
      """)
  void pbx(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds(settings, steps);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      tones, talk and busy; ''; call 037 expect ringing expect key-up expect no digital-mode expect page after 1 s expect beep after 4 s expect talk expect unkey after 10 s expect busy-tone expect disconnect after 2 s
      the key-up delay;  key-up-delay 2.5 s; call 037 expect key-up expect page after 2.5 s
      an invalid code;   code 037 invalid; call 037 expect invalid-code expect no key-up expect busy-tone expect disconnect after 2 s
      a block with no format; ''; call 937 expect invalid-code "no format" alerts nobody
      a substitute;      code 037 substitute 045; call 037 expect substitution alerts B
      the dialled code's attributes count; code 037 substitute 045 talk-code 3 code 045 invalid; call 037 alerts B expect talk expect unkey after 30 s
      a substitute is not followed twice; code 037 substitute 045 code 045 substitute 037; call 037 alerts B
      a message;         ''; call 367 expect chirp message "555-1234" expect digital-mode "on" expect page "message 555-1234" expect digital-mode "off"
      inverted data;     polarity inverted; call "367 1#" alerts N
      a message is started again; ''; call "367 12**34#" expect page "message 34"
      a message ends at a time-out; ''; call "367 12" expect time-out expect page "message 12"
      a function digit;  ''; call 456 expect beep "function" dial 1 alerts G expect talk expect talk-off after 10 s
      a display function; ''; call "456 5" message "911" expect page "function 5 message 911" expect no talk expect unkey
      no function digit; ''; call 456 expect time-out expect invalid-code alerts nobody
      no talk time;      code 037 talk-code 0; call 037 alerts A expect no talk expect unkey after 4 s
      a star ends the talk and the call; ''; call 037 expect talk wait 2 s press "*" expect no busy-tone expect disconnect after 2 s
      a hash in the talk reorders; ''; call 037 expect talk wait 2 s press "#" expect reorder after 2 s dial 045 alerts B
      a hash in the busy tone reorders; code 013 invalid; call 013 expect busy-tone wait 1.5 s press "#" expect reorder dial 045 alerts B
      a late hash does not; code 013 invalid; call 013 expect busy-tone wait 2.5 s press "#" expect no reorder
      the channel clears; ''; channel-busy 20 s call 037 expect interrupted-ringing expect key-up within 16 s alerts A
      the channel stays busy; ''; channel-busy 60 s call 037 expect interrupted-ringing expect busy-tone after 30 s alerts nobody
      auto-page;         auto-page on code 000 substitute 045; call expect answer expect no beep expect ringing after 2 s alerts B
      auto-page is overridden; auto-page on code 000 substitute 045; call "# 037" expect beep "pager code" alerts A
      auto-page on a PBX; line pbx auto-page on code 000 substitute 045; call alerts B
      auto-page on DID;  line did auto-page on code 000 substitute 045; call 037 alerts B
      """)
  void sendPageAndTalk(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds(settings, steps);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      no ID before its time; station-id "KAB1234"; wait 14 min call 037 expect no station-id expect disconnect
      an ID after the page;  station-id "KAB1234"; wait 15 min call 037 expect busy-tone expect station-id "KAB1234" expect disconnect call 037 expect no station-id expect disconnect
      the longer interval;   station-id "KAB1234" id-interval 30 min; wait 20 min call 037 expect no station-id expect disconnect wait 10 min call 037 expect station-id
      a paging channel waits for a call; station-id "KAB1234"; call 037 expect disconnect wait 40 min expect no station-id
      a mobile channel does not; station-id "KAB1234" mobile-id on; call 037 expect disconnect wait 40 min expect station-id within 15 min expect no station-id
      an unused transmitter is silent; station-id "KAB1234" mobile-id on; wait 40 min expect no station-id
      HSC pagers are put to sleep; battery-saver 15 s; wait 40 s expect sleep expect sleep after 15 s
      an HSC page waits for them; battery-saver 15 s; expect sleep call 259 expect key-up after 15 s alerts H
      other pages do not;    battery-saver 15 s; expect sleep call 037 expect key-up within 6 s
      """)
  void stationIdAndBatterySaver(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds(settings, steps);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a command takes effect; ''; call "#30 037 206 045 000 255" expect chirp "pages 045" expect program-exit expect disconnect call 037 alerts B
      a star leaves;      ''; call "#30 *" expect program-exit within 6 s
      a pause leaves;     ''; call "#30" expect chirp expect program-exit "time-out" within 31 s
      a hang-up leaves;   line pbx; call "#30" expect chirp hang-up expect program-exit "hung up"
      a rejection and a retry; ''; call "#30 000 999" expect busy-tone "no command 999" dial "# 037 203" expect chirp "invalid"
      a rejection and no retry; ''; call "#30 000 180 51" expect busy-tone expect program-exit after 2 s
      no block is selected; ''; call "#30 000 120" expect busy-tone "selected"
      a new access code;  access-code 777; call "#30" expect invalid-code expect disconnect call 777 expect program-mode
      the lock;           jumper JP11 B; call "#30 037 203" expect busy-tone "JP11" expect disconnect call 037 alerts A
      letters of the ID;  ''; call "#30 000 219 12 22 # 000 217" expect quick-beep expect quick-beep expect chirp expect station-id "AB" expect no key-up
      the invalid codes;  code 013 to 014 invalid; call "#30 000 213" expect display "013, 014"
      the substitutes;    code 012 substitute 045; call "#30 000 216" expect display "012 045"
      the click test with beeps; ''; call "#30 000 198 0 8021 037 203" expect display "tSt" expect beep "10 times" expect chirp "end of the test" expect chirp "invalid"
      the click test on the display; ''; call "#30 000 199" wait 10 min dial "5 *" expect no time-out expect display "5" expect program-exit
      the recording mode; ''; call "#30 000 194" expect display expect program-exit after 15 min
      an HSC pager is reprogrammed; ''; call "#30 000 138 00059 2" expect quick-beep dial "001 00060 2 3" expect chirp hang-up expect program-exit expect key-up expect reprogram "00059-2 as 001-00060-23"
      """)
  void programMode(String branch, String settings, String steps) {
    Model32Fixtures.assertHolds(settings, steps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      call 037 alerts B;                     step 2: expected B to alert, but A did
      call 037 alerts nobody;                step 2: expected nobody to alert, but A did
      call 937 alerts A;                     step 2: expected A to alert, but no page was sent
      call 037 expect chirp;                 step 2: expected chirp, which did not come
      call 037 expect page expect answer;    step 3: expected answer, which did not come
      call 037 expect page "pocsag";         step 2: expected page "pocsag", which did not come
      call 037 expect no answer;             step 2: expected no answer, but one came at 3.5 s
      call expect answer after 2 s;          step 2: expected answer after 2 s, but it came after 3.5 s
      call expect answer within 3 s;         step 2: expected answer within 3 s, but it came after 3.5 s
      call 037 message "1" expect disconnect; step 2: the terminal never asked for these keys
      """)
  void aScenarioThatIsWrongFails(String steps, String failure) {
    assertThat(Model32Fixtures.play("", steps).failure()).contains(failure);
  }
}
