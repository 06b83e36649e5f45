package org.tonebench.devices.model15.sheet;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.sheet.LevelSteps;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.ToneFilter;
import org.tonebench.model.system.Channel;

/** How to set the tone and data levels. */
final class Model15Levels {
  private Model15Levels() {}

  static SheetSection of(Model15Settings settings, Optional<Channel> channel) {
    List<String> controls =
        switch (settings.make()) {
          case MODEL15T -> List.of("R37, under the bottom cover,", "R17");
          case MODEL15R ->
              List.of("the Tone Level control on the rear panel", "the Digital Level control");
          case MODEL15B -> List.of("the tone level control", "the digital level control");
        };
    var steps = new LevelSteps(channel);
    steps.add(
        "Power up with PAGE held. The unit keys the transmitter and sends 1000, 500 and 2000 Hz."
            + (settings.make() == Model15Make.MODEL15B
                ? " The manual gives no level tests for the 15B; these are the 15T's."
                : ""));
    steps.add(
        "Turn "
            + controls.get(0)
            + " for a peak deviation of "
            + steps.deviation("Tones", 3, 5)
            + ".");
    steps.add("The three tones should deviate alike. " + slope(settings) + " CLEAR ends the test.");
    if (settings.hasDtmf()) {
      steps.add(
          "Power up with ENTER held, press any keypad key, and check that DTMF deviates as much.");
    }
    if (settings.hasDigital()) {
      steps.add(
          "Power up with D held, then press 5 for 512 baud (2 for 200, 3 for 300, 6 for 600, 7 for 1200).");
      steps.add(
          "Turn "
              + controls.get(1)
              + " for a peak deviation of "
              + steps.deviation("Data", 3, 5)
              + ". If digital pagers stay silent, try the other polarity.");
    }
    return steps.section();
  }

  /**
   * The moves that are left from the filter that the unit has, for each way that the tones can
   * slope.
   */
  private static String slope(Model15Settings settings) {
    var filter = (ToneFilter) settings.valueOf(Literals.MODEL15__TONE_FILTER);
    List<String> moves =
        switch (settings.make()) {
          case MODEL15T -> List.of("fit C17 (de-emphasis)", "take C17 out (flat)");
          case MODEL15R ->
              List.of(
                  "move JP1 to A (de-emphasis)",
                  "move JP1 to B (flat)",
                  "move JP1 to C (pre-emphasis)");
          case MODEL15B -> List.of("move JP10 to B (de-emphasis)", "move JP10 to A (flat)");
        };
    int at = filter == ToneFilter.DE_EMPHASIS ? 0 : filter == ToneFilter.FLAT ? 1 : 2;
    String none =
        "look at the transmitter's audio input, since the unit has no setting left for that";
    return "If the higher ones deviate more, "
        + (at > 0 ? moves.get(at - 1) : none)
        + ". If they deviate less, "
        + (at + 1 < moves.size() ? moves.get(at + 1) : none)
        + ".";
  }
}
