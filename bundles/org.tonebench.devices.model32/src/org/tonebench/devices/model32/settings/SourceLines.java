package org.tonebench.devices.model32.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;

/** A terminal's settings in the language. What is as the factory left it is not written. */
public final class SourceLines {
  private static final List<TerminalSetting> WIDE =
      List.of(TerminalSetting.VALID, TerminalSetting.TALK_CODE, TerminalSetting.TWO_WAY);

  private SourceLines() {}

  public static List<String> of(TerminalMemory memory, Model32Hardware hardware) {
    List<String> lines = new ArrayList<>(List.of("capacity " + memory.capacity()));
    lines.addAll(hardware(hardware, Model32Hardware.forMemory(memory)));
    TerminalArea.SYSTEM.settings().stream()
        .filter(
            setting ->
                !memory.isFactory(setting) && !TerminalSetting.TOLL_RESTRICTIONS.contains(setting))
        .forEach(setting -> lines.add(name(setting) + " " + memory.text(setting)));
    List<String> barred =
        Stream.of(1, 0)
            .filter(digit -> memory.isOn(TerminalSetting.TOLL_RESTRICTIONS.get(digit)))
            .map(String::valueOf)
            .toList();
    if (!barred.isEmpty()) {
      lines.add("toll-restrict " + String.join(", ", barred));
    }
    String talkCode =
        usual(
            memory,
            TerminalSetting.TALK_CODE,
            0,
            memory.capacity(),
            TerminalSetting.TALK_CODE.factory());
    if (!talkCode.equals(TerminalSetting.TALK_CODE.factory())) {
      lines.add("default-talk-code " + talkCode);
    }
    List<String> codes = new ArrayList<>();
    for (int block = 0; block < memory.blocks(); block++) {
      addBlock(memory, block, talkCode, lines, codes);
    }
    lines.addAll(codes);
    return lines;
  }

  /** A system setting's keywords: {@code talk-time 2}. */
  public static String name(TerminalSetting setting) {
    return setting.keyword().replaceAll("-(\\d)$", " $1");
  }

  public static List<String> hardware(Model32Hardware hardware, Model32Hardware least) {
    List<String> lines = new ArrayList<>();
    if (hardware.line() != least.line()) {
      lines.add("line " + hardware.line().getLiteral());
    }
    if (hardware.feedDigits() != least.feedDigits()) {
      lines.add("feed-digits " + hardware.feedDigits());
    }
    if (hardware.talkback() && !least.talkback()) {
      lines.add("talkback on");
    }
    if (hardware.dialClickCard() && !least.dialClickCard()) {
      lines.add("dial-click standard");
    }
    hardware.moved().stream().sorted().forEach(jumper -> lines.add("jumper " + jumper + " B"));
    return lines;
  }

  /** One attribute of a pager code, in the language. */
  public static String attribute(TerminalSetting setting, String keys) {
    if (setting == TerminalSetting.SUBSTITUTE) {
      return keys.isEmpty() ? "no substitute" : "substitute " + keys;
    }
    return (setting == TerminalSetting.TALK_CODE ? "talk-code " : "") + setting.field().text(keys);
  }

  private static void addBlock(
      TerminalMemory memory, int block, String talkCode, List<String> blocks, List<String> codes) {
    int first = block * TerminalMemory.BLOCK_SIZE;
    Map<TerminalSetting, String> inherited = new EnumMap<>(TerminalSetting.class);
    var line =
        new StringBuilder(
            memory
                .format(block)
                .map(format -> " " + BlockRules.of(format).text(format))
                .orElse(""));
    for (TerminalSetting setting : WIDE) {
      String outer = setting == TerminalSetting.TALK_CODE ? talkCode : setting.factory();
      String usual = usual(memory, setting, first, first + TerminalMemory.BLOCK_SIZE, outer);
      inherited.put(setting, usual);
      line.append(usual.equals(outer) ? "" : " " + attribute(setting, usual));
    }
    if (!line.isEmpty()) {
      blocks.add("block " + block + line);
    }
    CodeRun.of(
            first,
            first + TerminalMemory.BLOCK_SIZE,
            code ->
                TerminalArea.CODE.settings().stream()
                    .filter(
                        setting ->
                            !memory.get(setting, code).equals(inherited.getOrDefault(setting, "")))
                    .map(setting -> attribute(setting, memory.get(setting, code)))
                    .toList())
        .forEach(run -> codes.add("code " + run.codes() + " " + String.join(" ", run.facts())));
  }

  /** The commonest value among some codes; {@code outer} wins a tie. */
  private static String usual(
      TerminalMemory memory, TerminalSetting setting, int from, int to, String outer) {
    return Stream.concat(Stream.of(outer), setting.choices().stream())
        .min(
            Comparator.comparingLong(
                value ->
                    IntStream.range(from, to)
                        .filter(code -> !memory.get(setting, code).equals(value))
                        .count()))
        .orElseThrow();
  }
}
