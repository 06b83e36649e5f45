package org.tonebench.devices.model32.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.Command;
import org.tonebench.devices.model32.memory.Hardware;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.devices.model32.settings.CodeRun;
import org.tonebench.devices.model32.settings.SourceLines;
import org.tonebench.devices.sheet.Block;
import org.tonebench.devices.sheet.Section;
import org.tonebench.signal.Durations;

/** The record pages that stay with the terminal, since little of its memory can be read out. */
public final class Records {
  private Records() {}

  public static List<Section> of(Memory memory, Hardware hardware) {
    return List.of(blocks(memory), system(memory, hardware), pagers(memory));
  }

  private static Section blocks(Memory memory) {
    return Section.forInstaller(
        "Record of the blocks",
        new Block.Table(
            List.of("Block", "Codes", "Format"),
            IntStream.range(0, memory.blocks())
                .mapToObj(
                    block ->
                        List.of(
                            Integer.toString(block),
                            codes(
                                memory,
                                block * Memory.BLOCK_SIZE,
                                (block + 1) * Memory.BLOCK_SIZE - 1),
                            BlockRules.text(memory, block)))
                .toList()));
  }

  private static Section system(Memory memory, Hardware hardware) {
    List<List<String>> rows =
        Area.SYSTEM.settings().stream()
            .filter(setting -> hardware.talkback() || !Command.isForTalkback(setting))
            .map(
                setting ->
                    List.of(
                        SourceLines.name(setting),
                        value(memory, setting),
                        value(new Memory(memory.capacity()), setting)))
            .toList();
    return Section.forInstaller(
        "Record of the system settings",
        new Block.Table(List.of("Setting", "Value", "From the factory"), rows));
  }

  private static String value(Memory memory, Setting setting) {
    if (setting == Setting.LANDLINE_SECURITY || setting == Setting.MOBILE_SECURITY) {
      return memory.checks(setting) ? "on" : "off";
    }
    String text = memory.text(setting).replace("\"", "");
    return text.isEmpty() || setting == Setting.SECURITY_CODE && memory.isFactory(setting)
        ? "none"
        : text;
  }

  private static Section pagers(Memory memory) {
    List<List<String>> rows = new ArrayList<>();
    for (CodeRun run : CodeRun.of(0, memory.capacity(), code -> attributes(memory, code))) {
      rows.add(
          Stream.concat(Stream.of(codes(memory, run.first(), run.last())), run.facts().stream())
              .toList());
    }
    return Section.forInstaller(
        "Record of the pager settings",
        new Block.Table(List.of("Codes", "Valid", "Substitute", "Talk code", "Direction"), rows),
        new Block.Paragraph(
            "In program mode, 000 213 shows the invalid codes on the front panel and 000 216 the substitutes; 000 217 plays the station ID."));
  }

  private static List<String> attributes(Memory memory, int code) {
    return List.of(
        memory.isOn(Setting.VALID, code) ? "yes" : "no",
        memory.get(Setting.SUBSTITUTE, code).isEmpty()
            ? "none"
            : memory.codeText(memory.sentFor(code)),
        memory.get(Setting.TALK_CODE, code) + " (" + Durations.text(memory.talkTime(code)) + ")",
        Setting.TWO_WAY.field().text(memory.get(Setting.TWO_WAY, code)));
  }

  private static String codes(Memory memory, int first, int last) {
    return memory.codeText(first) + (last > first ? " to " + memory.codeText(last) : "");
  }
}
