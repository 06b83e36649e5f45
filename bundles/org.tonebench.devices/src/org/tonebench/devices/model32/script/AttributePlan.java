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
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.Command;
import org.tonebench.devices.model32.memory.Effect.Extent;
import org.tonebench.devices.model32.memory.Instruction;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;

/**
 * The fewest commands that take every pager code's attributes from one memory's to another's. They
 * are keyed widest first, since a wide command overwrites the narrow ones.
 *
 * @param everyCode commands for the whole terminal
 * @param byBlock for each block, those that need it selected
 * @param singleCodes those for one code each
 */
record AttributePlan(
    List<Instruction> everyCode, List<List<Instruction>> byBlock, List<Instruction> singleCodes) {
  private static final List<Setting> ATTRIBUTES = Area.CODE.settings();

  /** {@code selected} says which blocks are selected anyway, or need not be. */
  static AttributePlan between(Memory from, Memory to, IntPredicate selected) {
    List<AttributePlan> plans = new ArrayList<>();
    for (List<Instruction> clear :
        List.of(List.<Instruction>of(), List.of(Instruction.of(Command.CLEAR_CODES)))) {
      for (List<Instruction> talk : choices(Setting.TALK_CODE, Extent.ALL_CODES)) {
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
                        .filter(line -> line.command() == Command.BLOCK_TALK_CODE)
                        .count()));
  }

  private static AttributePlan startingWith(
      List<Instruction> everyCode, Memory from, Memory to, IntPredicate selected) {
    Memory memory = from.copy();
    everyCode.forEach(instruction -> instruction.applyTo(memory, 0));
    List<List<Instruction>> byBlock = new ArrayList<>();
    List<Instruction> singleCodes = new ArrayList<>();
    for (int block = 0; block < to.blocks(); block++) {
      List<Instruction> wide = forBlock(memory, to, block, selected.test(block) ? 0 : 1);
      for (Instruction instruction : wide) {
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
                              Command.giving(setting, to.get(setting, code), Extent.ONE_CODE)
                                  .orElseThrow())
                      .forEach(command -> singleCodes.add(Instruction.copying(command, to, code))));
    }
    return new AttributePlan(everyCode, byBlock, singleCodes);
  }

  private static List<Instruction> forBlock(
      Memory from, Memory to, int block, int costOfSelecting) {
    List<Instruction> best = List.of();
    long least =
        ATTRIBUTES.stream()
            .mapToLong(setting -> misses(to, block, setting, code -> from.get(setting, code)))
            .sum();
    for (boolean clear : List.of(false, true)) {
      List<Instruction> wide =
          new ArrayList<>(clear ? List.of(Instruction.of(Command.CLEAR_BLOCK)) : List.of());
      long length = costOfSelecting + wide.size();
      for (int at = 0; at < ATTRIBUTES.size() && length < least; at++) {
        Setting setting = ATTRIBUTES.get(at);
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
  private static String usual(Memory memory, int block, Setting setting) {
    return setting == Setting.SUBSTITUTE
        ? ""
        : Collections.min(
            setting.choices(),
            Comparator.comparingLong(value -> misses(memory, block, setting, code -> value)));
  }

  private static long misses(Memory to, int block, Setting setting, IntFunction<String> held) {
    return codes(block).filter(code -> !to.get(setting, code).equals(held.apply(code))).count();
  }

  private static IntStream codes(int block) {
    return IntStream.range(block * Memory.BLOCK_SIZE, (block + 1) * Memory.BLOCK_SIZE);
  }

  /** No command, or one for each value. */
  private static List<List<Instruction>> choices(Setting setting, Extent extent) {
    return Stream.concat(
            Stream.of(List.<Instruction>of()),
            setting.choices().stream().map(value -> wide(setting, value, extent).stream().toList()))
        .toList();
  }

  private static Optional<Instruction> wide(Setting setting, String value, Extent extent) {
    return Command.giving(setting, value, extent)
        .map(
            command ->
                command.effect().keyed().isEmpty()
                    ? Instruction.of(command)
                    : Instruction.of(command, value));
  }

  private static List<Instruction> joined(List<Instruction> one, List<Instruction> other) {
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
