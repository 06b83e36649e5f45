package org.tonebench.devices.model32.memory;

import static org.tonebench.devices.model32.memory.CommandEffect.action;
import static org.tonebench.devices.model32.memory.CommandEffect.assigns;
import static org.tonebench.devices.model32.memory.CommandEffect.clearsCodes;
import static org.tonebench.devices.model32.memory.CommandEffect.sets;
import static org.tonebench.devices.model32.memory.CommandEffect.stores;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.model32.memory.CommandEffect.Extent;

/** Every programming command. Scripts are written, read and obeyed from this table alone. */
public enum TerminalCommand {
  SELECT_BLOCK(100, action(KeyedField.count(9)), "select block %s"),
  CLEAR_BLOCK(101, clearsCodes(Extent.BLOCK_CODES), "factory attributes for the whole block"),
  VALIDATE_BLOCK(
      102, sets(TerminalSetting.VALID, "1").over(Extent.BLOCK_CODES), "whole block valid"),
  INVALIDATE_BLOCK(
      103, sets(TerminalSetting.VALID, "0").over(Extent.BLOCK_CODES), "whole block invalid"),
  CLEAR_BLOCK_SUBSTITUTES(
      104,
      sets(TerminalSetting.SUBSTITUTE, "").over(Extent.BLOCK_CODES),
      "no substitutes in the block"),
  TWO_WAY_BLOCK(
      105, sets(TerminalSetting.TWO_WAY, "1").over(Extent.BLOCK_CODES), "whole block two-way"),
  ONE_WAY_BLOCK(
      106, sets(TerminalSetting.TWO_WAY, "0").over(Extent.BLOCK_CODES), "whole block one-way"),
  BLOCK_TALK_CODE(
      107,
      stores(TerminalSetting.TALK_CODE).over(Extent.BLOCK_CODES),
      "talk code %s for the whole block"),
  TWO_TONE(120, assigns(TerminalArea.TWO_TONE), "two-tone format"),
  TIMING(121, stores(TerminalSetting.TIMING), "timing %s"),
  DIAGONAL(122, stores(TerminalSetting.DIAGONAL), "diagonal: %s"),
  PLACEMENT(123, stores(TerminalSetting.PLACEMENT), "the diagonal replaces the %s tone"),
  FIRST_GROUP(124, stores(TerminalSetting.FIRST_GROUP), "first tone from %s"),
  SECOND_GROUP(125, stores(TerminalSetting.SECOND_GROUP), "second tone from %s"),
  REACH_FAST(
      126,
      assigns(TerminalArea.REACH)
          .and(TerminalSetting.REACH_SPEED, "0")
          .taking(TerminalSetting.REACH_PREFIX),
      "Reach format, capcodes %sxx, fast"),
  REACH_SLOW(
      127,
      assigns(TerminalArea.REACH)
          .and(TerminalSetting.REACH_SPEED, "1")
          .taking(TerminalSetting.REACH_PREFIX),
      "Reach format, capcodes %sxx, slow"),
  HSC(130, assigns(TerminalArea.HSC), "HSC format"),
  HSC_PREFIX(131, stores(TerminalSetting.HSC_PREFIX), "capcodes %sxx"),
  HSC_FUNCTION(132, stores(TerminalSetting.HSC_FUNCTION), "function: %s"),
  SERVICE_BLOCK(133, stores(TerminalSetting.SERVICE_BLOCK), "service block %s"),
  BEEP(134, stores(TerminalSetting.BEEP), "beep for %s x 1.25 s"),
  GROUP_CALL(135, stores(TerminalSetting.GROUP_CALL), "group calls to %s pagers"),
  HSC_REPEAT(136, stores(TerminalSetting.HSC_REPEAT), "repeats: %s"),
  BATTERY_SAVER(
      137, stores(TerminalSetting.BATTERY_SAVER).over(Extent.FORMAT), "HSC battery saver %s"),
  REPROGRAM(
      138,
      action(
          KeyedField.digits(5),
          KeyedField.digits(1),
          KeyedField.digits(3),
          KeyedField.digits(5),
          KeyedField.digits(1),
          KeyedField.digits(1)),
      "reprogram HSC pager %s-%s as %s-%s-%s%s"),
  FIVE_TONE(150, assigns(TerminalArea.FIVE_TONE), "5/6-tone format"),
  FIVE_TONE_PREFIX(
      151,
      stores(TerminalSetting.PREAMBLE, TerminalSetting.FIVE_TONE_PREFIX),
      "preamble %s, capcodes %sxx"),
  ADDRESSING(152, stores(TerminalSetting.ADDRESSING), "%s address"),
  SERIES(153, stores(TerminalSetting.SERIES), "series %s"),
  FIVE_TONE_REPEAT(154, stores(TerminalSetting.FIVE_TONE_REPEAT), "repeats: %s"),
  POCSAG(160, assigns(TerminalArea.POCSAG), "POCSAG format"),
  POCSAG_PREFIX(161, stores(TerminalSetting.POCSAG_PREFIX), "capcodes %sxx"),
  POCSAG_FUNCTION(
      162,
      stores(TerminalSetting.POCSAG_FUNCTION),
      "function: %s (5 to 8 are 1 to 4 with display)"),
  GOLAY(170, assigns(TerminalArea.GOLAY), "Golay format"),
  GOLAY_PREFIX(171, stores(TerminalSetting.GOLAY_PREFIX), "capcodes %sxx"),
  GOLAY_FUNCTION(172, stores(TerminalSetting.GOLAY_FUNCTION), "function: %s"),
  KEY_UP_DELAY(180, stores(TerminalSetting.KEY_UP_DELAY), "key-up delay %s"),
  MOBILE_ID_ON(181, sets(TerminalSetting.MOBILE_ID, "1"), "mobile channel ID on"),
  MOBILE_ID_OFF(182, sets(TerminalSetting.MOBILE_ID, "0"), "mobile channel ID off"),
  ID_EVERY_15(183, sets(TerminalSetting.ID_INTERVAL, "0"), "station ID every 15 minutes"),
  ID_EVERY_30(184, sets(TerminalSetting.ID_INTERVAL, "1"), "station ID every 30 minutes"),
  INVERTED_DATA(185, sets(TerminalSetting.POLARITY, "1"), "data inverted"),
  NORMAL_DATA(186, sets(TerminalSetting.POLARITY, "0"), "data not inverted"),
  STANDARD_CLICKS(187, sets(TerminalSetting.DIAL_CLICK, "0"), "standard dial click detection"),
  CALIBRATING_CLICKS(
      188, sets(TerminalSetting.DIAL_CLICK, "1"), "auto-calibrating dial click detection"),
  AUTO_PAGE_ON(189, sets(TerminalSetting.AUTO_PAGE, "1"), "unattended auto-page on"),
  AUTO_PAGE_OFF(190, sets(TerminalSetting.AUTO_PAGE, "0"), "unattended auto-page off"),
  RECORD_PULSES(194, action(), "selector-level recording mode"),
  CHECK_CLICKS(198, action(), "dial click test, with beeps"),
  ADJUST_CLICKS(199, action(), "dial click test, on the display"),
  RESET(200, action(), "back to the factory's settings"),
  CLEAR_CODES(201, clearsCodes(Extent.ALL_CODES), "factory attributes for every code"),
  VALIDATE(202, sets(TerminalSetting.VALID, "1"), "is valid"),
  INVALIDATE(203, sets(TerminalSetting.VALID, "0"), "is invalid"),
  CLEAR_SUBSTITUTE(205, sets(TerminalSetting.SUBSTITUTE, ""), "has no substitute"),
  SUBSTITUTE(206, stores(TerminalSetting.SUBSTITUTE), "pages %s instead"),
  TALK_CODE(207, stores(TerminalSetting.TALK_CODE), "has talk code %s"),
  ALL_TALK_CODES(
      208, stores(TerminalSetting.TALK_CODE).over(Extent.ALL_CODES), "talk code %s for every code"),
  TALK_TIME_0(209, stores(TerminalSetting.TALK_TIME_0), "talk code 0 lasts %s"),
  TALK_TIME_1(210, stores(TerminalSetting.TALK_TIME_1), "talk code 1 lasts %s"),
  TALK_TIME_2(211, stores(TerminalSetting.TALK_TIME_2), "talk code 2 lasts %s"),
  TALK_TIME_3(212, stores(TerminalSetting.TALK_TIME_3), "talk code 3 lasts %s"),
  SHOW_INVALID(213, action(), "show the invalid codes"),
  SHOW_SUBSTITUTES(216, action(), "show the substitutes"),
  PLAY_STATION_ID(217, action(), "play the station ID"),
  STATION_ID(219, stores(TerminalSetting.STATION_ID), "station ID %s"),
  SECURITY_CODE(
      221,
      stores(TerminalSetting.SECURITY_CODE)
          .and(TerminalSetting.LANDLINE_SECURITY, "1")
          .and(TerminalSetting.MOBILE_SECURITY, "1"),
      "new security code (000 is none)"),
  ACCESS_CODE(222, stores(TerminalSetting.ACCESS_CODE), "new program access code"),
  TWO_WAY(225, sets(TerminalSetting.TWO_WAY, "1"), "is two-way"),
  ONE_WAY(226, sets(TerminalSetting.TWO_WAY, "0"), "is one-way"),
  RINGS(227, stores(TerminalSetting.RINGS), "rings before answer: %s"),
  CALL_LIMIT(234, stores(TerminalSetting.CALL_LIMIT), "call limit %s"),
  MOBILE_ACTIVITY(235, stores(TerminalSetting.MOBILE_ACTIVITY), "mobile activity time %s"),
  WARNING_BEEP(236, stores(TerminalSetting.WARNING_BEEP), "warning beeps for the last %s"),
  COR_HOLD(238, stores(TerminalSetting.COR_HOLD), "COR hold time %s"),
  ORIGINATE_OFF(241, sets(TerminalSetting.ORIGINATE, "0"), "mobiles cannot place calls"),
  ORIGINATE_ON(242, sets(TerminalSetting.ORIGINATE, "1"), "mobiles can place calls"),
  AUTO_DIAL(244, stores(TerminalSetting.AUTO_DIAL), "auto-dial number %s"),
  NO_LANDLINE_SECURITY(
      245, sets(TerminalSetting.LANDLINE_SECURITY, "0"), "callers need no security code"),
  NO_MOBILE_SECURITY(
      246, sets(TerminalSetting.MOBILE_SECURITY, "0"), "mobiles need no security code"),
  NO_TOLL_RESTRICTION(
      247,
      sets(TerminalSetting.TOLL_RESTRICT_1, "0").and(TerminalSetting.TOLL_RESTRICT_0, "0"),
      "mobiles may dial any number"),
  RESTRICT_1(248, sets(TerminalSetting.TOLL_RESTRICT_1, "1"), "mobiles may not dial a leading 1"),
  RESTRICT_0(249, sets(TerminalSetting.TOLL_RESTRICT_0, "1"), "mobiles may not dial a leading 0"),
  MOBILE_DIALLING(250, stores(TerminalSetting.MOBILE_DIALLING), "mobile dialling: %s"),
  EXIT(255, action(), "leave program mode");

