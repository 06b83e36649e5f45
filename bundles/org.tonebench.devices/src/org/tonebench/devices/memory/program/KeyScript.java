package org.tonebench.devices.memory.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.MemoryModel;
import org.tonebench.model.memory.MemorySetting;

/**
 * One programming call.
 *
 * @param heading sentences for whoever keys it
 * @param opening what puts the unit into program mode
 * @param commands all but the one that leaves it
 */
public record KeyScript(
    MemoryMap map, List<String> heading, List<OpeningLine> opening, List<KeyedCommand> commands) {
  public static final String TEXT_FILE = "program.dtmf";
  public static final String AUDIO_FILE = "program.wav";

  /**
   * A code that opens program mode.
   *
   * @param runs its keys, split wherever the unit answers and cannot listen
   */
  public record OpeningLine(List<String> runs, String meaning) {
    public String keys() {
      return String.join("", runs);
    }
  }

  /** Gives this memory, whatever the unit held. It opens with the factory's access code. */
  public static KeyScript of(MemoryImage wanted) {
    return new KeyScript(
        wanted.map(),
        List.of(title(wanted)),
        opening(wanted.blank()),
        CommandPlanner.fromAny(wanted));
  }

  /** Only what must change on a unit that holds {@code old}. */
  public static KeyScript between(MemoryImage old, MemoryImage wanted) {
    return new KeyScript(
        wanted.map(),
        List.of(title(wanted), "These are changes to the program that it has now."),
        opening(old),
        CommandPlanner.between(old, wanted));
  }

  private static String title(MemoryImage image) {
    MemoryModel model = image.map().model();
    return model.getTitle()
        + "."
        + (model.getInstructions() == null ? "" : " " + model.getInstructions());
  }

  private static List<OpeningLine> opening(MemoryImage held) {
    return accessKeys(held)
        .map(keys -> new OpeningLine(List.of(keys), "program access code"))
        .stream()
        .toList();
  }

  /** The keys that open program mode on a unit that holds this memory, if it needs any. */
  public static Optional<String> accessKeys(MemoryImage held) {
    MemorySetting access = held.map().model().getAccessCode();
    return access == null ? Optional.empty() : SettingKeys.keys(access, held.get(access));
  }

  /** The commands, and then the one that leaves program mode. */
  public List<KeyedCommand> commandsWithExit() {
    return Stream.concat(
            commands.stream(),
            map.commandThat(CommandAction.EXIT).map(exit -> KeyedCommand.of(exit)).stream())
        .toList();
  }

  public List<SheetBlock.KeyLine> lines() {
    return Stream.concat(
            opening.stream().map(line -> new SheetBlock.KeyLine(line.keys(), line.meaning())),
            commandsWithExit().stream()
                .map(keyed -> new SheetBlock.KeyLine(keyed.text(), keyed.meaning())))
        .toList();
  }

  /**
   * The keys alone, a command to a line: all that an emulator needs. The DTMF generator lays out
   * the installer's file.
   */
  public String text() {
    return lines().stream().map(line -> line.keys() + "\n").collect(Collectors.joining());
  }
}
