package org.tonebench.devices.tla853;

import java.util.List;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.receiver.ReceiverTables;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.pocsag.PocsagCode;

/** What to order and to program for one pager. */
record TlaSheet(TlaEeprom eeprom) {
  List<SheetSection> sections() {
    return List.of(contents(), receiver());
  }

  private SheetSection contents() {
    TlaBatterySaver saver = eeprom.saver();
    List<MemorySetting> settings = TlaMemory.EEPROM.getSettings();
    return SheetSection.forInstaller(
        TlaMemory.EEPROM.getTitle(),
        new SheetBlock.Table(
            ReceiverTables.headings(settings),
            List.of(ReceiverTables.cells(eeprom.memory(), settings, 0))),
        new SheetBlock.Table(
            List.of("RIC", "Frame", "Function", "Messages", "Paged as"),
            eeprom.rics().stream().map(TlaSheet::row).toList()),
        new SheetBlock.Paragraph(
            "The receiver is on for "
                + TlaBatterySaver.percent(saver.standbyShare())
                + " of the time on a quiet channel, and "
                + TlaBatterySaver.percent(saver.lockedShare(eeprom.frames()))
                + " in batch lock. A preamble of less than "
                + saver.surePreamble()
                + " bits can be missed. These figures assume a search of "
                + saver.searchBits()
                + " bits and a warm-up of "
                + Durations.millisText(saver.warmUp())
                + ", which the maker does not publish."));
  }

  private static List<String> row(StoredRic ric) {
    PocsagCode code = ric.code();
    return List.of(
        code.digits(),
        String.valueOf(code.frame()),
        code.function().isPresent() ? String.valueOf(code.function().getAsInt()) : "all four",
        code.display() == DisplayKind.UNSPECIFIED ? "not stated" : code.display().suffix().strip(),
        ric.monitored().group().orElse(ric.monitored().pager().getName()));
  }

  private SheetSection receiver() {
    return SheetSection.forInstaller(
        "Crystal and receiver",
        ReceiverFrequencies.on(eeprom.channel())
            .map(TlaSheet::frequencies)
            .orElse(
                new SheetBlock.Caution(
                    "The crystal cannot be worked out until the pager is on a channel above 45 MHz.")));
  }

  private static SheetBlock frequencies(ReceiverFrequencies receiver) {
    return new SheetBlock.Table(
        List.of("Part", "Frequency", "Note"),
        List.of(
            row(
                "Crystal to order (XL402)",
                receiver.crystal(),
                "(carrier − 45 MHz) / 3; trim with CV405"),
            row("Carrier", receiver.carrier(), "align at TP401"),
            row("First oscillator", receiver.oscillator(), "the crystal's third harmonic"),
            row("First IF", ReceiverFrequencies.FIRST_IF, "filter FL401, ±7.5 kHz"),
            row(
                "Second oscillator",
                ReceiverFrequencies.SECOND_OSCILLATOR,
                "crystal XL401, the same on every channel"),
            row("Second IF", ReceiverFrequencies.SECOND_IF, "455 kHz; filters FL402 and FL403"),
            row("Image", receiver.image(), "about 40 dB down; keep transmitters off it"),
            row("Second image", receiver.secondImage(), "rejected by FL401")));
  }

  private static List<String> row(String part, Frequency frequency, String note) {
    return List.of(part, Decimals.text(frequency.hertz() / 1e6, 6, 6) + " MHz", note);
  }
}
