package org.tonebench.ui.views.device;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.dip.DipPositions;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.widgets.TableRow;

/** One encoder's settings as the installer meets them: switches, or else lines to key. */
record ShownSettings(
    ConfiguredEncoder unit,
    Optional<DipPositions> switches,
    List<String> headings,
    List<TableRow> rows) {
  static final List<String> KEY_LINES = List.of("Key in", "Meaning");

  static ShownSettings of(ConfiguredEncoder unit) {
    Optional<DipPositions> switches = unit.configuration().switches();
    Runnable select = () -> CurrentSystem.get().select(unit.declaration());
    Optional<MemoryImage> memory = unit.configuration().memory();
    if (switches.isEmpty() && memory.isPresent() && keyLines(unit).findAny().isEmpty()) {
      return new ShownSettings(
          unit,
          switches,
          ShownReceiver.HEADINGS,
          ShownReceiver.rows(memory.get()).stream().map(row -> row.onClick(select)).toList());
    }
    return switches.isPresent()
        ? new ShownSettings(
            unit,
            switches,
            List.of("Field", "Switches", "Positions", "Setting", "Value"),
            fields(unit, switches.get()).toList())
        : new ShownSettings(
            unit, switches, KEY_LINES, keyLines(unit).map(row -> row.onClick(select)).toList());
  }

  private static Stream<TableRow> fields(ConfiguredEncoder unit, DipPositions switches) {
    return switches.bank().getFields().stream()
        .map(
            field -> {
              DipOption option = switches.optionOf(field);
              return TableRow.of(
                      field.getName(),
                      DipBanks.span(field),
                      option.getPositions(),
                      field.getLabel(),
                      option.getMeaning())
                  .onClick(() -> CurrentSystem.get().select(placeOf(unit, field)));
            });
  }

  /** A value that is derived has no place of its own, so the encoder stands in for it. */
  private static ModelPlace placeOf(ConfiguredEncoder unit, DipField field) {
    return unit.configuration().placeOf(field).orElse(ModelPlace.of(unit.declaration()));
  }

  private static Stream<TableRow> keyLines(ConfiguredEncoder unit) {
    return unit.configuration().sheet().stream()
        .flatMap(section -> only(SheetBlock.KeySequence.class, section.blocks()))
        .limit(1)
        .flatMap(keys -> keys.lines().stream())
        .map(line -> TableRow.of(line.keys(), line.meaning()));
  }

  private static <T> Stream<T> only(Class<T> kind, List<?> things) {
    return things.stream().filter(kind::isInstance).map(kind::cast);
  }
}
