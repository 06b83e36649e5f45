package org.tonebench.devices.model15.derive;

import java.time.Duration;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SettingWords;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.ToneFilter;
import org.tonebench.signal.morse.MorseCode;

/** Holds the settings of the whole unit to what its make can do. */
final class Model15Limits {
  private static final List<EStructuralFeature> MODEL_15B_ONLY =
      List.of(
          Literals.MODEL15__CONTINUOUS_TEST,
          Literals.MODEL15__BUSY_INPUT,
          Literals.MODEL15__TERMINAL_BAUD,
          Literals.MODEL15__SECOND_PTT,
          Literals.MODEL15__AUX_COMMON,
          Literals.MODEL15__AUX_FOLLOWS_PTT);
  private static final List<Integer> TERMINAL_BAUDS = List.of(300, 600, 1200, 2400, 4800, 9600);
  private static final int LONGEST_ID = 32;

  private Model15Limits() {}

  static void check(EncoderDraft draft) {
    Model15 unit = draft.unit();
    boolean terminal = unit.getMake() == Model15Make.MODEL15B;
    time(
        draft,
        Literals.MODEL15__KEY_UP_DELAY,
        Model15Settings.KEY_UP_STEP,
        Model15Settings.MOST_STEPS);
    time(
        draft,
        Literals.MODEL15__TALK_TIME,
        Duration.ofSeconds(1),
        terminal ? Model15Settings.MODEL_15B_MOST_TALK_SECONDS : Model15Settings.MOST_STEPS);
    time(draft, Literals.MODEL15__STACK_GAP, Duration.ofMillis(10), 1000);
    stationId(draft);
    MODEL_15B_ONLY.forEach(
        setting -> only(draft, setting, Model15Make.MODEL15B, SettingWords.word(setting)));
    only(
        draft,
        Literals.MODEL15__LOW_LEVEL_MICROPHONE,
        Model15Make.MODEL15T,
        "low-level-microphone");
    if (unit.getToneFilter() == ToneFilter.PRE_EMPHASIS) {
      only(draft, Literals.MODEL15__TONE_FILTER, Model15Make.MODEL15R, "pre-emphasis");
    }
    if (unit.getTerminalBaud() != null && !TERMINAL_BAUDS.contains(unit.getTerminalBaud())) {
      draft.refuse(
          unit,
          Literals.MODEL15__TERMINAL_BAUD,
          "the terminal runs at "
              + EnglishText.or(TERMINAL_BAUDS.stream().map(String::valueOf).toList())
              + " baud, not "
              + unit.getTerminalBaud());
    }
  }

  private static void time(
      EncoderDraft draft, EStructuralFeature setting, Duration step, int steps) {
    Duration most = step.multipliedBy(steps);
    if (draft.unit().eGet(setting) instanceof Duration time
        && (time.compareTo(most) > 0 || time.toNanos() % step.toNanos() != 0)) {
      draft.refuse(
          draft.unit(),
          setting,
          "a "
              + draft.unit().getMake()
              + "'s "
              + SettingWords.word(setting)
              + " is 0 to "
              + Durations.text(most)
              + " in steps of "
              + Durations.text(step)
              + ", not "
              + Durations.text(time));
    }
  }

  private static void stationId(EncoderDraft draft) {
    Model15 unit = draft.unit();
    Duration interval = unit.getIdInterval();
    if (interval != null
        && !interval.equals(Duration.ofMinutes(15))
        && !interval.equals(Duration.ofMinutes(30))) {
      draft.refuse(
          unit,
          Literals.MODEL15__ID_INTERVAL,
          "the station ID is ordered for every 15 min or every 30 min");
    }
    if (unit.getStationId() == null) {
      return;
    }
    try {
      if (unit.getStationId().length() > LONGEST_ID) {
        throw new Refusal("a station ID has at most " + LONGEST_ID + " characters");
      }
      MorseCode.signal(unit.getStationId());
    } catch (Refusal refusal) {
      draft.refuse(unit, Literals.MODEL15__STATION_ID, refusal.reason());
    }
  }

  private static void only(
      EncoderDraft draft, EStructuralFeature setting, Model15Make make, String what) {
    if (draft.unit().eIsSet(setting) && draft.unit().getMake() != make) {
      draft.refuse(draft.unit(), setting, "only the " + make + " has " + what);
    }
  }
}
