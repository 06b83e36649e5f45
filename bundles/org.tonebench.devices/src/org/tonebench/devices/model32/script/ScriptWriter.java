package org.tonebench.devices.model32.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Command;
import org.tonebench.devices.model32.memory.Effect.Extent;
import org.tonebench.devices.model32.memory.Instruction;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;

/**
 * Finds the commands from one memory to another. Each is tried on a working copy, so what one
 * command resets is seen to differ, and is keyed after it.
 */
final class ScriptWriter {
  /** Keyed last, so that a call which breaks off leaves the way into program mode as it was. */
  private static final List<Setting> LOCKS =
      List.of(
          Setting.SECURITY_CODE,
          Setting.LANDLINE_SECURITY,
          Setting.MOBILE_SECURITY,
          Setting.ACCESS_CODE);

  private ScriptWriter() {}

  /** Commands that leave any terminal of this capacity holding {@code wanted}. */
  static List<Instruction> fromAny(Memory wanted) {
    List<Instruction> commands = new ArrayList<>(List.of(Instruction.of(Command.RESET)));
    commands.addAll(steps(new Memory(wanted.capacity()), wanted));
    // Selecting a block is all that tells a 1000-call script from a 100-call one.
    if (wanted.capacity() == Memory.LARGE
        && commands.stream().noneMatch(line -> line.command() == Command.SELECT_BLOCK)) {
      commands.add(1, select(0));
    }
    return commands;
  }

  /** The fewest commands for a terminal that holds {@code old}. */
  static List<Instruction> between(Memory old, Memory wanted) {
    List<Instruction> afresh = fromAny(wanted);
    // Nothing but a reset takes a format away from a block.
    if (IntStream.range(0, old.blocks())
        .anyMatch(block -> old.format(block).isPresent() && wanted.format(block).isEmpty())) {
      return afresh;
    }
    List<Instruction> steps = steps(old, wanted);
    return steps.size() <= afresh.size() ? steps : afresh;
  }

  private static List<Instruction> steps(Memory old, Memory wanted) {
    boolean small = wanted.capacity() == Memory.SMALL;
    List<List<Instruction>> formats =
        IntStream.range(0, wanted.blocks()).mapToObj(block -> format(old, wanted, block)).toList();
    addBatterySaver(formats, old, wanted);
    AttributePlan attributes =
        AttributePlan.between(old, wanted, block -> small || !formats.get(block).isEmpty());
    List<Instruction> commands = new ArrayList<>(attributes.everyCode());
    for (int block = 0; block < wanted.blocks(); block++) {
      List<Instruction> inBlock = formats.get(block);
      inBlock.addAll(attributes.byBlock().get(block));
      if (!small && !inBlock.isEmpty()) {
        commands.add(select(block));
      }
      commands.addAll(inBlock);
    }
    commands.addAll(attributes.singleCodes());
    List<Setting> ordinary =
        Area.SYSTEM.settings().stream()
            .filter(setting -> setting != Setting.BATTERY_SAVER && !LOCKS.contains(setting))
            .toList();
    commands.addAll(settle(old.copy(), wanted, ordinary, 0));
    commands.addAll(settle(old.copy(), wanted, LOCKS, 0));
    return commands;
  }

  /** Changes a block's settings one by one, or assigns its format anew where that is shorter. */
  private static List<Instruction> format(Memory old, Memory wanted, int block) {
    Optional<CodeFormat> format = wanted.format(block);
    if (format.equals(old.format(block))) {
      return new ArrayList<>();
    }
    List<Setting> settings = new ArrayList<>(format.orElseThrow().area().settings());
    // Reach's two commands differ in speed, and each also assigns the format and its prefix.
    settings.add(
        0,
        settings.contains(Setting.REACH_SPEED) && wanted.isOn(Setting.REACH_SPEED, block)
            ? Setting.REACH_SPEED
            : Setting.FORMAT);
    List<Instruction> anew = settle(new Memory(wanted.capacity()), wanted, settings, block);
    if (format.get().area() == Area.REACH
        || !old.get(Setting.FORMAT, block).equals(wanted.get(Setting.FORMAT, block))) {
      return anew;
    }
    List<Instruction> changed = settle(old.copy(), wanted, settings, block);
    return changed.size() <= anew.size() ? changed : anew;
  }

  /** It is one value for all blocks, but an HSC command, so it follows the last HSC block. */
  private static void addBatterySaver(List<List<Instruction>> formats, Memory old, Memory wanted) {
    boolean mayBeReset =
        !wanted.isFactory(Setting.BATTERY_SAVER)
            && formats.stream()
                .flatMap(List::stream)
                .anyMatch(line -> line.command() == Command.HSC);
    if (mayBeReset || !old.get(Setting.BATTERY_SAVER).equals(wanted.get(Setting.BATTERY_SAVER))) {
      int block =
          IntStream.range(0, wanted.blocks())
              .filter(at -> wanted.get(Setting.FORMAT, at).equals(Area.HSC.name()))
              .max()
              .orElse(0);
      formats.get(block).add(Instruction.copying(Command.BATTERY_SAVER, wanted, block));
    }
  }

  /** Keys commands into {@code memory} until these settings agree, those that set most first. */
  private static List<Instruction> settle(
      Memory memory, Memory wanted, List<Setting> settings, int block) {
    List<Instruction> commands = new ArrayList<>();
    while (true) {
      Optional<Instruction> next =
          settings.stream()
              .filter(setting -> !memory.get(setting, block).equals(wanted.get(setting, block)))
              .map(
                  setting ->
                      Command.giving(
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
                                  .noneMatch(value -> value.setting() == Setting.FORMAT)))
              .map(command -> Instruction.copying(command, wanted, block));
      if (next.isEmpty()) {
        return commands;
      }
      next.get().applyTo(memory, block);
      commands.add(next.get());
    }
  }

  private static Instruction select(int block) {
    return Instruction.of(Command.SELECT_BLOCK, Integer.toString(block));
  }
}
