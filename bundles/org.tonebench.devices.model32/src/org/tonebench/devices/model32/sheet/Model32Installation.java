package org.tonebench.devices.model32.sheet;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.memory.MemoryArea;

/** What to order, and how to jumper, wire and adjust it. */
public final class Model32Installation {
  private static final String UNUSED = "not used";
  private final TerminalMemory memory;
  private final Model32Hardware hardware;
  private final boolean digital;

  private Model32Installation(TerminalMemory memory, Model32Hardware hardware) {
    this.memory = memory;
    this.hardware = hardware;
    digital = memory.has(Model32Memory.POCSAG) || memory.has(Model32Memory.GOLAY);
  }

  public static List<SheetSection> of(TerminalMemory memory, Model32Hardware hardware) {
    var fitting = new Model32Installation(memory, hardware);
    return List.of(
        fitting.order(),
        LineInstallation.of(hardware),
        fitting.jumpers(),
        fitting.wiring(),
        fitting.levels());
  }

  private SheetSection order() {
    List<String> formats =
        Model32Memory.FORMATS.stream()
            .filter(memory::has)
            .map(area -> area == Model32Memory.REACH ? Model32Memory.TWO_TONE : area)
            .distinct()
            .map(MemoryArea::getTitle)
            .toList();
    return SheetSection.forInstaller(
        "Order sheet",
        new SheetBlock.Table(
            List.of("Item", "Order"),
            List.of(
                List.of("Capacity", memory.capacity() + "-call"),
                List.of("Format options", formats.isEmpty() ? "none" : String.join(", ", formats)),
                List.of("Telephone line", LineInstallation.title(hardware)),
                List.of(
                    "Talkback option",
                    hardware.talkback() ? "yes, with a duplex base station" : "no"),
                List.of(
                    "Dial click detector",
                    hardware.dialClickCard() ? "yes, on connector P2" : "no"),
                List.of("Order number", ""),
                List.of("Serial number", ""),
                List.of("Software version", ""))));
  }

  private SheetSection jumpers() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("JP1, JP3", "in", "the 10 V and 5 V supplies"));
    for (BoardJumper jumper : BoardJumper.values()) {
      boolean moved = hardware.moved().contains(jumper);
      rows.add(List.of(jumper.name(), moved ? "B" : "A", jumper.meaning(moved)));
    }
    boolean large = memory.capacity() == TerminalMemory.LARGE;
    rows.add(
        List.of("JP12", large ? "B" : "A", (large ? "8K" : "2K") + " of memory, as delivered"));
    List<SheetBlock> blocks =
        new ArrayList<>(
            List.of(new SheetBlock.Table(List.of("Jumper", "Position", "Meaning"), rows)));
    if (hardware.moved().contains(BoardJumper.JP11)) {
      blocks.add(new SheetBlock.Caution("Leave JP11 in A until the terminal has been programmed."));
    }
    return new SheetSection("Jumpers", SheetSection.Readers.INSTALLER, blocks);
  }

  private SheetSection wiring() {
    String data = "the transmitter's data input, by coaxial cable of up to 50 ft";
    String pttCommon =
        hardware.moved().contains(BoardJumper.JP4)
            ? "what the transmitter's PTT input is keyed to"
            : "nothing: JP4 grounds it";
    List<SheetBlock> blocks = new ArrayList<>();
    blocks.add(
        new SheetBlock.Table(
            List.of("Pin", "Label", "Cable 709-7149", "Connect to"),
            List.of(
                List.of("P1-1", "GND", "black, braid", "the system's ground"),
                List.of(
                    "P1-2",
                    "AUD LO",
                    "brown",
                    "the transmitter's audio input, low side (600 ohms, balanced)"),
                List.of("P1-3", "AUD HI", "blue", "the transmitter's audio input, high side"),
                List.of(
                    "P1-4",
                    "COR/BSY",
                    "yellow",
                    "the receiver's carrier output, which holds pages back"),
                List.of("P1-5", "PTT NO", "orange", "the transmitter's PTT input"),
                List.of("P1-6", "PTT GND", "—", pttCommon),
                List.of(
                    "P1-7", "PTT NC", "—", "only for a transmitter that keys on an open circuit"),
                List.of(
                    "P1-8 to 10",
                    "RLY NO, COM, NC",
                    "—",
                    "spare contacts that follow PTT, for 1 A at most"),
                List.of("P1-11", "GND", "—", digital ? "the shield of the data cable" : UNUSED),
                List.of("P1-12", "DIG DATA", "red", digital ? data : UNUSED),
                List.of(
                    "P1-13",
                    "DIG MODE",
                    "green",
                    digital ? "the transmitter's mode input" : UNUSED),
                List.of(
                    "P1-14",
                    "RCV AUD",
                    "white",
                    hardware.talkback()
                        ? "the receiver's audio, ahead of its volume control"
                        : UNUSED),
                List.of(
                    "P1-15",
                    "GND",
                    "—",
                    hardware.talkback()
                        ? "the receiver's audio ground, twisted with P1-14"
                        : UNUSED))));
    if (digital) {
      blocks.add(
          new SheetBlock.Caution(
              "Data is on pin 12 and its shield on pin 11. The manual's text on the coaxial cable has them the other way round."));
    }
    if (memory.has(Model32Memory.HSC)) {
      blocks.add(
          new SheetBlock.Caution(
              "Do not key the transmitter by tone remote control: its 2175 Hz filter also takes out HSC's 2151 Hz tone."));
    }
    return new SheetSection("Connector wiring", SheetSection.Readers.INSTALLER, blocks);
  }

  private SheetSection levels() {
    List<String> steps =
        new ArrayList<>(
            List.of(
                "Ground test point TP5 for a moment only: five seconds of it erase the program. The terminal keys up and sends 1000, 500 and 2000 Hz.",
                "Turn R61 (TONE) for a peak deviation of "
                    + (memory.has(Model32Memory.HSC)
                        ? "about 3.5 kHz, which HSC needs."
                        : "3 to 5 kHz."),
                "The three tones should deviate alike. If the higher ones deviate more, move JP6 and JP10 to B."));
    if (digital) {
      steps.add(
          "In the same test, P1-12 carries a 1 kHz square wave. Turn R20 (DIGITAL) for a peak deviation of 4.5 kHz.");
    }
    steps.add(
        "Page a code that has talk time, and speak after the beep. Turn R53 (VOICE) for a peak deviation of 3 to 5 kHz.");
    if (hardware.talkback()) {
      steps.add(
          "In a two-way call, have a mobile send DTMF. Turn R24 for 0.5 to 1 V rms at TP1. If the receiver gives more than 1 V rms, move JP5 to B first.");
    }
    if (hardware.dialClickCard()) {
      steps.add(
          "In program mode key 000 199, then dial "
              + (memory.calibratesClicks() ? "1 0 to calibrate, and " : "")
              + "1, 5 and 0 on a rotary telephone. Turn R20 on the dial click card until the display agrees, and leave R18 sealed. 8021 ends the test.");
    }
    return SheetSection.forInstaller("Level adjustment", new SheetBlock.Steps(steps));
  }
}
