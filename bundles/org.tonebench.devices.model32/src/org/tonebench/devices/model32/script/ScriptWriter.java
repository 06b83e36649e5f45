package org.tonebench.devices.model32.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.CommandEffect.Extent;
import org.tonebench.devices.model32.memory.KeyedCommand;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalCommand;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;

/**
 * Finds the commands from one memory to another. Each is tried on a working copy, so what one
 * command resets is seen to differ, and is keyed after it.
 */
final class ScriptWriter {
  /** Keyed last, so that a call which breaks off leaves the way into program mode as it was. */
  private static final List<TerminalSetting> LOCKS =
      List.of(
          TerminalSetting.SECURITY_CODE,
          TerminalSetting.LANDLINE_SECURITY,
          TerminalSetting.MOBILE_SECURITY,
          TerminalSetting.ACCESS_CODE);

  private ScriptWriter() {}

  /** Commands that leave any terminal of this capacity holding {@code wanted}. */
  static List<KeyedCommand> fromAny(TerminalMemory wanted) {
    List<KeyedCommand> commands = new ArrayList<>(List.of(KeyedCommand.of(TerminalCommand.RESET)));
    commands.addAll(steps(new TerminalMemory(wanted.capacity()), wanted));
    // Selecting a block is all that tells a 1000-call script from a 100-call one.
    if (wanted.capacity() == TerminalMemory.LARGE
        && commands.stream().noneMatch(line -> line.command() == TerminalCommand.SELECT_BLOCK)) {
      commands.add(1, select(0));
    }
    return commands;
  }

  /** The fewest commands for a terminal that holds {@code old}. */
  static List<KeyedCommand> between(TerminalMemory old, TerminalMemory wanted) {
    List<KeyedCommand> afresh = fromAny(wanted);
    // Nothing but a reset takes a format away from a block.
    if (IntStream.range(0, old.blocks())
        .anyMatch(block -> old.format(block).isPresent() && wanted.format(block).isEmpty())) {
      return afresh;
    }
    List<KeyedCommand> steps = steps(old, wanted);
    return steps.size() <= afresh.size() ? steps : afresh;
  }

  private static List<KeyedCommand> steps(TerminalMemory old, TerminalMemory wanted) {
    boolean small = wanted.capacity() == TerminalMemory.SMALL;
    List<List<KeyedCommand>> formats =
        IntStream.range(0, wanted.blocks()).mapToObj(block -> format(old, wanted, block)).toList();
    addBatterySaver(formats, old, wanted);
    AttributePlan attributes =
        AttributePlan.between(old, wanted, block -> small || !formats.get(block).isEmpty());
    List<KeyedCommand> commands = new ArrayList<>(attributes.everyCode());
    for (int block = 0; block < wanted.blocks(); block++) {
      List<KeyedCommand> inBlock = formats.get(block);
      inBlock.addAll(attributes.byBlock().get(block));
      if (!small && !inBlock.isEmpty()) {
        commands.add(select(block));
      }
      commands.addAll(inBlock);
    }
    commands.addAll(attributes.singleCodes());
    List<TerminalSetting> ordinary =
        TerminalArea.SYSTEM.settings().stream()
            .filter(setting -> setting != TerminalSetting.BATTERY_SAVER && !LOCKS.contains(setting))
            .toList();
    commands.addAll(settle(old.copy(), wanted, ordinary, 0));
    commands.addAll(settle(old.copy(), wanted, LOCKS, 0));
    return commands;
  }

  /** Changes a block's settings one by one, or assigns its format anew where that is shorter. */
  private static List<KeyedCommand> format(TerminalMemory old, TerminalMemory wanted, int block) {
    Optional<CodeFormat> format = wanted.format(block);
    if (format.equals(old.format(block))) {
      return new ArrayList<>();
    }
    List<TerminalSetting> settings = new ArrayList<>(format.orElseThrow().area().settings());
    // Reach's two commands differ in speed, and each also assigns the format and its prefix.
    settings.add(
        0,
        settings.contains(TerminalSetting.REACH_SPEED)
                && wanted.isOn(TerminalSetting.REACH_SPEED, block)
            ? TerminalSetting.REACH_SPEED
            : TerminalSetting.FORMAT);
    List<KeyedCommand> anew =
        settle(new TerminalMemory(wanted.capacity()), wanted, settings, block);
    if (format.get().area() == TerminalArea.REACH
        || !old.get(TerminalSetting.FORMAT, block)
            .equals(wanted.get(TerminalSetting.FORMAT, block))) {
      return anew;
    }
    List<KeyedCommand> changed = settle(old.copy(), wanted, settings, block);
    return changed.size() <= anew.size() ? changed : anew;
  }

  /** It is one value for all blocks, but an HSC command, so it follows the last HSC block. */
  private static void addBatterySaver(
      List<List<KeyedCommand>> formats, TerminalMemory old, TerminalMemory wanted) {
    boolean mayBeReset =
        !wanted.isFactory(TerminalSetting.BATTERY_SAVER)
            && formats.stream()
                .flatMap(List::stream)
                .anyMatch(line -> line.command() == TerminalCommand.HSC);
    if (mayBeReset
        || !old.get(TerminalSetting.BATTERY_SAVER)
            .equals(wanted.get(TerminalSetting.BATTERY_SAVER))) {
      int block =
          IntStream.range(0, wanted.blocks())
              .filter(at -> wanted.get(TerminalSetting.FORMAT, at).equals(TerminalArea.HSC.name()))
              .max()
              .orElse(0);
      formats.get(block).add(KeyedCommand.copying(TerminalCommand.BATTERY_SAVER, wanted, block));
    }
  }

  /** Keys commands into {@code memory} until these settings agree, those that set most first. */
  private static List<KeyedCommand> settle(
      TerminalMemory memory, TerminalMemory wanted, List<TerminalSetting> settings, int block) {
    List<KeyedCommand> commands = new ArrayList<>();
    while (true) {
      Optional<KeyedCommand> next =
          settings.stream()
              .filter(setting -> !memory.get(setting, block).equals(wanted.get(setting, block)))
              .map(
                  setting ->
                      TerminalCommand.giving(
                              setting,
                              wanted.get(setting, block),
                              Extent.FORMAT,
                              Extent.SYSTEM,
                              Extent.SECRET)
                          .orElseThrow())
              .min(
                  Comparator.comparing(
                      command ->
                          command.effect().fixed().size() < 2
                              && command.effect().fixed().stream()
                                  .noneMatch(value -> value.setting() == TerminalSetting.FORMAT)))
              .map(command -> KeyedCommand.copying(command, wanted, block));
      if (next.isEmpty()) {
        return commands;
      }
      next.get().applyTo(memory, block);
      commands.add(next.get());
    }
  }

  private static KeyedCommand select(int block) {
    return KeyedCommand.of(TerminalCommand.SELECT_BLOCK, Integer.toString(block));
  }
}
