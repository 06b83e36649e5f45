package org.tonebench.devices.memory.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.CommandReach;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;

/**
 * Finds the commands from one memory to another of the same size. Each is tried on a working copy,
 * so what one command resets is seen to differ, and is keyed after it.
 */
public final class CommandPlanner {
  private static final Set<CommandReach> NARROW =
      Set.of(CommandReach.UNIT, CommandReach.SUBJECT_VALUE, CommandReach.SELECTED);

  private final MemoryImage old;
  private final MemoryImage wanted;
  private final MemoryMap map;
  private final Optional<MemoryCommand> select;

  /** Set when some value is wanted that no command but a reset gives. */
  private boolean needsReset;

  private CommandPlanner(MemoryImage old, MemoryImage wanted) {
    this.old = old;
    this.wanted = wanted;
    map = wanted.map();
    select = map.commandThat(CommandAction.SELECT);
  }

  /**
   * Commands that leave any unit holding {@code wanted}: a reset and what differs from the
   * defaults, or every setting where the make has no reset.
   */
  public static List<KeyedCommand> fromAny(MemoryImage wanted) {
    Optional<MemoryCommand> reset = wanted.map().commandThat(CommandAction.RESET);
    if (reset.isEmpty()) {
      return everySetting(wanted, setting -> true);
    }
    List<KeyedCommand> commands = new ArrayList<>(List.of(KeyedCommand.of(reset.get())));
    commands.addAll(new CommandPlanner(wanted.blank(), wanted).steps());
    return commands;
  }

  /** The fewest commands for a unit that holds {@code old}. */
  public static List<KeyedCommand> between(MemoryImage old, MemoryImage wanted) {
    return between(old, wanted, fromAny(wanted));
  }

  /**
   * The same for a make with its own way to program a unit afresh, which is used where it is
   * shorter.
   */
  public static List<KeyedCommand> between(
      MemoryImage old, MemoryImage wanted, List<KeyedCommand> afresh) {
    var planner = new CommandPlanner(old, wanted);
    List<KeyedCommand> steps = planner.steps();
    return planner.needsReset || steps.size() > afresh.size() ? afresh : steps;
  }

  /** A command for each value of some settings, defaults included, in the order of the commands. */
  public static List<KeyedCommand> everySetting(
      MemoryImage wanted, Predicate<MemorySetting> which) {
    return inCommandOrder(wanted, (setting, item) -> which.test(setting));
  }

  /** The same for only the values that differ. */
  public static List<KeyedCommand> changed(
      MemoryImage old, MemoryImage wanted, Predicate<MemorySetting> which) {
    return inCommandOrder(
        wanted,
        (setting, item) ->
            which.test(setting) && !old.find(setting, item).equals(wanted.find(setting, item)));
  }

  private static List<KeyedCommand> inCommandOrder(
      MemoryImage wanted, BiPredicate<MemorySetting, Integer> which) {
    Set<CommandReach> unselected =
        Set.of(CommandReach.UNIT, CommandReach.SUBJECT_VALUE, CommandReach.ONE_ITEM);
    Set<KeyedCommand> commands = new LinkedHashSet<>();
    for (MemorySetting setting : wanted.map().settings()) {
      IntStream.range(0, wanted.count(setting.getArea()))
          .filter(item -> which.test(setting, item))
          .forEach(item -> giving(wanted, setting, item, unselected).ifPresent(commands::add));
    }
    List<MemoryCommand> order = wanted.map().commands();
    return commands.stream()
        .sorted(Comparator.comparingInt(keyed -> order.indexOf(keyed.command())))
        .toList();
  }

  /**
   * The command with one of these reaches that gives a setting the value that it has in a memory.
   * One that disturbs no other setting is preferred.
   */
  public static Optional<KeyedCommand> giving(
      MemoryImage wanted, MemorySetting setting, int item, Set<CommandReach> reaches) {
    return wanted.map().commandsStoring(setting).stream()
        .filter(
            command ->
                reaches.contains(command.getReach())
                    && gives(command, setting, wanted.find(setting, item)))
        .min(Comparator.comparing(command -> !agrees(command, wanted, item)))
        .map(command -> KeyedCommand.copying(command, wanted, item));
  }

  /** Whether a command can give a setting this value, or leave it with none. */
  static boolean gives(MemoryCommand command, MemorySetting setting, Optional<Object> value) {
    return command.getStores().contains(setting)
            && value.flatMap(each -> SettingKeys.keys(setting, each)).isPresent()
        || command.getSets().stream()
            .anyMatch(
                fixed ->
                    fixed.getSetting() == setting
                        && value.equals(Optional.ofNullable(fixed.getValue())));
  }

  private static boolean agrees(MemoryCommand command, MemoryImage wanted, int item) {
    return command.getSets().stream()
        .allMatch(
            fixed ->
                wanted
                    .find(fixed.getSetting(), KeyedCommand.itemFor(fixed.getSetting(), item))
                    .equals(Optional.ofNullable(fixed.getValue())));
  }

