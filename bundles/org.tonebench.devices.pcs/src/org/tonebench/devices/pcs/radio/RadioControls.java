package org.tonebench.devices.pcs.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;

/** The buttons that a radio has as it is built and programmed, and what can be put on the air. */
final class RadioControls {
  private RadioControls() {}

  static List<EncoderEmulator.EmulatorControl> of(PcsPersonality radio) {
    List<EncoderEmulator.EmulatorControl> controls = new ArrayList<>();
    BiConsumer<String, String> add =
        (step, title) -> controls.add(new EncoderEmulator.EmulatorControl(step, title));
    add.accept("ptt 2 s", "PTT");
    add.accept("mon", "MON");
    add.accept("mon 4 s", "Hold MON");
    add.accept("up", "Channel up");
    add.accept("down", "Channel down");
    if (radio.hasScan()) {
      add.accept("scan", "Scan");
      add.accept("add", "Add to scan");
      add.accept("delete", "Delete from scan");
      // One button is either of the two.
      if (radio.ani().emergencyId().isPresent()) {
        add.accept("emergency 1 s", "Emergency");
      } else if (radio.options().home().isPresent()) {
        add.accept("home", "Home");
      }
    } else {
      add.accept("talk-around", "Talk-around");
      add.accept("power", "High or low power");
    }
    radio
        .dial()
        .numbers()
        .keySet()
        .forEach(number -> add.accept("auto-dial " + number, "Auto-dial " + number));
    add.accept("restart", "Off and on");
    add.accept("wait 1 s", "Wait 1 s");
    for (ProgrammedSlot slot : radio.slots()) {
      add.accept("traffic " + slot.number() + " 5 s", "Traffic on slot " + slot.number());
      if (slot.receiveGuard().isPresent()) {
        add.accept("stranger " + slot.number() + " 5 s", "Wrong guard on slot " + slot.number());
      }
    }
    return controls;
  }
}
