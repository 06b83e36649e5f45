package org.tonebench.devices.model15.sheet;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.model15.Model15Make;

/** What the self-test shows, and where to look when the unit misbehaves. */
final class Model15FaultFinding {
  private Model15FaultFinding() {}

  static SheetSection of(Model15Settings settings) {
    List<List<String>> faults =
        new ArrayList<>(
            List.of(
                List.of("Err1, Err3 or Err4", "the processor, U6"),
                List.of("Err2", "the EPROM, U8, or U7 or U9"),
                List.of(
                    "Err5",
                    "too many stacked pages; any key clears it. If it keeps coming back, U8"),
                List.of("Err6", "the EEPROM"),
                List.of("A dark display", "the supply, and fuse F1"),
                List.of("8888 at power-up", "the jumper for the EPROM's size; U6 or U8"),
                List.of("Some keys are dead", "the keypad, its connector and its jumper"),
                List.of(
                    "The transmitter does not key",
                    "the PTT wiring and the jumper for its common; relay K2"),
                List.of("Test tones on pin 3, but not on pin 4", "the audio relay, K1"),
                List.of("Test tones off frequency", "crystal Y1"),
                List.of(
                    "The wrong tones, or only some pagers alert",
                    "the tone groups or plan that are set; a transmitter that pre-emphasizes"),
                List.of(
                    "The microphone has become quiet",
                    "the audio wiring; a low-level microphone needs R35 out")));
    if (settings.hasDigital()) {
      faults.add(List.of("Digital pagers stay silent", "the data polarity; too long a data cable"));
    }
    if (settings.make() == Model15Make.MODEL15B) {
      faults.add(List.of("The terminal shows nothing", "TB2-15 and TB2-17 swapped"));
      faults.add(
          List.of(
              "The terminal shows nonsense",
              "its baud rate against JP14; 8 data bits, 1 stop bit, no parity"));
    }
    List<SheetBlock> blocks =
        new ArrayList<>(List.of(new SheetBlock.Table(List.of("Symptom", "Look at"), faults)));
    if (settings.make() != Model15Make.MODEL15T) {
      blocks.add(
          new SheetBlock.Paragraph(
              "The manual's fault finding is written for the Model 15T. The parts on this model's board may have other numbers."));
    }
    return new SheetSection("Fault finding", SheetSection.Readers.INSTALLER, blocks);
  }
}
