package org.tonebench.devices.model32.memory;

import java.util.HashMap;
import java.util.Map;

/**
 * How one block of a hundred codes is sent.
 *
 * @param values those that are stated; the others are the factory's
 */
public record CodeFormat(Area area, Map<Setting, String> values) {
  public CodeFormat {
    values = Map.copyOf(values);
  }

  public static CodeFormat of(Area area) {
    return new CodeFormat(area, Map.of());
  }

  public String get(Setting setting) {
    return values.getOrDefault(setting, setting.factory());
  }

  public String text(Setting setting) {
    return setting.field().text(get(setting));
  }

  public int number(Setting setting) {
    return Integer.parseInt(get(setting));
  }

  public boolean isFactory(Setting setting) {
    return get(setting).equals(setting.factory());
  }

  public CodeFormat with(Setting setting, String keys) {
    Map<Setting, String> changed = new HashMap<>(values);
    changed.put(setting, keys);
    return new CodeFormat(area, changed);
  }
}
