package org.tonebench.devices.model32.memory;

import java.util.HashMap;
import java.util.Map;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;

/**
 * How one block of a hundred codes is sent.
 *
 * @param area the paging format's area of the memory
 * @param values those that are stated; the others are the factory's
 */
public record CodeFormat(MemoryArea area, Map<MemorySetting, Object> values) {
  public CodeFormat {
    values = Map.copyOf(values);
  }

  public static CodeFormat of(MemoryArea area) {
    return new CodeFormat(area, Map.of());
  }

  public Object get(MemorySetting setting) {
    Object stated = values.get(setting);
    return stated == null ? setting.getDefaultValue() : stated;
  }

  /** As the language writes it. */
  public String text(MemorySetting setting) {
    return SettingValues.text(setting, get(setting));
  }

  public int number(MemorySetting setting) {
    return (Integer) get(setting);
  }

  /** The digits of a prefix. */
  public String digits(MemorySetting setting) {
    return (String) get(setting);
  }

  public boolean isFactory(MemorySetting setting) {
    return get(setting).equals(setting.getDefaultValue());
  }

  public CodeFormat with(MemorySetting setting, Object value) {
    Map<MemorySetting, Object> changed = new HashMap<>(values);
    changed.put(setting, value);
    return new CodeFormat(area, changed);
  }
}
