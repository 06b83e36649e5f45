package org.tonebench.devices.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.console.table.PageTableWriter;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.path.ChannelWidth;
import org.tonebench.signal.twotone.TimedCode;

/** A console's part of the installation sheet. */
final class ConsoleSheet {
  private ConsoleSheet() {}

  static List<SheetSection> of(PanelDesign design, Optional<Channel> channel) {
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
            "Settings",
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
        levels(channel),
        PanelSheet.operating(design.panel(), "Choose the button by its name, and send it."));
  }

  /** No source gives a level for paging tones that holds for every console, so none is given. */
  private static SheetSection levels(Optional<Channel> channel) {
    List<String> steps = new ArrayList<>();
    steps.add(
        "Set the level of the paging tones as the manuals of the console and the transmitter say.");
    ChannelGuards.of(channel)
        .ifPresent(
            guard ->
                steps.add(
                    "The guard, "
                        + guard.text()
                        + ", is assumed to come from the transmitter. See that it is sent during a page."));
    steps.add(
        "Send the highest and the lowest tone of the table, and measure the deviation. With any guard, it must stay within "
            + EnglishText.or(
                ChannelWidth.candidates(ChannelPaths.width(channel)).stream()
                    .map(
                        width ->
                            Decimals.text(width.peakDeviation().hertz() / 1000, 0, 1)
                                + " kHz on a "
                                + width.text()
                                + " channel")
                    .toList())
            + ".");
    return SheetSection.forInstaller(
        "Levels",
        new SheetBlock.Steps(steps),
        new SheetBlock.Table(
            List.of("Signal", "Measured deviation", "Date and initials"),
            List.of(List.of("Highest tone", "", ""), List.of("Lowest tone", "", ""))));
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
