package org.tonebench.ui.views.device;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.dip.Dips;
import org.tonebench.devices.sheet.Block;
import org.tonebench.model.dip.DipOption;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Row;

/** One encoder's settings as the installer meets them: switches, or else lines to key. */
record Settings(
    Unit unit, Optional<Block.Switches> switches, List<String> headings, List<Row> rows) {
  static Settings of(Unit unit) {
    List<Block> blocks =
        unit.setup().sheet().stream().flatMap(section -> section.blocks().stream()).toList();
    Optional<Block.Switches> switches = only(Block.Switches.class, blocks).findFirst();
    Runnable select = () -> CurrentSystem.get().select(unit.encoder());
    return switches.isPresent()
        ? new Settings(
            unit,
            switches,
            List.of("Field", "Switches", "Positions", "Setting", "Value"),
            fields(switches.get()).map(row -> row.onClick(select)).toList())
        : new Settings(
            unit,
            switches,
            List.of("Key in", "Meaning"),
            keyLines(unit).map(row -> row.onClick(select)).toList());
  }

  private static Stream<Row> fields(Block.Switches switches) {
    return switches.bank().getFields().stream()
        .map(
            field -> {
              DipOption option = Dips.optionOf(field, switches.positions());
              return Row.of(
                  field.getName(),
                  Dips.span(field),
                  option.getPositions(),
                  field.getLabel(),
                  option.getMeaning());
            });
  }

  private static Stream<Row> keyLines(Unit unit) {
    return unit.setup().sheet().stream()
        .flatMap(section -> only(Block.KeySequence.class, section.blocks()))
        .limit(1)
        .flatMap(keys -> keys.lines().stream())
        .map(line -> Row.of(line.keys(), line.meaning()));
  }

  private static <T> Stream<T> only(Class<T> kind, List<Block> blocks) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast);
  }
}