  private final int number;
  private final CommandEffect effect;
  private final String meaning;

  TerminalCommand(int number, CommandEffect effect, String meaning) {
    this.number = number;
    this.effect = effect;
    this.meaning = meaning;
  }

  static Optional<TerminalCommand> numbered(String keys) {
    return Stream.of(values())
        .filter(command -> keys.equals(Integer.toString(command.number)))
        .findFirst();
  }

  /** The command with one of these extents that gives a setting this value. */
  public static Optional<TerminalCommand> giving(
      TerminalSetting setting, String keys, Extent... extents) {
    List<Extent> wanted = List.of(extents);
    return Stream.of(values())
        .filter(
            command ->
                command != CLEAR_BLOCK
                    && command != CLEAR_CODES
                    && wanted.contains(command.effect.extent())
                    && command.effect.gives(setting, keys))
        .findFirst();
  }

  public int number() {
    return number;
  }

  public CommandEffect effect() {
    return effect;
  }

  /** Whether it comes with the talkback option, which only a 1000-call unit takes. */
  public boolean isTalkback() {
    return EnumSet.of(TWO_WAY_BLOCK, ONE_WAY_BLOCK, TWO_WAY, ONE_WAY).contains(this)
        || EnumSet.range(CALL_LIMIT, MOBILE_DIALLING).contains(this);
  }

  /** Whether only the talkback option's commands change a setting from the factory's value. */
  public static boolean isForTalkback(TerminalSetting setting) {
    return Stream.of(values())
        .anyMatch(command -> command.isTalkback() && command.effect.touches(setting));
  }

  /** With {@code %s} for each part of the parameter. */
  String meaning() {
    return meaning;
  }
}
