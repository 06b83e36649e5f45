package org.tonebench.devices.model32.memory;

import java.util.List;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.Model32Package;
import org.tonebench.model.model32.Model32Package.Literals;

/** The Model 32's memory model, and the parts of it that the make's code speaks of. */
public final class Model32Memory {
  public static final MemoryMap MAP =
      MemoryMap.load(Model32Memory.class, "memory.xmi", Model32Package.eINSTANCE);

  public static final MemoryArea SYSTEM = MAP.area("system");
  public static final MemoryArea BLOCKS = MAP.area("blocks");
  public static final MemoryArea CODES = MAP.area("codes");
  public static final MemoryArea TWO_TONE = MAP.area("two-tone");
  public static final MemoryArea REACH = MAP.area("reach");
  public static final MemoryArea FIVE_TONE = MAP.area("five-tone");
  public static final MemoryArea HSC = MAP.area("hsc");
  public static final MemoryArea POCSAG = MAP.area("pocsag");
  public static final MemoryArea GOLAY = MAP.area("golay");

  /** The areas of which a block has one. */
  public static final List<MemoryArea> FORMATS =
      MAP.areas().stream().filter(area -> area.getChosenBy() != null).toList();

  public static final MemorySetting FORMAT = MAP.setting(Literals.CODE_BLOCK__FORMAT);
  public static final MemorySetting VALID = MAP.setting(Literals.CODE_ATTRIBUTES__VALIDITY);
  public static final MemorySetting SUBSTITUTE = MAP.setting(Literals.CODE_RANGE__SUBSTITUTE);
  public static final MemorySetting TALK_CODE = MAP.setting(Literals.CODE_ATTRIBUTES__TALK_CODE);
  public static final MemorySetting TWO_WAY = MAP.setting(Literals.CODE_ATTRIBUTES__DIRECTION);
  public static final MemorySetting BATTERY_SAVER = MAP.setting(Literals.MODEL32__BATTERY_SAVER);
  public static final MemorySetting KEY_UP_DELAY = MAP.setting(Literals.MODEL32__KEY_UP_DELAY);
  public static final MemorySetting STATION_ID = MAP.setting(Literals.MODEL32__STATION_ID);
  public static final MemorySetting MOBILE_ID = MAP.setting(Literals.MODEL32__MOBILE_ID);
  public static final MemorySetting ID_INTERVAL = MAP.setting(Literals.MODEL32__ID_INTERVAL);
  public static final MemorySetting POLARITY = MAP.setting(Literals.MODEL32__POLARITY);
  public static final MemorySetting DIAL_CLICK = MAP.setting(Literals.MODEL32__DIAL_CLICK);
  public static final MemorySetting AUTO_PAGE = MAP.setting(Literals.MODEL32__AUTO_PAGE);
  public static final MemorySetting RINGS = MAP.setting(Literals.MODEL32__RINGS);
  public static final MemorySetting CALL_LIMIT = MAP.setting(Literals.MODEL32__CALL_LIMIT);
  public static final MemorySetting MOBILE_ACTIVITY =
      MAP.setting(Literals.MODEL32__MOBILE_ACTIVITY);
  public static final MemorySetting WARNING_BEEP = MAP.setting(Literals.MODEL32__WARNING_BEEP);
  public static final MemorySetting COR_HOLD = MAP.setting(Literals.MODEL32__COR_HOLD);
  public static final MemorySetting ORIGINATE = MAP.setting(Literals.MODEL32__ORIGINATE);
  public static final MemorySetting AUTO_DIAL = MAP.setting(Literals.MODEL32__AUTO_DIAL);
  public static final MemorySetting MOBILE_DIALLING =
      MAP.setting(Literals.MODEL32__MOBILE_DIALLING);
  public static final MemorySetting SECURITY_CODE = MAP.setting(Literals.MODEL32__SECURITY_CODE);
  public static final MemorySetting LANDLINE_SECURITY =
      MAP.setting(Literals.MODEL32__LANDLINE_SECURITY);
  public static final MemorySetting MOBILE_SECURITY =
      MAP.setting(Literals.MODEL32__MOBILE_SECURITY);
  public static final MemorySetting ACCESS_CODE = MAP.setting(Literals.MODEL32__ACCESS_CODE);
  public static final MemorySetting CAPACITY = MAP.setting(Literals.MODEL32__CAPACITY);
  public static final MemorySetting FEED_DIGITS = MAP.setting(Literals.MODEL32__FEED_DIGITS);

  /** By talk code. */
  public static final List<MemorySetting> TALK_TIMES =
      SYSTEM.getSettings().stream()
          .filter(setting -> setting.getFeature() == Literals.TALK_TIME__TIME)
          .toList();

  /** By the first digit that is barred. */
  public static final List<MemorySetting> TOLL_RESTRICTIONS =
      List.of(MAP.setting("toll-restrict-0"), MAP.setting("toll-restrict-1"));

  public static final MemoryCommand SELECT_BLOCK = MAP.command("select-block");
  public static final MemoryCommand REPROGRAM = MAP.command("reprogram");
  public static final MemoryCommand RECORD_PULSES = MAP.command("record-pulses");
  public static final MemoryCommand CHECK_CLICKS = MAP.command("check-clicks");
  public static final MemoryCommand ADJUST_CLICKS = MAP.command("adjust-clicks");
  public static final MemoryCommand SHOW_INVALID = MAP.command("show-invalid");
  public static final MemoryCommand SHOW_SUBSTITUTES = MAP.command("show-substitutes");
  public static final MemoryCommand PLAY_STATION_ID = MAP.command("play-station-id");

  /** The most repeats that every place in the manual allows. */
  public static final int SURE_REPEATS = 3;

  private Model32Memory() {}

  /** Whether a command comes with the talkback option, which only a 1000-call unit takes. */
  public static boolean needsTalkback(MemoryCommand command) {
    return command.getOption() == Literals.MODEL32__TALKBACK;
  }

  /** Whether it takes the talkback option to change a setting from the factory's value. */
  public static boolean isForTalkback(MemorySetting setting) {
    return MAP.commandsStoring(setting).stream().anyMatch(Model32Memory::needsTalkback);
  }
}
