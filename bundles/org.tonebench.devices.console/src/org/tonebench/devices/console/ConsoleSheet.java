package org.tonebench.devices.console;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.console.table.PageTableWriter;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/** A console's part of the installation sheet. */
final class ConsoleSheet {
  private ConsoleSheet() {}

  static List<SheetSection> of(PanelDesign design) {
    List<SheetBlock> table = new ArrayList<>(PageTableWriter.sheetTables(design.panel()));
    table.add(
        0,
        new SheetBlock.Paragraph(
            table.isEmpty()
                ? "This console has nobody to page."
                : "Make one button for each row. Tones and times are already rounded to the"
                    + " console's steps, so enter them as they stand. The same rows are in "
                    + PageTableWriter.FILE
                    + "."));
    return List.of(
        SheetSection.forInstaller(
            "Setting up",
            new SheetBlock.Caution(assumptions(design.panel())),
            new SheetBlock.Steps(
                List.of(
                    "Look up the steps in which the console takes tones and times. If they are not"
                        + " those below, write tone-step and time-step in the system, and generate"
                        + " again.",
                    "Enter the settings below, and then the page table.",
                    "Where the console makes you enter anything else, change "
                        + PageTableWriter.FILE
                        + " to match, and prove it with tonebench verify --against.")),
            PanelSheet.settings(design.memory())),
        new SheetSection("Page table", SheetSection.Readers.INSTALLER, table),
        PanelSheet.operating(design.panel(), "Choose the button by its name, and send it."));
  }

  private static String assumptions(PagePanel panel) {
    List<String> formats =
        panel.buttons().stream()
            .filter(PanelButton.PageButton.class::isInstance)
            .map(button -> ((PanelButton.PageButton) button).code())
            .filter(code -> !(code instanceof TimedCode))
            .map(PagerCode::format)
            .distinct()
            .toList();
    return "This table is for no one maker's console. It assumes that a key-up is the delay, the"
        + " pages, the alert, the talk time and the station ID, in that order, and that the"
        + " transmitter stays on between the pages of a stack."
        + (formats.isEmpty()
            ? ""
            : " It also assumes that the console can send " + EnglishText.and(formats) + " pages.")
        + " Check this against the console's manual.";
  }
}
