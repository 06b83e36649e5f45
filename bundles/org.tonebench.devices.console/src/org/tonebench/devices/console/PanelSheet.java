package org.tonebench.devices.console;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryTables;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelSettings;

/** The parts of the sheet that a Console and a Runtime encoder both have. */
final class PanelSheet {
  private PanelSheet() {}

  /** Each setting with its meaning, since every console has its own words for them. */
  static SheetBlock settings(MemoryImage memory) {
    return new SheetBlock.Table(
        List.of("Setting", "Value", "Meaning"),
        memory.map().settings().stream()
            .map(
                setting ->
                    List.of(
                        setting.getKeyword(),
                        MemoryTables.cell(memory, setting, 0),
                        setting.getHelp()))
            .toList());
  }

  static SheetSection operating(PagePanel panel, String firstStep) {
    PanelSettings settings = panel.settings();
    List<String> steps = new ArrayList<>(List.of(firstStep));
    if (settings.allowsStackOf(2)) {
      steps.add(
          "Names that are joined by + go out in that order, on one key-up."
              + (settings.stackLimit().isPresent()
                  ? " One key-up takes at most " + settings.stackLimit().getAsInt() + " pages."
                  : ""));
    }
    if (!settings.talkTime().isZero()) {
      steps.add(speaking(settings));
    }
    return new SheetSection(
        "Sending a page", SheetSection.Readers.DISPATCHERS, List.of(new SheetBlock.Steps(steps)));
  }

  static String speaking(PanelSettings settings) {
    return "Speak when the "
        + (settings.alert().isPresent() ? "alert has" : "tones have")
        + " ended. The transmitter stays on for "
        + Durations.text(settings.talkTime())
        + ".";
  }
}
