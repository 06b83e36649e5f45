package org.tonebench.devices.memory;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;

/** A memory's values as rows for the installation sheet, and as lines for a list of changes. */
public final class MemoryTables {
  private MemoryTables() {}

  /** A value with no quotes, or "none". */
  public static String cell(MemoryImage image, MemorySetting setting, int item) {
    return image
        .find(setting, item)
        .map(value -> SettingValues.plainText(setting, value))
        .filter(text -> !text.isEmpty())
        .orElse("none");
  }

  /** For each setting its keyword, its value and its default. */
  public static List<List<String>> rows(MemoryImage image, List<MemorySetting> settings, int item) {
    return rows(image, settings, (held, setting) -> cell(held, setting, item));
  }

  /** A row for each of some settings that the unit has once. */
  public static SheetBlock.Table settings(MemoryImage image, List<MemorySetting> settings) {
    return settings(image, settings, (held, setting) -> cell(held, setting, 0));
  }

  /** The same for a make that words some values in its own way. */
  public static SheetBlock.Table settings(
      MemoryImage image,
      List<MemorySetting> settings,
      BiFunction<MemoryImage, MemorySetting, String> cell) {
    return new SheetBlock.Table(
        List.of("Setting", "Value", "From the factory"), rows(image, settings, cell));
  }

  private static List<List<String>> rows(
      MemoryImage image,
      List<MemorySetting> settings,
      BiFunction<MemoryImage, MemorySetting, String> cell) {
    MemoryImage blank = image.blank();
    return settings.stream()
        .map(
            setting ->
                List.of(
                    setting.getKeyword(), cell.apply(image, setting), cell.apply(blank, setting)))
        .toList();
  }

  /**
   * A row for each item of an area that holds more than the defaults, and a column for each
   * setting.
   */
  public static SheetBlock.Table items(MemoryImage image, MemoryArea area) {
    List<MemorySetting> settings = area.getSettings();
    return new SheetBlock.Table(
        Stream.concat(Stream.of(area.getTitle()), settings.stream().map(MemorySetting::getLabel))
            .map(title -> title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1))
            .toList(),
        IntStream.range(0, image.count(area))
            .filter(item -> settings.stream().anyMatch(setting -> !image.isDefault(setting, item)))
            .mapToObj(
                item ->
                    Stream.concat(
                            Stream.of(Integer.toString(item)),
                            settings.stream().map(setting -> cell(image, setting, item)))
                        .toList())
            .toList());
  }

  /** A line for each of some settings that differs. A secret value is never shown. */
  public static List<String> differences(
      MemoryImage old, MemoryImage now, List<MemorySetting> settings) {
    return settings.stream()
        .filter(setting -> !old.find(setting).equals(now.find(setting)))
        .map(
            setting ->
                setting.getKeyword()
                    + ": "
                    + (setting.isSecret()
                        ? "changed"
                        : written(now, setting) + " (was " + written(old, setting) + ")"))
        .toList();
  }

  private static String written(MemoryImage image, MemorySetting setting) {
    return image.find(setting).isPresent() ? image.text(setting) : "none";
  }
}
