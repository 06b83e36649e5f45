package org.tonebench.ui.views.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.widgets.TableRow;

/** A pager or radio of a named make, as the values that its programmer enters. */
final class ShownReceiver {
  static final List<String> HEADINGS = List.of("Part", "Setting", "Value", "Comes from");

  private ShownReceiver() {}

  /** The addresses that it listens for, then each setting of the unit, then each item in use. */
  static List<TableRow> rows(Pager pager, ProgrammedReceiver receiver) {
    List<TableRow> rows = new ArrayList<>();
    receiver
        .monitoredAddresses()
        .forEach(
            address ->
                rows.add(
                    TableRow.of(
                        "Listens for",
                        address.channel().map(Channel::getName).orElse(""),
                        address.text(),
                        "")));
    receiver.memory().map(ShownReceiver::rows).ifPresent(rows::addAll);
    return rows.stream().map(row -> row.onClick(() -> CurrentSystem.get().select(pager))).toList();
  }

  /** The settings of any memory. A console, into which nothing is keyed, is shown like this too. */
  static List<TableRow> rows(MemoryImage image) {
    List<TableRow> rows = new ArrayList<>();
    image.map().areas().forEach(area -> addArea(rows, image, area));
    return rows;
  }

  private static void addArea(List<TableRow> rows, MemoryImage image, MemoryArea area) {
    int count = image.count(area);
    for (int item = 0; item < count; item++) {
      String part =
          Objects.requireNonNullElse(area.getTitle(), area.getName())
              + (count > 1 ? " " + (item + 1) : "");
      for (MemorySetting setting : area.getSettings()) {
        ValueOrigin origin = image.origin(setting, item);
        Optional<Object> value = image.find(setting, item);
        if (value.isPresent()
            && image.has(area, item)
            && (count == 1 || origin != ValueOrigin.DEFAULT)) {
          rows.add(
              TableRow.of(
                  part,
                  setting.getLabel(),
                  SettingValues.plainText(setting, value.get()),
                  origin.name().toLowerCase(Locale.ROOT)));
        }
      }
    }
  }
}
