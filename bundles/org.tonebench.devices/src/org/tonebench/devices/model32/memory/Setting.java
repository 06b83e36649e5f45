package org.tonebench.devices.model32.memory;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tonebench.signal.Decimals;

/** Everything that the terminal remembers. A value is kept as the keys that state it. */
public enum Setting {
  /** The name of a format's {@link Area}; empty until one is assigned. */
  FORMAT(Area.BLOCK, "", Field.digits(0)),
  FIRST_GROUP(Area.TWO_TONE, "01", toneGroups()),
  SECOND_GROUP(Area.TWO_TONE, "01", toneGroups()),
  TIMING(
      Area.TWO_TONE,
      "0",
      Field.listed(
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
      Area.TWO_TONE,
      "0",
      Field.listed(0, "group-call", "standard", "569.1 Hz", "979.9 Hz", "742.5 Hz", "953.7 Hz")),
  PLACEMENT(Area.TWO_TONE, "1", Field.listed(1, "first", "second")),
  REACH_PREFIX(Area.REACH, "0", Field.digits(1)),
  REACH_SPEED(Area.REACH, "0", Field.listed(0, "fast", "slow")),
  PREAMBLE(Area.FIVE_TONE, "0", Field.digitOrHash(0, 9, "none")),
  FIVE_TONE_PREFIX(Area.FIVE_TONE, "000", Field.digits(3)),
  ADDRESSING(Area.FIVE_TONE, "1", Field.listed(1, "single", "dual")),
  SERIES(Area.FIVE_TONE, "0", Field.listed(0, "EIA", "ZVEI1", "CCIR", "CCITT", "EURO")),
  FIVE_TONE_REPEAT(Area.FIVE_TONE, "0", Field.count(7)),
  HSC_PREFIX(Area.HSC, "000", Field.digits(3)),
  HSC_FUNCTION(Area.HSC, "0", Field.digitOrHash(0, 9, "caller")),
  SERVICE_BLOCK(Area.HSC, "0", Field.count(9)),
  BEEP(Area.HSC, "3", Field.count(9)),
  GROUP_CALL(Area.HSC, "0", Field.listed(0, "0", "9", "99")),
  HSC_REPEAT(Area.HSC, "0", Field.count(7)),
  POCSAG_PREFIX(Area.POCSAG, "00000", Field.digits(5)),
  POCSAG_FUNCTION(Area.POCSAG, "1", Field.digitOrHash(1, 8, "caller")),
  GOLAY_PREFIX(Area.GOLAY, "0000", Field.digits(4)),
  GOLAY_FUNCTION(Area.GOLAY, "0", Field.digitOrHash(0, 9, "caller")),

  VALID(Area.CODE, "1", Field.listed(0, "invalid", "valid")),
  /** Empty for none. */
  SUBSTITUTE(Area.CODE, "", Field.digits(3)),
  TALK_CODE(Area.CODE, "1", Field.count(3)),
  TWO_WAY(Area.CODE, "0", Field.listed(0, "one-way", "two-way")),

  BATTERY_SAVER(Area.SYSTEM, "00", Field.time(1000, 99)),
  KEY_UP_DELAY(Area.SYSTEM, "10", Field.time(100, 50)),
  STATION_ID(Area.SYSTEM, "#", Field.CALL_SIGN),
  MOBILE_ID(Area.SYSTEM, "0", Field.FLAG),
  ID_INTERVAL(Area.SYSTEM, "0", Field.minutes(15, 30)),
  POLARITY(Area.SYSTEM, "0", Field.listed(0, "normal", "inverted")),
  DIAL_CLICK(Area.SYSTEM, "0", Field.listed(0, "standard", "auto-calibrating")),
  AUTO_PAGE(Area.SYSTEM, "0", Field.FLAG),
  RINGS(Area.SYSTEM, "10", Field.steps(99, tenths -> Decimals.text(tenths / 10.0, 0, 1))),
  TALK_TIME_0(Area.SYSTEM, "00", Field.time(1000, 99)),
  TALK_TIME_1(Area.SYSTEM, "10", Field.time(1000, 99)),
  TALK_TIME_2(Area.SYSTEM, "20", Field.time(1000, 99)),
  TALK_TIME_3(Area.SYSTEM, "30", Field.time(1000, 99)),
  CALL_LIMIT(Area.SYSTEM, "09", Field.time(10_000, 99)),
  MOBILE_ACTIVITY(Area.SYSTEM, "30", Field.time(1000, 99)),
  WARNING_BEEP(Area.SYSTEM, "01", Field.time(10_000, 99)),
  COR_HOLD(Area.SYSTEM, "05", Field.time(100, 99)),
  ORIGINATE(Area.SYSTEM, "0", Field.FLAG),
  AUTO_DIAL(Area.SYSTEM, "#", Field.PHONE_NUMBER),
  TOLL_RESTRICT_1(Area.SYSTEM, "0", Field.FLAG),
  TOLL_RESTRICT_0(Area.SYSTEM, "0", Field.FLAG),
  MOBILE_DIALLING(Area.SYSTEM, "0", Field.listed(0, "pulse", "dtmf")),
  SECURITY_CODE(Area.SYSTEM, "000", Field.SECRET),
  /** This and the next can only be off while there is a security code. */
  LANDLINE_SECURITY(Area.SYSTEM, "1", Field.FLAG),
  MOBILE_SECURITY(Area.SYSTEM, "1", Field.FLAG),
  ACCESS_CODE(Area.SYSTEM, "#30", Field.SECRET);

  /** By talk code. */
  public static final List<Setting> TALK_TIMES =
      List.of(TALK_TIME_0, TALK_TIME_1, TALK_TIME_2, TALK_TIME_3);

  /** By the first digit that is barred. */
  public static final List<Setting> TOLL_RESTRICTIONS = List.of(TOLL_RESTRICT_0, TOLL_RESTRICT_1);

  private final Area area;
  private final String factory;
  private final Field field;

  Setting(Area area, String factory, Field field) {
    this.area = area;
    this.factory = factory;
    this.field = field;
  }

  private static Field toneGroups() {
    return Field.listed(
        1, "Mot1", "Mot2", "Mot3", "Mot4", "Mot5", "Mot6", "MotA", "MotB", "MotZ", "GeA", "GeB",
        "GeC", "Mot10", "Mot11");
  }

  public Area area() {
    return area;
  }

  /** The value after a reset, or after its format has been assigned. */
  public String factory() {
    return factory;
  }

  public Field field() {
    return field;
  }

  /** Its name as the language spells names: {@code key-up-delay}. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether only the installer may see its value. */
  public boolean isSecret() {
    return field == Field.SECRET;
  }

  /** Every value of a setting that is a number of one or two digits, in order. */
  public List<String> choices() {
    return IntStream.range(0, 100)
        .mapToObj(value -> Decimals.padded(value, field.width()))
        .filter(field::allows)
        .toList();
  }
}
