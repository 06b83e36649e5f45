package org.tonebench.devices.memory.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.CommandReach;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;

/**
 * The fewest commands that take every item of one area from one memory's values to another's.
 *
 * @param everyItem commands for the whole area
 * @param byParent for each item of the parent area, those that need it selected
 * @param singleItems those for one item each
 * @param complete false where some value is wanted that no command gives
 */
record ItemPlan(
    List<KeyedCommand> everyItem,
    List<List<KeyedCommand>> byParent,
    List<KeyedCommand> singleItems,
    boolean complete) {

  /** {@code selected} says which parents are selected anyway, or need not be. */
  static ItemPlan between(
      MemoryImage from, MemoryImage to, MemoryArea area, IntPredicate selected) {
    var search = new PlanSearch(to, area, selected);
    List<List<KeyedCommand>> starts =
        followedByOneOf(List.of(List.of()), search.clearing(CommandReach.ALL_ITEMS));
    for (MemorySetting setting : area.getSettings()) {
      starts =
          followedByOneOf(
              starts, List.copyOf(search.wide(setting, CommandReach.ALL_ITEMS).values()));
    }
    return starts.stream()
        .map(start -> search.startingWith(start, from))
        .min(
            Comparator.<ItemPlan, Boolean>comparing(plan -> !plan.complete)
                .thenComparingLong(plan -> plan.length(selected))
                .thenComparingLong(ItemPlan::doubts))
        .orElseThrow();
  }

  /** Each start as it is, and then with each of the commands after it. */
  private static List<List<KeyedCommand>> followedByOneOf(
      List<List<KeyedCommand>> starts, List<KeyedCommand> commands) {
    List<List<KeyedCommand>> longer = new ArrayList<>();
    for (List<KeyedCommand> start : starts) {
      longer.add(start);
      commands.forEach(
          command -> longer.add(Stream.concat(start.stream(), Stream.of(command)).toList()));
    }
    return longer;
  }

  private long length(IntPredicate selected) {
    return everyItem.size()
        + singleItems.size()
        + IntStream.range(0, byParent.size())
            .filter(parent -> !byParent.get(parent).isEmpty())
            .mapToLong(parent -> byParent.get(parent).size() + (selected.test(parent) ? 0 : 1))
            .sum();
  }

  private long doubts() {
    return Stream.concat(everyItem.stream(), byParent.stream().flatMap(List::stream))
        .filter(line -> line.command().isDoubtful())
        .count();
  }

  /** Completes a plan for the memory that is wanted. */
  private record PlanSearch(MemoryImage to, MemoryArea area, IntPredicate selected) {
    ItemPlan startingWith(List<KeyedCommand> everyItem, MemoryImage from) {
      MemoryImage memory = from.copy();
      everyItem.forEach(keyed -> keyed.applyTo(memory, 0));
      List<List<KeyedCommand>> byParent = new ArrayList<>();
      for (int parent = 0;
          area.getParent() != null && parent < to.count(area.getParent());
          parent++) {
        byParent.add(forParent(memory, parent));
        for (KeyedCommand keyed : byParent.get(parent)) {
          keyed.applyTo(memory, parent);
        }
      }
      List<KeyedCommand> singleItems = new ArrayList<>();
      boolean complete = true;
      for (int item = 0; item < to.count(area); item++) {
        for (MemorySetting setting : area.getSettings()) {
          if (!memory.find(setting, item).equals(to.find(setting, item))) {
            Optional<KeyedCommand> keyed =
                CommandPlanner.giving(to, setting, item, Set.of(CommandReach.ONE_ITEM));
            keyed.ifPresent(singleItems::add);
            keyed.ifPresent(command -> command.applyTo(memory, 0));
            complete &= keyed.isPresent();
          }
        }
      }
      return new ItemPlan(everyItem, byParent, singleItems, complete);
    }

    private List<KeyedCommand> forParent(MemoryImage from, int parent) {
      List<KeyedCommand> best = List.of();
      long least =
          area.getSettings().stream()
              .mapToLong(setting -> misses(parent, setting, item -> from.find(setting, item)))
              .sum();
      for (List<KeyedCommand> start :
          followedByOneOf(List.of(List.of()), clearing(CommandReach.SELECTED_ITEMS))) {
        MemoryImage held = start.isEmpty() ? from : from.blank();
        List<KeyedCommand> commands = new ArrayList<>(start);
        long length = (selected.test(parent) ? 0 : 1) + commands.size();
        for (int at = 0; at < area.getSettings().size() && length < least; at++) {
          MemorySetting setting = area.getSettings().get(at);
          long left = misses(parent, setting, item -> held.find(setting, item));
          Optional<KeyedCommand> helpful = Optional.empty();
          for (var option : wide(setting, CommandReach.SELECTED_ITEMS).entrySet()) {
            long leftAfter = misses(parent, setting, item -> option.getKey()) + 1;
            if (leftAfter < left) {
              left = leftAfter;
              helpful = Optional.of(option.getValue());
            }
          }
          helpful.ifPresent(commands::add);
          length += left;
        }
        if (length < least) {
          best = commands;
          least = length;
        }
      }
      return best;
    }

    private long misses(int parent, MemorySetting setting, IntFunction<Optional<Object>> held) {
      return IntStream.range(parent * area.getCount(), (parent + 1) * area.getCount())
          .filter(item -> !to.find(setting, item).equals(held.apply(item)))
          .count();
    }

    List<KeyedCommand> clearing(CommandReach reach) {
      return to.map().commands().stream()
          .filter(
              command ->
                  command.getAction() == CommandAction.CLEAR
                      && command.getArea() == area
                      && command.getReach() == reach)
          .map(command -> KeyedCommand.of(command))
          .toList();
    }

    /** The commands of this reach that change only one setting, by the value that each gives it. */
    Map<Optional<Object>, KeyedCommand> wide(MemorySetting setting, CommandReach reach) {
      Map<Optional<Object>, KeyedCommand> byValue = new LinkedHashMap<>();
      for (MemoryCommand command : to.map().commandsStoring(setting)) {
        if (command.getReach() != reach
            || command.getSets().size() + command.getStores().size() > 1) {
          continue;
        }
        if (command.getStores().isEmpty()) {
          byValue.put(
              Optional.ofNullable(command.getSets().get(0).getValue()), KeyedCommand.of(command));
        } else {
          SettingValues.all(setting)
              .forEach(value -> byValue.put(Optional.of(value), KeyedCommand.of(command, value)));
        }
      }
      return byValue;
    }
  }
}
