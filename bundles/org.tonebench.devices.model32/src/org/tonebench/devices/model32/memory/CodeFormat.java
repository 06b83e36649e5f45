package org.tonebench.devices.model32.memory;

import java.util.HashMap;
import java.util.Map;

/**
 * How one block of a hundred codes is sent.
 *
 * @param values those that are stated; the others are the factory's
 */
public record CodeFormat(TerminalArea area, Map<TerminalSetting, String> values) {
  public CodeFormat {
    values = Map.copyOf(values);
  }

  public static CodeFormat of(TerminalArea area) {
    return new CodeFormat(area, Map.of());
  }

  public String get(TerminalSetting setting) {
    return values.getOrDefault(setting, setting.factory());
  }

  public String text(TerminalSetting setting) {
    return setting.field().text(get(setting));
  }

  public int number(TerminalSetting setting) {
    return Integer.parseInt(get(setting));
  }

  public boolean isFactory(TerminalSetting setting) {
    return get(setting).equals(setting.factory());
  }

  public CodeFormat with(TerminalSetting setting, String keys) {
    Map<TerminalSetting, String> changed = new HashMap<>(values);
    changed.put(setting, keys);
    return new CodeFormat(area, changed);
  }
}
