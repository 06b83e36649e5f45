package org.tonebench.devices.model32.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.devices.memory.MemoryTables;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.ValueType;

/**
 * What differs between two terminals, a line for each thing. Access and security codes are never
 * shown.
 */
public final class TerminalDifferences {
  private TerminalDifferences() {}

  /** For two memories of one capacity. */
  public static List<String> between(TerminalMemory old, TerminalMemory now) {
    List<String> lines = new ArrayList<>();
    IntStream.range(0, now.blocks())
        .filter(block -> !old.format(block).equals(now.format(block)))
        .forEach(
            block ->
                lines.add(
                    "block "
                        + block
                        + ": "
                        + BlockRules.text(now, block)
                        + " (was "
                        + BlockRules.text(old, block)
                        + ")"));
    CodeRun.of(
            0,
            now.capacity(),
            code ->
                Model32Memory.CODES.getSettings().stream()
                    .filter(
                        setting ->
                            !old.image()
                                .find(setting, code)
                                .equals(now.image().find(setting, code)))
                    .map(setting -> attribute(now, setting, code))
                    .toList())
        .forEach(run -> lines.add("code " + run.codes() + ": " + String.join(", ", run.facts())));
    lines.addAll(
        MemoryTables.differences(old.image(), now.image(), Model32Memory.SYSTEM.getSettings()));
    return lines;
  }

  /** One attribute of a pager code, in the language's words. */
  private static String attribute(TerminalMemory memory, MemorySetting setting, int code) {
    if (memory.image().find(setting, code).isEmpty()) {
      return "no " + setting.getKeyword();
    }
    return (setting.getType() == ValueType.CHOICE ? "" : setting.getKeyword() + " ")
        + memory.image().text(setting, code);
  }

  public static List<String> between(Model32Hardware old, Model32Hardware now) {
    List<String> lines = new ArrayList<>();
    if (old.line() != now.line()) {
      lines.add(
          "line: "
              + now.line().getLiteral()
              + " (was "
              + old.line().getLiteral()
              + "); the matrix plug goes in "
              + now.matrixPlug());
    }
    if (now.isDid() && old.feedDigits() != now.feedDigits()) {
      lines.add("feed-digits: " + now.feedDigits() + ", which the factory sets");
    }
    if (now.talkback() && !old.talkback()) {
      lines.add("the talkback option is needed");
    }
    if (now.dialClickCard() != old.dialClickCard()) {
      lines.add("the dial click card is " + (now.dialClickCard() ? "" : "no longer ") + "needed");
    }
    for (BoardJumper jumper : BoardJumper.values()) {
      boolean moved = now.moved().contains(jumper);
      if (moved != old.moved().contains(jumper)) {
        lines.add(
            "jumper "
                + jumper
                + ": move it to "
                + (moved ? "B" : "A")
                + " ("
                + jumper.meaning(moved)
                + ")");
      }
    }
    return lines;
  }
}
