package org.tonebench.devices.model15.files;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.Model15;

/**
 * The file that lists what is set in the field: switch positions, select codes or prompts. A value
 * that the file does not give is as the factory leaves it.
 */
public interface SettingsStore {
  String fileName();

  /** Refuses a faulty line, naming it in {@code path}. */
  StoredSettings parse(String text, String path);

  /** Sets the DIP fields' features in a unit; refuses a value for a format that the unit lacks. */
  void applyFields(StoredSettings stored, Model15 unit);

  /** The names of the values that a whole file would give, and this one does not. */
  default List<String> missing(StoredSettings stored) {
    return List.of();
  }

  /** Whether a file of any name looks like this one. */
  boolean resembles(String text);

  String write(Model15Settings settings);

  /** The file for a unit that was set as {@code old}; empty if nothing is to be done. */
  Optional<String> writeChanges(Model15Settings old, Model15Settings now);

  /** Each thing that the installer does, and why: "flip switch 9 to B (timing NecC)". */
  List<String> actions(Model15Settings old, Model15Settings now);

  /** The formats that the file points to, for a unit with no order sheet. */
  GuessedFormats guess(StoredSettings stored, String text);

  /** Formats that are set in the field, with a clause that says why they were taken. */
  record GuessedFormats(List<SettingChoice> formats, String reason) {}
}
