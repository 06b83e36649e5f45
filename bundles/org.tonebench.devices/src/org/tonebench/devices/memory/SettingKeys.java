package org.tonebench.devices.memory;

import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.base.Decimals;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;

/** How a setting's values are keyed. */
public final class SettingKeys {
  private SettingKeys() {}

  /** The keys that state a value; empty where it is not legal, or has no keys. */
  public static Optional<String> keys(MemorySetting setting, Object value) {
    Optional<SettingChoice> choice = SettingValues.choiceOf(setting, value);
    if (choice.isPresent()) {
      return Optional.ofNullable(choice.get().getKeys());
    }
    return SettingValues.legal(setting, value).flatMap(legal -> keysOfLegal(setting, legal));
  }

  private static Optional<String> keysOfLegal(MemorySetting setting, Object value) {
    if (value instanceof Boolean on) {
      return Optional.of(on ? "1" : "0");
    }
    if (value instanceof String text) {
      String alphabet = setting.getAlphabet();
      String keys =
          alphabet == null
              ? text
              : text.chars()
                  .mapToObj(letter -> setting.getAlphabetKeys().get(alphabet.indexOf(letter)))
                  .collect(Collectors.joining());
      boolean early = keys.length() < setting.getWidth() && setting.getTerminator() != null;
      return Optional.of(early ? keys + setting.getTerminator() : keys);
    }
    double steps = SettingValues.magnitude(value) / SettingValues.step(setting);
    return Double.isNaN(steps)
        ? Optional.empty()
        : Optional.of(Decimals.padded(Math.round(steps), setting.getWidth()));
  }

  /** The value that some keys state; empty where the unit would reject them. */
  public static Optional<Object> value(MemorySetting setting, String keys) {
    for (SettingChoice choice : SettingValues.choices(setting)) {
      if (keys.equals(choice.getKeys())) {
        return Optional.of(choice.getValue());
      }
    }
    Optional<Object> value =
        switch (setting.getType()) {
          case FLAG -> Optional.of(keys.equals("1"));
          case KEYS, TEXT -> Optional.of(textOf(setting, keys));
          case CHOICE, OTHER -> Optional.empty();
          default ->
              keys.matches("\\d{1,12}")
                  ? Optional.of(
                      SettingValues.ofMagnitude(
                          setting, Long.parseLong(keys) * SettingValues.step(setting)))
                  : Optional.empty();
        };
    return value.filter(found -> keys(setting, found).equals(Optional.of(keys)));
  }

  /** Whether a value that starts with these keys has ended. */
  public static boolean isComplete(MemorySetting setting, String keys) {
    return keys.length() >= setting.getWidth()
        || setting.getTerminator() != null && keys.endsWith(setting.getTerminator());
  }

  /** How many keys a letter takes; 0 for a setting that is not keyed letter by letter. */
  public static int letterWidth(MemorySetting setting) {
    return setting.getAlphabet() == null ? 0 : setting.getAlphabetKeys().get(0).length();
  }

  private static String textOf(MemorySetting setting, String keys) {
    String terminator = setting.getTerminator();
    String body =
        terminator != null && keys.endsWith(terminator)
            ? keys.substring(0, keys.length() - 1)
            : keys;
    int width = letterWidth(setting);
    if (width == 0) {
      return body;
    }
    var text = new StringBuilder();
    for (int at = 0; at + width <= body.length(); at += width) {
      int letter = setting.getAlphabetKeys().indexOf(body.substring(at, at + width));
      if (letter >= 0) {
        text.append(setting.getAlphabet().charAt(letter));
      }
    }
    return text.toString();
  }

  static int impliedWidth(MemorySetting setting) {
    int width =
        SettingValues.hasRange(setting)
            ? Long.toString(Math.round(setting.getMost() / SettingValues.step(setting))).length()
            : 1;
    for (SettingChoice choice : SettingValues.choices(setting)) {
      width = Math.max(width, choice.getKeys() == null ? 0 : choice.getKeys().length());
    }
    return width;
  }
}
