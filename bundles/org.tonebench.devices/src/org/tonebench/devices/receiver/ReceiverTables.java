package org.tonebench.devices.receiver;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryTables;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;

/**
 * A receiver's settings as cells of its sheet, in the terms of the maker's programming software.
 */
public final class ReceiverTables {
  private ReceiverTables() {}

  /** A label or an area's title, as it starts a cell. */
  public static String heading(String label) {
    return label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
  }

  public static List<String> headings(List<MemorySetting> settings) {
    return settings.stream().map(setting -> heading(setting.getLabel())).toList();
  }

  public static List<String> cells(MemoryImage image, List<MemorySetting> settings, int item) {
    return settings.stream().map(setting -> cell(image, setting, item)).toList();
  }

  /** A value with its unit. Empty text leaves a blank to fill in by hand; no value is "none". */
  public static String cell(MemoryImage image, MemorySetting setting, int item) {
    return image
        .find(setting, item)
        .flatMap(value -> ownWording(setting, value))
        .orElseGet(() -> MemoryTables.cell(image, setting, item));
  }

  /** Empty where the sheet shows the value as the language writes it. */
  private static Optional<String> ownWording(MemorySetting setting, Object value) {
    String unit = setting.getUnit();
    if (value instanceof String text) {
      return Optional.of(text);
    }
    if (value instanceof Duration time && "ms".equals(unit)) {
      return Optional.of(Durations.millisText(time));
    }
    if (value instanceof Number number && unit != null) {
      return Optional.of(Decimals.text(number.doubleValue(), 0, 2) + " " + unit);
    }
    return SettingValues.choiceOf(setting, value).map(SettingChoice::getLabel);
  }
}
