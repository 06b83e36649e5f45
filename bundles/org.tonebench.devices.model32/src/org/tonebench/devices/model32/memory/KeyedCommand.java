package org.tonebench.devices.model32.memory;

import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.model32.memory.CommandEffect.Extent;

/**
 * One command as it is keyed.
 *
 * @param subject the first three keys
 * @param parameter one legal value for each of the command's fields
 */
public record KeyedCommand(String subject, TerminalCommand command, List<String> parameter) {
  static final String NO_SUBJECT = "000";

  public static KeyedCommand of(TerminalCommand command, String... parameter) {
    return new KeyedCommand(NO_SUBJECT, command, List.of(parameter));
  }

  /** A command that takes its values from a memory's block or pager code with this number. */
  public static KeyedCommand copying(TerminalCommand command, TerminalMemory from, int number) {
    List<String> values =
        command.effect().keyed().stream()
            .map(setting -> from.get(setting, setting.area() == TerminalArea.SYSTEM ? 0 : number))
            .toList();
    return switch (command.effect().extent()) {
      case SECRET -> new KeyedCommand(values.get(0), command, List.of());
      case ONE_CODE -> new KeyedCommand(Decimals.padded(number, 3), command, values);
      default -> new KeyedCommand(NO_SUBJECT, command, values);
    };
  }

  /** The keys, spaced for reading: {@code 000 124 02}. */
  public String text() {
    String keys = String.join("", parameter);
    return (subject
            + " "
            + command.number()
            + " "
            + (command == TerminalCommand.STATION_ID ? keys.replaceAll("..", "$0 ") : keys))
        .strip();
  }

  /** What it does, in words; never an access or security code. */
  public String meaning() {
    List<KeyedField> fields = command.effect().parameter();
    String words =
        command
            .meaning()
            .formatted(
                IntStream.range(0, fields.size())
                    .mapToObj(at -> fields.get(at).text(parameter.get(at)))
                    .toArray());
    return command.effect().extent() == Extent.ONE_CODE ? "code " + subject + " " + words : words;
  }

  /** Stores what it states, with this block selected. */
  public void applyTo(TerminalMemory memory, int block) {
    if (command == TerminalCommand.RESET) {
      memory.clear();
    }
    CommandEffect effect = command.effect();
    List<String> values = effect.extent() == Extent.SECRET ? List.of(subject) : parameter;
    numbers(memory, block)
        .forEach(
            number -> {
              effect.fixed().forEach(value -> memory.set(value.setting(), number, value.keys()));
              for (int at = 0; at < effect.keyed().size(); at++) {
                TerminalSetting setting = effect.keyed().get(at);
                memory.set(
                    setting, setting.area() == TerminalArea.SYSTEM ? 0 : number, values.get(at));
              }
            });
  }

  private IntStream numbers(TerminalMemory memory, int block) {
    return switch (command.effect().extent()) {
      case SYSTEM, SECRET -> IntStream.of(0);
      case FORMAT -> IntStream.of(block);
      case ONE_CODE -> IntStream.of(Integer.parseInt(subject));
      case BLOCK_CODES ->
          IntStream.range(
              block * TerminalMemory.BLOCK_SIZE, (block + 1) * TerminalMemory.BLOCK_SIZE);
      case ALL_CODES -> IntStream.range(0, memory.capacity());
    };
  }
}
