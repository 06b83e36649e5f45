package org.tonebench.devices.model15.derive;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.SettingWords;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.memory.ValueType;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.signal.morse.MorseCode;

/** Checks the settings of the whole unit against the memory model of its make. */
final class Model15Limits {
  private Model15Limits() {}

  /** Reports each value that the make cannot have, and goes on without it. */
  static void check(EncoderDraft draft) {
    Model15 unit = draft.unit();
    for (MemorySetting setting : Model15Memory.of(unit.getMake()).settingsOf(unit.eClass())) {
      EStructuralFeature feature = setting.getFeature();
      if (!setting.isIndirect() && !Model15Memory.isDipField(setting) && unit.eIsSet(feature)) {
        Object value = unit.eGet(feature);
        SettingValues.legal(setting, value)
            .ifPresentOrElse(
                legal -> unit.eSet(feature, legal),
                () -> draft.refuse(unit, feature, illegal(unit, setting, value)));
      }
    }
    checkStationId(draft);
    for (EStructuralFeature feature : Model15Memory.of(unit.getMake()).model().getHardware()) {
      if (feature != Literals.MODEL15__MAKE && unit.eIsSet(feature)) {
        draft.refuse(unit, feature, onlyAnotherMakeHas(unit, feature, SettingWords.word(feature)));
      }
    }
  }

  private static String illegal(Model15 unit, MemorySetting setting, Object value) {
    String text = SettingValues.plainText(setting, value);
    List<String> words =
        SettingValues.choices(setting).stream().map(SettingChoice::getWord).toList();
    if (setting.getFeature() == Literals.MODEL15__ID_INTERVAL) {
      return "the station ID is ordered for "
          + EnglishText.or(words.stream().map(time -> "every " + time).toList());
    }
    if (setting.getFeature() == Literals.MODEL15__TERMINAL_BAUD) {
      return "the terminal runs at " + EnglishText.or(words) + " baud, not " + text;
    }
    if (setting.getType() == ValueType.CHOICE) {
      return onlyAnotherMakeHas(unit, setting.getFeature(), text);
    }
    return "a "
        + unit.getMake()
        + "'s "
        + setting.getKeyword()
        + " is "
        + Model15Memory.timeRange(setting)
        + ", not "
        + text;
  }

  private static String onlyAnotherMakeHas(Model15 unit, EStructuralFeature feature, String what) {
    List<String> makes =
        Model15Make.VALUES.stream()
            .filter(
                make ->
                    Model15Memory.of(make)
                        .settingOf(unit.eClass(), feature)
                        .filter(
                            setting ->
                                setting.getType() != ValueType.CHOICE
                                    || Model15Memory.allows(setting, unit.eGet(feature)))
                        .isPresent())
            .map(Model15Make::getLiteral)
            .toList();
    return "only the " + EnglishText.and(makes) + " has " + what;
  }

  private static void checkStationId(EncoderDraft draft) {
    Model15 unit = draft.unit();
    if (unit.getStationId() == null) {
      return;
    }
    int longest = Model15Memory.COMMON.setting(Literals.MODEL15__STATION_ID).getWidth();
    try {
      if (unit.getStationId().length() > longest) {
        throw new Refusal("a station ID has at most " + longest + " characters");
      }
      MorseCode.signal(unit.getStationId());
    } catch (Refusal refusal) {
      draft.refuse(unit, Literals.MODEL15__STATION_ID, refusal.reason());
    }
  }
}
