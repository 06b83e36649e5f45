package org.tonebench.devices.model15.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.memory.program.ProgramSession;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.ValueType;
import org.tonebench.model.model15.Model15;

/** What a unit's switches or memory hold, and which select codes or prompts have been keyed. */
public final class StoredSettings {
  private final MemoryImage image;
  private final Set<MemoryCommand> keyed = new HashSet<>();
  private final ProgramSession session;

  StoredSettings(MemoryImage image) {
    this.image = image;
    session = new ProgramSession(image);
  }

  public StoredSettings copy() {
    var copy = new StoredSettings(image.copy());
    copy.keyed.addAll(keyed);
    return copy;
  }

  public MemoryImage image() {
    return image;
  }

  /** The commands that have stored a value since the last reset, in the order of the model. */
  List<MemoryCommand> keyed() {
    return image.map().commands().stream().filter(keyed::contains).toList();
  }

  /** Takes one key of a select code. */
  public KeyReply press(char key) {
    return noted(session.press(key));
  }

  /** Drops a select code that is partly keyed. */
  public void cancel() {
    session.cancel();
  }

  /** Takes a whole select code or prompt, with its number. */
  public KeyReply enter(MemoryCommand command, String digits) {
    return noted(session.enter(command.getCode(), digits));
  }

  /** The highest number that a select code or prompt stores. */
  public static int highest(MemoryCommand command) {
    MemorySetting setting = command.getStores().get(0);
    return Stream.concat(
            SettingValues.all(setting).stream()
                .flatMap(value -> SettingKeys.keys(setting, value).stream()),
            SettingValues.choices(setting).stream()
                .flatMap(choice -> Stream.ofNullable(choice.getKeys())))
        .mapToInt(Integer::parseInt)
        .max()
        .orElseThrow();
  }

  /** Sets the unit's features that its memory holds beside the DIP fields. */
  void writeTo(Model15 unit) {
    for (MemorySetting setting : besideDipFields(image.map())) {
      unit.eUnset(setting.getFeature());
      // The makes' default times differ, so a time that was keyed is stated even at its default.
      boolean keyedTime =
          setting.getType() == ValueType.TIME
              && image.map().commandsStoring(setting).stream().anyMatch(keyed::contains);
      if (keyedTime || !image.isDefault(setting)) {
        unit.eSet(setting.getFeature(), image.get(setting));
      }
    }
  }

  /** The settings that a make's select codes or prompts store, and no DIP field holds. */
  static List<MemorySetting> besideDipFields(MemoryMap map) {
    return map.commands().stream()
        .flatMap(command -> command.getStores().stream())
        .filter(setting -> setting.getFeature() != null && !Model15Memory.isDipField(setting))
        .toList();
  }

  private KeyReply noted(KeyReply reply) {
    if (reply instanceof KeyReply.KeyAccepted accepted) {
      MemoryCommand command = accepted.keyed().command();
      if (command.getAction() == CommandAction.RESET) {
        keyed.clear();
      } else if (!command.getStores().isEmpty()) {
        keyed.add(command);
      }
    }
    return reply;
  }
}
