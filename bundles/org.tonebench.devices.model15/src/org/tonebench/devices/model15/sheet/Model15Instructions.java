package org.tonebench.devices.model15.sheet;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.devices.model15.files.ProgramPrompts;
import org.tonebench.devices.model15.files.SelectCodes;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.model15.Model15Make;

/** How to set a unit in the field, and how to page with it. */
public final class Model15Instructions {
  private Model15Instructions() {}

  public static SheetSection setting(Model15Settings settings) {
    return switch (settings.make()) {
      case MODEL15T ->
          SheetSection.forInstaller(
              "Switches",
              new SheetBlock.Switches(settings.switches().bank(), settings.positions()),
              new SheetBlock.Paragraph(
                  "The switches are under the bottom cover; go by the A and B on the board. The unit reads them at power-up and"
                      + " whenever CLEAR is pressed."));
      case MODEL15R ->
          SheetSection.forInstaller(
              "Select codes",
              new SheetBlock.Steps(
                  List.of(
                      "Hold 0, power up, and let go. The display shows P and two minuses.",
                      "Key each line below. RESET cancels a line that is partly keyed.",
                      "Press RESET to leave program mode.")),
              new SheetBlock.KeySequence(SelectCodes.keyLines(settings)));
      case MODEL15B ->
          SheetSection.forInstaller(
              "Programming",
              new SheetBlock.Steps(
                  List.of(
                      "After the self-test, hold C, press and release CLEAR, and let go of C. The"
                          + " display shows ConFIG.",
                      "At each prompt, press ENTER to keep the value, or key the one below. The manual does not say whether a new value needs ENTER: press it only if the next prompt does not come by itself.",
                      "At donE ? press ENTER. The display shows rESEt.")),
              new SheetBlock.KeySequence(ProgramPrompts.keyLines(settings)));
    };
  }

  public static SheetSection paging(Model15Settings settings) {
    List<SheetBlock> blocks =
        new ArrayList<>(
            List.of(
                new SheetBlock.Table(
                    List.of("Format", "What to key"),
                    settings.slots().stream()
                        .map(slot -> List.of(slot.keying().title(), keys(slot)))
                        .toList())));
    blocks.add(
        new SheetBlock.Paragraph(
            (settings.autoPage()
                    ? "The page goes out after the last digit; a shorter number or a message needs"
                        + " PAGE."
                    : "Press PAGE to send.")
                + " PAGE again repeats only the number in the display: a stack, a fixed stack's key and a message must be keyed again. CLEAR cancels. A slow blink is a number that the unit does not have; a quick one means that it waits for a free channel."));
    settings
        .unit()
        .getFixedStacks()
        .forEach(
            stack ->
                blocks.add(
                    new SheetBlock.Paragraph(
                        "Key "
                            + stack.getLeadingDigit()
                            + " is a fixed stack: it sends "
                            + String.join(", then ", stack.getDial())
                            + ".")));
    if (settings.slots().stream().anyMatch(slot -> !slot.keying().isDigital())) {
      blocks.add(
          settings.autoPage()
              ? new SheetBlock.Caution(
                  "With auto-page on, pages cannot be stacked with ENTER: each goes out as soon as"
                      + " it is keyed.")
              : new SheetBlock.Caution(
                  "To stack pages, key the last one first, with ENTER between them and PAGE at the"
                      + " end: the unit sends them in reverse. The directory's keys for a stack are"
                      + " already in that order. Digital pages cannot be stacked."));
    }
    if (settings.canTalk()) {
      blocks.add(new SheetBlock.Paragraph(voice(settings)));
    }
    if (settings.make() == Model15Make.MODEL15B) {
      blocks.addAll(terminal());
    }
    return new SheetSection("Paging from the keypad", SheetSection.Readers.DISPATCHERS, blocks);
  }

  private static String keys(FormatSlot slot) {
    return (slot.leadingDigit().isEmpty() ? "" : slot.leadingDigit() + ", then ")
        + slot.keying().entry()
        + (slot.strap().isEmpty()
            ? ""
            : ". Leave out " + slot.strap() + " at the start, which is strapped");
  }

  private static String voice(Model15Settings settings) {
    if (settings.talkTime().isZero()) {
      return "This unit has no talk time: the transmitter drops when the page ends. To speak after a page, press the microphone's PTT."
          + (settings.mutesPagers() ? " HSC and Golay pagers will have been muted by then." : "");
    }
    return "After a voice page the display shows TALK, and the desk microphone is live for "
        + Durations.text(settings.talkTime())
        + ". To speak longer, hold the microphone's PTT from before that time ends. To finish early, press CLEAR."
        + (settings.mutesPagers()
            ? " CLEAR leaves an HSC or Golay pager's loudspeaker open, so it may need another page."
            : "");
  }

  private static List<SheetBlock> terminal() {
    return List.of(
        new SheetBlock.Paragraph(
            "The unit starts on its keypad. To page from the terminal, press any key there, and type at Enter capcode."),
        new SheetBlock.Table(
            List.of("On the terminal", "On the keypad", "What it does"),
            List.of(
                List.of("Enter or Return", "PAGE", "sends the page, or goes on to its message"),
                List.of("Ctrl-K", "ENTER", "stacks the page"),
                List.of("Ctrl-C", "CLEAR", "drops the entry, or stops the page"),
                List.of("Backspace", "none", "erases the last character"))));
  }
}
