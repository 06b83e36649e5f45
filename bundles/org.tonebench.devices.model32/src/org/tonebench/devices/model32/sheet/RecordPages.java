package org.tonebench.devices.model32.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryTables;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.settings.CodeRun;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.memory.MemorySetting;

/** The record pages that stay with the terminal, since little of its memory can be read out. */
public final class RecordPages {
  private RecordPages() {}

  public static List<SheetSection> of(TerminalMemory memory, Model32Hardware hardware) {
    return List.of(blocks(memory), system(memory, hardware), pagers(memory));
  }

  private static SheetSection blocks(TerminalMemory memory) {
    return SheetSection.forInstaller(
        "Record of the blocks",
        new SheetBlock.Table(
            List.of("Block", "Codes", "Format"),
            IntStream.range(0, memory.blocks())
                .mapToObj(
                    block ->
                        List.of(
                            Integer.toString(block),
                            codes(
                                memory,
                                block * TerminalMemory.BLOCK_SIZE,
                                (block + 1) * TerminalMemory.BLOCK_SIZE - 1),
                            BlockRules.text(memory, block)))
                .toList()));
  }

  private static SheetSection system(TerminalMemory memory, Model32Hardware hardware) {
    List<MemorySetting> settings =
        Model32Memory.SYSTEM.getSettings().stream()
            .filter(setting -> hardware.talkback() || !Model32Memory.isForTalkback(setting))
            .toList();
    return SheetSection.forInstaller(
        "Record of the system settings",
        MemoryTables.settings(memory.image(), settings, RecordPages::value));
  }

  /** The factory's security code is none, and then nobody is asked for one. */
  private static String value(MemoryImage image, MemorySetting setting) {
    if (image.isDefault(Model32Memory.SECURITY_CODE) && setting == Model32Memory.SECURITY_CODE) {
      return "none";
    }
    return setting.getNeeds() != null && image.isDefault(setting.getNeeds())
        ? "off"
        : MemoryTables.cell(image, setting, 0);
  }

  private static SheetSection pagers(TerminalMemory memory) {
    List<List<String>> rows = new ArrayList<>();
    for (CodeRun<String> run : CodeRun.of(0, memory.capacity(), code -> attributes(memory, code))) {
      rows.add(
          Stream.concat(Stream.of(codes(memory, run.first(), run.last())), run.facts().stream())
              .toList());
    }
    return SheetSection.forInstaller(
        "Record of the pager settings",
        new SheetBlock.Table(
            List.of("Codes", "Valid", "Substitute", "Talk code", "Direction"), rows),
        new SheetBlock.Paragraph(
            "In program mode, 000 213 shows the invalid codes on the front panel and 000 216 the substitutes; 000 217 plays the station ID."));
  }

  private static List<String> attributes(TerminalMemory memory, int code) {
    return List.of(
        memory.isValid(code) ? "yes" : "no",
        memory.hasSubstitute(code) ? memory.codeText(memory.sentFor(code)) : "none",
        memory.image().text(Model32Memory.TALK_CODE, code)
            + " ("
            + Durations.text(memory.talkTime(code))
            + ")",
        memory.image().text(Model32Memory.TWO_WAY, code));
  }

  private static String codes(TerminalMemory memory, int first, int last) {
    return memory.codeText(first) + (last > first ? " to " + memory.codeText(last) : "");
  }
}
