package org.tonebench.devices.model32.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.model32.memory.CommandEffect.Extent;
import org.tonebench.devices.model32.memory.KeyedCommand;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalCommand;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;

/**
 * The fewest commands that take every pager code's attributes from one memory's to another's. They
 * are keyed widest first, since a wide command overwrites the narrow ones.
 *
 * @param everyCode commands for the whole terminal
 * @param byBlock for each block, those that need it selected
 * @param singleCodes those for one code each
 */
record AttributePlan(
    List<KeyedCommand> everyCode,
    List<List<KeyedCommand>> byBlock,
    List<KeyedCommand> singleCodes) {
  private static final List<TerminalSetting> ATTRIBUTES = TerminalArea.CODE.settings();

  /** {@code selected} says which blocks are selected anyway, or need not be. */
  static AttributePlan between(TerminalMemory from, TerminalMemory to, IntPredicate selected) {
    List<AttributePlan> plans = new ArrayList<>();
    for (List<KeyedCommand> clear :
        List.of(List.<KeyedCommand>of(), List.of(KeyedCommand.of(TerminalCommand.CLEAR_CODES)))) {
      for (List<KeyedCommand> talk : choices(TerminalSetting.TALK_CODE, Extent.ALL_CODES)) {
        plans.add(startingWith(joined(clear, talk), from, to, selected));
      }
    }
    // Command 107 is only in the manual's quick reference, so 208 wins a tie.
    return Collections.min(
        plans,
        Comparator.<AttributePlan>comparingLong(plan -> plan.length(selected))
            .thenComparingLong(
                plan ->
                    plan.byBlock.stream()
                        .flatMap(List::stream)
                        .filter(line -> line.command() == TerminalCommand.BLOCK_TALK_CODE)
                        .count()));
  }

  private static AttributePlan startingWith(
      List<KeyedCommand> everyCode, TerminalMemory from, TerminalMemory to, IntPredicate selected) {
    TerminalMemory memory = from.copy();
    everyCode.forEach(instruction -> instruction.applyTo(memory, 0));
    List<List<KeyedCommand>> byBlock = new ArrayList<>();
    List<KeyedCommand> singleCodes = new ArrayList<>();
    for (int block = 0; block < to.blocks(); block++) {
      List<KeyedCommand> wide = forBlock(memory, to, block, selected.test(block) ? 0 : 1);
      for (KeyedCommand instruction : wide) {
        instruction.applyTo(memory, block);
      }
      byBlock.add(wide);
      codes(block)
          .forEach(
              code ->
                  ATTRIBUTES.stream()
                      .filter(setting -> !memory.get(setting, code).equals(to.get(setting, code)))
                      .map(
                          setting ->
                              TerminalCommand.giving(
                                      setting, to.get(setting, code), Extent.ONE_CODE)
                                  .orElseThrow())
                      .forEach(
                          command -> singleCodes.add(KeyedCommand.copying(command, to, code))));
    }
    return new AttributePlan(everyCode, byBlock, singleCodes);
  }

  private static List<KeyedCommand> forBlock(
      TerminalMemory from, TerminalMemory to, int block, int costOfSelecting) {
    List<KeyedCommand> best = List.of();
    long least =
        ATTRIBUTES.stream()
            .mapToLong(setting -> misses(to, block, setting, code -> from.get(setting, code)))
            .sum();
    for (boolean clear : List.of(false, true)) {
      List<KeyedCommand> wide =
          new ArrayList<>(
              clear ? List.of(KeyedCommand.of(TerminalCommand.CLEAR_BLOCK)) : List.of());
      long length = costOfSelecting + wide.size();
      for (int at = 0; at < ATTRIBUTES.size() && length < least; at++) {
        TerminalSetting setting = ATTRIBUTES.get(at);
        long left =
            misses(to, block, setting, code -> clear ? setting.factory() : from.get(setting, code));
        String usual = usual(to, block, setting);
        long leftAfterUsual = misses(to, block, setting, code -> usual) + 1;
        if (leftAfterUsual < left) {
          wide.add(wide(setting, usual, Extent.BLOCK_CODES).orElseThrow());
        }
        length += Math.min(left, leftAfterUsual);
      }
      if (length < least) {
        best = wide;
        least = length;
      }
    }
    return best;
  }

  /** The commonest value in a block, of those that a block command can give. */
  private static String usual(TerminalMemory memory, int block, TerminalSetting setting) {
    return setting == TerminalSetting.SUBSTITUTE
        ? ""
        : Collections.min(
            setting.choices(),
            Comparator.comparingLong(value -> misses(memory, block, setting, code -> value)));
  }

  private static long misses(
      TerminalMemory to, int block, TerminalSetting setting, IntFunction<String> held) {
    return codes(block).filter(code -> !to.get(setting, code).equals(held.apply(code))).count();
  }

  private static IntStream codes(int block) {
    return IntStream.range(
        block * TerminalMemory.BLOCK_SIZE, (block + 1) * TerminalMemory.BLOCK_SIZE);
  }

  /** No command, or one for each value. */
  private static List<List<KeyedCommand>> choices(TerminalSetting setting, Extent extent) {
    return Stream.concat(
            Stream.of(List.<KeyedCommand>of()),
            setting.choices().stream().map(value -> wide(setting, value, extent).stream().toList()))
        .toList();
  }

  private static Optional<KeyedCommand> wide(TerminalSetting setting, String value, Extent extent) {
    return TerminalCommand.giving(setting, value, extent)
        .map(
            command ->
                command.effect().keyed().isEmpty()
                    ? KeyedCommand.of(command)
                    : KeyedCommand.of(command, value));
  }

  private static List<KeyedCommand> joined(List<KeyedCommand> one, List<KeyedCommand> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private long length(IntPredicate selected) {
    return everyCode.size()
        + singleCodes.size()
        + IntStream.range(0, byBlock.size())
            .filter(block -> !byBlock.get(block).isEmpty())
            .mapToLong(block -> byBlock.get(block).size() + (selected.test(block) ? 0 : 1))
            .sum();
  }
}
