package org.tonebench.devices.model32.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tonebench.base.Durations;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.ValueType;
import org.tonebench.model.model32.CodeAttributes;
import org.tonebench.model.model32.CodeBlock;
import org.tonebench.model.model32.CodeRange;
import org.tonebench.model.model32.Model32;

/** A terminal's settings in the language. What is as the factory left it is not written. */
public final class SourceLines {
  private SourceLines() {}

  public static List<String> of(TerminalMemory memory, Model32Hardware hardware) {
    Model32 model = ReadBackModel.of(memory, hardware);
    List<String> lines = new ArrayList<>();
    for (MemoryArea area : List.of(Model32Memory.MAP.area("hardware"), Model32Memory.SYSTEM)) {
      area.getSettings().stream()
          .filter(setting -> !setting.isIndirect() && model.eIsSet(setting.getFeature()))
          .forEach(
              setting ->
                  lines.add(
                      setting.getKeyword()
                          + " "
                          + SettingValues.text(setting, model.eGet(setting.getFeature()))));
    }
    model.getJumpers().forEach(jumper -> lines.add("jumper " + jumper.getLabel() + " B"));
    model
        .getTalkTimes()
        .forEach(
            talk ->
                lines.add(
                    "talk-time " + talk.getTalkCode() + " " + Durations.text(talk.getTime())));
    if (!model.getTollRestrict().isEmpty()) {
      lines.add(
          "toll-restrict "
              + model.getTollRestrict().stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", ")));
    }
    if (model.getDefaultTalkCode() != null) {
      lines.add("default-talk-code " + model.getDefaultTalkCode());
    }
    for (CodeBlock block : model.getBlocks()) {
      lines.add(
          "block "
              + block.getNumber()
              + (block.getFormat() == null ? "" : " " + BlockRules.text(memory, block.getNumber()))
              + attributes(block));
    }
    for (CodeRange run : model.getCodes()) {
      lines.add(
          "code "
              + run.getFirst()
              + (run.getLast() == null ? "" : " to " + run.getLast())
              + attributes(run));
    }
    return lines;
  }

  private static String attributes(CodeAttributes written) {
    return Model32Memory.MAP.settingsOf(written.eClass()).stream()
        .filter(
            setting ->
                setting.getArea() == Model32Memory.CODES && written.eIsSet(setting.getFeature()))
        .map(
            setting ->
                " "
                    + (setting.getType() == ValueType.CHOICE ? "" : setting.getKeyword() + " ")
                    + written.eGet(setting.getFeature()))
        .collect(Collectors.joining());
  }
}
