package org.tonebench.devices.model32.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalCommand;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.devices.model32.settings.CodeRun;
import org.tonebench.devices.model32.settings.SourceLines;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;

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
    List<List<String>> rows =
        TerminalArea.SYSTEM.settings().stream()
            .filter(setting -> hardware.talkback() || !TerminalCommand.isForTalkback(setting))
            .map(
                setting ->
                    List.of(
                        SourceLines.name(setting),
                        value(memory, setting),
                        value(new TerminalMemory(memory.capacity()), setting)))
            .toList();
    return SheetSection.forInstaller(
        "Record of the system settings",
        new SheetBlock.Table(List.of("Setting", "Value", "From the factory"), rows));
  }

  private static String value(TerminalMemory memory, TerminalSetting setting) {
    if (setting == TerminalSetting.LANDLINE_SECURITY
        || setting == TerminalSetting.MOBILE_SECURITY) {
      return memory.checks(setting) ? "on" : "off";
    }
    String text = memory.text(setting).replace("\"", "");
    return text.isEmpty() || setting == TerminalSetting.SECURITY_CODE && memory.isFactory(setting)
        ? "none"
        : text;
  }

  private static SheetSection pagers(TerminalMemory memory) {
    List<List<String>> rows = new ArrayList<>();
    for (CodeRun run : CodeRun.of(0, memory.capacity(), code -> attributes(memory, code))) {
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
        memory.isOn(TerminalSetting.VALID, code) ? "yes" : "no",
        memory.get(TerminalSetting.SUBSTITUTE, code).isEmpty()
            ? "none"
            : memory.codeText(memory.sentFor(code)),
        memory.get(TerminalSetting.TALK_CODE, code)
            + " ("
            + Durations.text(memory.talkTime(code))
            + ")",
        TerminalSetting.TWO_WAY.field().text(memory.get(TerminalSetting.TWO_WAY, code)));
  }

  private static String codes(TerminalMemory memory, int first, int last) {
    return memory.codeText(first) + (last > first ? " to " + memory.codeText(last) : "");
  }
}
