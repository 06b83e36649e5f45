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
import org.tonebench.model.model32.TelephoneLine;

/** What to order, and how to jumper and wire it. */
public final class Model32Installation {
  private static final String UNUSED = "not used";
  private static final int LINE_ROW = 2;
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
        fitting.order(), LineInstallation.of(hardware), fitting.jumpers(), fitting.wiring());
  }

  private SheetSection order() {
    List<String> formats =
        Model32Memory.FORMATS.stream()
            .filter(memory::has)
            .map(area -> area == Model32Memory.REACH ? Model32Memory.TWO_TONE : area)
            .distinct()
            .map(MemoryArea::getTitle)
            .toList();
    List<List<String>> rows =
        new ArrayList<>(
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
                List.of(
                    "Wall transformer",
                    hardware.moved().contains(BoardJumper.JP2)
                        ? "none: it runs on 12 V DC"
                        : "120 V AC; for 240 V mains, order the international one"),
                List.of("Order number", ""),
                List.of("Serial number", ""),
                List.of("Software version", "")));
    if (hardware.line() == TelephoneLine.GROUND_START) {
      rows.add(
          LINE_ROW + 1,
          List.of(
              "Beep on connection",
              "yes; it must be asked for, and callers on a PBX that does not store their digits wait for it"));
    }
    return SheetSection.forInstaller(
        "Order sheet", new SheetBlock.Table(List.of("Item", "Order"), rows));
  }

  private SheetSection jumpers() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("JP1, JP3", "in", "the 10 V and 5 V supplies"));
    for (BoardJumper jumper : BoardJumper.values()) {
      boolean moved = hardware.moved().contains(jumper);
      rows.add(List.of(jumper.name(), moved ? "B" : "A", meaning(jumper, moved)));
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

  private String meaning(BoardJumper jumper, boolean moved) {
    if (jumper == BoardJumper.JP10 && hardware.moved().contains(BoardJumper.JP6)) {
      return moved
          ? "voice brought back to flat after JP6's de-emphasis"
          : "voice de-emphasized by JP6";
    }
    return jumper.meaning(moved);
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
    blocks.add(
        new SheetBlock.Paragraph(
            hardware.moved().contains(BoardJumper.JP2)
                ? "Power goes to jack J1: +12 V DC on the center, and minus on the outer ring. JP2 must be in B."
                : "Power goes to jack J1, from the 9 V AC wall transformer. Before plugging it in, check that it is the one for your mains, 120 V or 240 V. For 12 V DC instead, put plus on the center and minus on the outer ring, and move JP2 to B."));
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
}
