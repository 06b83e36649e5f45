package org.tonebench.devices.model32.memory;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;

/** Everything that the terminal remembers. A value is kept as the keys that state it. */
public enum TerminalSetting {
  /** The name of a format's {@link TerminalArea}; empty until one is assigned. */
  FORMAT(TerminalArea.BLOCK, "", KeyedField.digits(0)),
  FIRST_GROUP(TerminalArea.TWO_TONE, "01", toneGroups()),
  SECOND_GROUP(TerminalArea.TWO_TONE, "01", toneGroups()),
  TIMING(
      TerminalArea.TWO_TONE,
      "0",
      KeyedField.listed(
          0,
          "MotToneVoice",
          "GeToneVoice",
          "MotTone",
          "NecB",
          "NecA",
          "NecC",
          "NecM",
          "NecL",
          "NecD")),
  DIAGONAL(
      TerminalArea.TWO_TONE,
      "0",
      KeyedField.listed(
          0, "group-call", "standard", "569.1 Hz", "979.9 Hz", "742.5 Hz", "953.7 Hz")),
  PLACEMENT(TerminalArea.TWO_TONE, "1", KeyedField.listed(1, "first", "second")),
  REACH_PREFIX(TerminalArea.REACH, "0", KeyedField.digits(1)),
  REACH_SPEED(TerminalArea.REACH, "0", KeyedField.listed(0, "fast", "slow")),
  PREAMBLE(TerminalArea.FIVE_TONE, "0", KeyedField.digitOrHash(0, 9, "none")),
  FIVE_TONE_PREFIX(TerminalArea.FIVE_TONE, "000", KeyedField.digits(3)),
  ADDRESSING(TerminalArea.FIVE_TONE, "1", KeyedField.listed(1, "single", "dual")),
  SERIES(
      TerminalArea.FIVE_TONE, "0", KeyedField.listed(0, "EIA", "ZVEI1", "CCIR", "CCITT", "EURO")),
  FIVE_TONE_REPEAT(TerminalArea.FIVE_TONE, "0", KeyedField.count(7)),
  HSC_PREFIX(TerminalArea.HSC, "000", KeyedField.digits(3)),
  HSC_FUNCTION(TerminalArea.HSC, "0", KeyedField.digitOrHash(0, 9, "caller")),
  SERVICE_BLOCK(TerminalArea.HSC, "0", KeyedField.count(9)),
  BEEP(TerminalArea.HSC, "3", KeyedField.count(9)),
  GROUP_CALL(TerminalArea.HSC, "0", KeyedField.listed(0, "0", "9", "99")),
  HSC_REPEAT(TerminalArea.HSC, "0", KeyedField.count(7)),
  POCSAG_PREFIX(TerminalArea.POCSAG, "00000", KeyedField.digits(5)),
  POCSAG_FUNCTION(TerminalArea.POCSAG, "1", KeyedField.digitOrHash(1, 8, "caller")),
  GOLAY_PREFIX(TerminalArea.GOLAY, "0000", KeyedField.digits(4)),
  GOLAY_FUNCTION(TerminalArea.GOLAY, "0", KeyedField.digitOrHash(0, 9, "caller")),

  VALID(TerminalArea.CODE, "1", KeyedField.listed(0, "invalid", "valid")),
  /** Empty for none. */
  SUBSTITUTE(TerminalArea.CODE, "", KeyedField.digits(3)),
  TALK_CODE(TerminalArea.CODE, "1", KeyedField.count(3)),
  TWO_WAY(TerminalArea.CODE, "0", KeyedField.listed(0, "one-way", "two-way")),

