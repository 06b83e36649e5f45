package org.tonebench.devices.memory.program;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.CommandReach;
import org.tonebench.model.memory.FixedValue;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemoryModel;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.ProgramStyle;

/**
 * One command as it is keyed.
 *
 * @param item the number before the code, for a command that reaches one item; else 0
 * @param values a legal value for each of {@link #operands}
 */
public record KeyedCommand(MemoryCommand command, int item, List<Object> values) {
  public static KeyedCommand of(MemoryCommand command, Object... values) {
    return new KeyedCommand(command, 0, List.of(values));
  }

  /** A command that stores what one item of a memory holds. */
  public static KeyedCommand copying(MemoryCommand command, MemoryImage from, int item) {
    return new KeyedCommand(
        command,
        command.getReach() == CommandReach.ONE_ITEM ? item : 0,
        command.getStores().stream()
            .map(setting -> from.get(setting, itemFor(setting, item)))
            .toList());
  }

  /** The settings and parameters whose values are keyed with a command, in order. */
  public static List<MemorySetting> operands(MemoryCommand command) {
    return Stream.concat(command.getStores().stream(), command.getParameters().stream()).toList();
  }

  static MemoryModel modelOf(MemoryCommand command) {
    return (MemoryModel) command.eContainer();
  }

  /** Whether it changes what the unit remembers. */
  public boolean changesMemory() {
    return command.getAction() == CommandAction.RESET
        || command.getAction() == CommandAction.CLEAR
        || !command.getSets().isEmpty()
        || !command.getStores().isEmpty();
  }

  /** The keys before the code. */
  public String subject() {
    int width = modelOf(command).getSubjectWidth();
    if (command.getReach() == CommandReach.SUBJECT_VALUE) {
      return keysOf(0);
    }
    return width == 0 ? "" : Decimals.padded(item, width);
  }

  /** The keys after the code. */
  public String parameterKeys() {
    return IntStream.range(command.getReach() == CommandReach.SUBJECT_VALUE ? 1 : 0, values.size())
        .mapToObj(this::keysOf)
        .collect(Collectors.joining());
  }

  /** The keys after the code, letter by letter where the unit answers each letter. */
  public List<String> parameterGroups() {
    String keys = parameterKeys();
    int width = values.size() == 1 ? SettingKeys.letterWidth(operands(command).get(0)) : 0;
    if (width == 0) {
      return List.of(keys);
    }
    return IntStream.iterate(0, at -> at < keys.length(), at -> at + width)
        .mapToObj(at -> keys.substring(at, Math.min(keys.length(), at + width)))
        .toList();
  }

  /** Spaced for reading: {@code 000 124 02}, {@code 08 10} or {@code dP4=1}. */
  public String text() {
    if (modelOf(command).getStyle() == ProgramStyle.PROMPTS) {
      return command.getCode() + "=" + parameterKeys().replaceFirst("^0+(?=.)", "");
    }
    return (subject() + " " + command.getCode() + " " + String.join(" ", parameterGroups()))
        .strip();
  }

  /** What it does, in words. A secret value is never shown. */
  public String meaning() {
    List<MemorySetting> operands = operands(command);
    String words =
        Objects.requireNonNullElse(command.getMeaning(), "").replace("{item}", subject());
    for (int at = 0; at < operands.size(); at++) {
      MemorySetting operand = operands.get(at);
      words =
          words.replace(
              "{" + at + "}",
              operand.isSecret() ? "(secret)" : SettingValues.text(operand, values.get(at)));
    }
    return words;
  }

  /** Stores what it states, while the item with the number {@code selected} is selected. */
  public void applyTo(MemoryImage image, int selected) {
    if (command.getAction() == CommandAction.RESET) {
      image.clear();
    } else if (changesMemory()) {
      items(image, selected).forEach(each -> store(image, each));
    }
  }

  private void store(MemoryImage image, int into) {
    if (command.getAction() == CommandAction.CLEAR) {
      command.getArea().getSettings().forEach(setting -> image.reset(setting, into));
    }
    for (FixedValue fixed : command.getSets()) {
      MemorySetting setting = fixed.getSetting();
      if (fixed.getValue() == null) {
        image.reset(setting, itemFor(setting, into));
      } else {
        image.set(setting, itemFor(setting, into), fixed.getValue());
      }
    }
    for (int at = 0; at < command.getStores().size(); at++) {
      MemorySetting setting = command.getStores().get(at);
      image.set(setting, itemFor(setting, into), values.get(at));
    }
  }

  private IntStream items(MemoryImage image, int selected) {
    return switch (command.getReach()) {
      case UNIT, SUBJECT_VALUE -> IntStream.of(0);
      case SELECTED -> IntStream.of(selected);
      case ONE_ITEM -> IntStream.of(item);
      case SELECTED_ITEMS -> {
        int size = changedArea(command).getCount();
        yield IntStream.range(selected * size, (selected + 1) * size);
      }
      case ALL_ITEMS -> IntStream.range(0, image.count(changedArea(command)));
    };
  }

  /** The area of the first setting that a command changes. */
  static MemoryArea changedArea(MemoryCommand command) {
    if (!command.getSets().isEmpty()) {
      return command.getSets().get(0).getSetting().getArea();
    }
    return command.getStores().isEmpty() ? command.getArea() : command.getStores().get(0).getArea();
  }

  /** Whether the unit has an area only once. */
  static boolean isSingle(MemoryArea area) {
    return area.getChosenBy() == null
        ? area.getCount() == 1 && area.getParent() == null
        : isSingle(MemoryImage.selectorOf(area).getArea());
  }

  /** A command for the selected item may store a setting that the unit has only once. */
  static int itemFor(MemorySetting setting, int item) {
    return isSingle(setting.getArea()) ? 0 : item;
  }

  private String keysOf(int at) {
    MemorySetting operand = operands(command).get(at);
    return SettingKeys.keys(operand, values.get(at))
        .orElseThrow(
            () -> new IllegalStateException(operand.getName() + " has a value with no keys"));
  }
}