  /** The widest commands come first, since they overwrite the narrow ones. */
  private List<KeyedCommand> steps() {
    int selectable = select.map(command -> wanted.count(command.getArea())).orElse(0);
    List<List<KeyedCommand>> bySelection =
        IntStream.range(0, selectable).mapToObj(this::forSelected).toList();
    List<MemorySetting> single = new ArrayList<>();
    List<ItemPlan> plans = new ArrayList<>();
    for (MemoryArea area : map.areas()) {
      if (KeyedCommand.isSingle(area)) {
        area.getSettings().stream()
            .filter(setting -> !addUnderSelection(setting, bySelection))
            .forEach(single::add);
      }
    }
    for (MemoryArea area : map.areas()) {
      if (!KeyedCommand.isSingle(area) && !isSelectable(area) && !area.isHardware()) {
        plans.add(
            ItemPlan.between(
                old, wanted, area, item -> selectable <= 1 || !bySelection.get(item).isEmpty()));
      }
    }
    List<KeyedCommand> commands = new ArrayList<>();
    plans.forEach(plan -> commands.addAll(plan.everyItem()));
    for (int item = 0; item < selectable; item++) {
      List<KeyedCommand> own = bySelection.get(item);
      for (ItemPlan plan : plans) {
        own.addAll(item < plan.byParent().size() ? plan.byParent().get(item) : List.of());
      }
      if (selectable > 1 && !own.isEmpty()) {
        commands.add(KeyedCommand.of(select.orElseThrow(), item));
      }
      commands.addAll(own);
    }
    plans.forEach(plan -> commands.addAll(plan.singleItems()));
    needsReset |= plans.stream().anyMatch(plan -> !plan.complete());
    for (boolean last : List.of(false, true)) {
      commands.addAll(
          untilEqual(
              old.copy(),
              single.stream().filter(setting -> setting.isKeyedLast() == last).toList(),
              0));
    }
    return commands;
  }

  private boolean isSelectable(MemoryArea area) {
    MemoryArea own = area.getChosenBy() == null ? area : MemoryImage.selectorOf(area).getArea();
    return select.isPresent() && select.get().getArea() == own;
  }

  /** Changes an item's settings one by one, or chooses its area anew where that is shorter. */
  private List<KeyedCommand> forSelected(int item) {
    List<MemorySetting> settings =
        map.areas().stream()
            .filter(area -> isSelectable(area) && wanted.has(area, item))
            .flatMap(area -> area.getSettings().stream())
            .toList();
    List<KeyedCommand> changed = untilEqual(old.copy(), settings, item);
    MemoryImage unchosen = old.copy();
    settings.stream()
        .filter(
            setting ->
                isSelector(setting)
                    && !wanted.isDefault(setting, item)
                    && setting.getDefaultValue() == null)
        .forEach(setting -> unchosen.reset(setting, item));
    List<KeyedCommand> anew = untilEqual(unchosen, settings, item);
    return changed.size() <= anew.size() ? changed : anew;
  }

  /**
   * A setting that the unit has once may be stored by a command of some area. That command follows
   * the last item that has the area, and is keyed again whenever an item is given the area.
   *
   * @return whether the setting is one of those
   */
  private boolean addUnderSelection(MemorySetting setting, List<List<KeyedCommand>> bySelection) {
    Optional<KeyedCommand> keyed = giving(wanted, setting, 0, Set.of(CommandReach.SELECTED));
    if (keyed.isEmpty()) {
      return false;
    }
    MemoryArea area = keyed.get().command().getArea();
    boolean mayBeReset =
        area != null
            && !wanted.isDefault(setting)
            && bySelection.stream()
                .flatMap(List::stream)
                .flatMap(line -> line.command().getSets().stream())
                .anyMatch(fixed -> fixed.getValue() == area.getChosenBy());
    if (mayBeReset || !old.find(setting).equals(wanted.find(setting))) {
      int last =
          IntStream.range(0, bySelection.size())
              .filter(item -> area != null && wanted.has(area, item))
              .max()
              .orElse(0);
      bySelection.get(last).add(keyed.get());
    }
    return true;
  }

  /** Keys commands into {@code memory} until these settings agree, those that change most first. */
  private List<KeyedCommand> untilEqual(
      MemoryImage memory, List<MemorySetting> settings, int item) {
    List<KeyedCommand> commands = new ArrayList<>();
    while (true) {
      List<MemorySetting> differing =
          settings.stream()
              .filter(setting -> !map.commandsStoring(setting).isEmpty())
              .filter(setting -> !memory.find(setting, item).equals(wanted.find(setting, item)))
              .toList();
      Optional<KeyedCommand> next =
          differing.stream()
              .flatMap(setting -> giving(wanted, setting, item, NARROW).stream())
              .filter(keyed -> !commands.contains(keyed))
              .min(Comparator.comparing(keyed -> !changesOthers(keyed.command())));
      if (next.isEmpty()) {
        needsReset |= !differing.isEmpty();
        return commands;
      }
      next.get().applyTo(memory, item);
      commands.add(next.get());
    }
  }

  private boolean changesOthers(MemoryCommand command) {
    return command.getSets().size() > 1
        || command.getSets().stream().anyMatch(fixed -> isSelector(fixed.getSetting()))
        || command.getStores().stream().anyMatch(this::isSelector);
  }

  private boolean isSelector(MemorySetting setting) {
    return map.areas().stream()
        .anyMatch(area -> area.getChosenBy() != null && MemoryImage.selectorOf(area) == setting);
  }
}