  BATTERY_SAVER(TerminalArea.SYSTEM, "00", KeyedField.time(1000, 99)),
  KEY_UP_DELAY(TerminalArea.SYSTEM, "10", KeyedField.time(100, 50)),
  STATION_ID(TerminalArea.SYSTEM, "#", KeyedField.CALL_SIGN),
  MOBILE_ID(TerminalArea.SYSTEM, "0", KeyedField.FLAG),
  ID_INTERVAL(TerminalArea.SYSTEM, "0", KeyedField.minutes(15, 30)),
  POLARITY(TerminalArea.SYSTEM, "0", KeyedField.listed(0, "normal", "inverted")),
  DIAL_CLICK(TerminalArea.SYSTEM, "0", KeyedField.listed(0, "standard", "auto-calibrating")),
  AUTO_PAGE(TerminalArea.SYSTEM, "0", KeyedField.FLAG),
  RINGS(
      TerminalArea.SYSTEM,
      "10",
      KeyedField.steps(99, tenths -> Decimals.text(tenths / 10.0, 0, 1))),
  TALK_TIME_0(TerminalArea.SYSTEM, "00", KeyedField.time(1000, 99)),
  TALK_TIME_1(TerminalArea.SYSTEM, "10", KeyedField.time(1000, 99)),
  TALK_TIME_2(TerminalArea.SYSTEM, "20", KeyedField.time(1000, 99)),
  TALK_TIME_3(TerminalArea.SYSTEM, "30", KeyedField.time(1000, 99)),
  CALL_LIMIT(TerminalArea.SYSTEM, "09", KeyedField.time(10_000, 99)),
  MOBILE_ACTIVITY(TerminalArea.SYSTEM, "30", KeyedField.time(1000, 99)),
  WARNING_BEEP(TerminalArea.SYSTEM, "01", KeyedField.time(10_000, 99)),
  COR_HOLD(TerminalArea.SYSTEM, "05", KeyedField.time(100, 99)),
  ORIGINATE(TerminalArea.SYSTEM, "0", KeyedField.FLAG),
  AUTO_DIAL(TerminalArea.SYSTEM, "#", KeyedField.PHONE_NUMBER),
  TOLL_RESTRICT_1(TerminalArea.SYSTEM, "0", KeyedField.FLAG),
  TOLL_RESTRICT_0(TerminalArea.SYSTEM, "0", KeyedField.FLAG),
  MOBILE_DIALLING(TerminalArea.SYSTEM, "0", KeyedField.listed(0, "pulse", "dtmf")),
  SECURITY_CODE(TerminalArea.SYSTEM, "000", KeyedField.SECRET),
  /** This and the next can only be off while there is a security code. */
  LANDLINE_SECURITY(TerminalArea.SYSTEM, "1", KeyedField.FLAG),
  MOBILE_SECURITY(TerminalArea.SYSTEM, "1", KeyedField.FLAG),
  ACCESS_CODE(TerminalArea.SYSTEM, "#30", KeyedField.SECRET);

  /** By talk code. */
  public static final List<TerminalSetting> TALK_TIMES =
      List.of(TALK_TIME_0, TALK_TIME_1, TALK_TIME_2, TALK_TIME_3);

  /** By the first digit that is barred. */
  public static final List<TerminalSetting> TOLL_RESTRICTIONS =
      List.of(TOLL_RESTRICT_0, TOLL_RESTRICT_1);

  private final TerminalArea area;
  private final String factory;
  private final KeyedField field;

  TerminalSetting(TerminalArea area, String factory, KeyedField field) {
    this.area = area;
    this.factory = factory;
    this.field = field;
  }

  private static KeyedField toneGroups() {
    return KeyedField.listed(
        1, "Mot1", "Mot2", "Mot3", "Mot4", "Mot5", "Mot6", "MotA", "MotB", "MotZ", "GeA", "GeB",
        "GeC", "Mot10", "Mot11");
  }

  public TerminalArea area() {
    return area;
  }

  /** The value after a reset, or after its format has been assigned. */
  public String factory() {
    return factory;
  }

  public KeyedField field() {
    return field;
  }

  /** Its name as the language spells names: {@code key-up-delay}. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether only the installer may see its value. */
  public boolean isSecret() {
    return field == KeyedField.SECRET;
  }

  /** Every value of a setting that is a number of one or two digits, in order. */
  public List<String> choices() {
    return IntStream.range(0, 100)
        .mapToObj(value -> Decimals.padded(value, field.width()))
        .filter(field::allows)
        .toList();
  }
}
