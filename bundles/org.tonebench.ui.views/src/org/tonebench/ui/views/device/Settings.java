package org.tonebench.ui.views.device;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.dip.Dips;
import org.tonebench.devices.sheet.Block;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Place;
import org.tonebench.signal.Refusal;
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
            fields(unit, switches.get()).toList())
        : new Settings(
            unit,
            switches,
            List.of("Key in", "Meaning"),
            keyLines(unit).map(row -> row.onClick(select)).toList());
  }

  private static Stream<Row> fields(Unit unit, Block.Switches switches) {
    return switches.bank().getFields().stream()
        .map(
            field -> {
              DipOption option = Dips.optionOf(field, switches.positions());
              return Row.of(
                      field.getName(),
                      Dips.span(field),
                      option.getPositions(),
                      field.getLabel(),
                      option.getMeaning())
                  .onClick(() -> CurrentSystem.get().select(placeOf(unit, field)));
            });
  }

  /**
   * A field is written where a flip would rewrite it; one that is derived belongs to the encoder.
   */
  private static Place placeOf(Unit unit, DipField field) {
    try {
      return only(
              Edit.Replace.class,
              unit.setup().flip(field.getSwitches().get(field.getSwitches().size() - 1)))
          .map(Edit.Replace::place)
          .findFirst()
          .orElse(Place.of(unit.encoder()));
    } catch (Refusal fixed) {
      return Place.of(unit.encoder());
    }
  }

  private static Stream<Row> keyLines(Unit unit) {
    return unit.setup().sheet().stream()
        .flatMap(section -> only(Block.KeySequence.class, section.blocks()))
        .limit(1)
        .flatMap(keys -> keys.lines().stream())
        .map(line -> Row.of(line.keys(), line.meaning()));
  }

  private static <T> Stream<T> only(Class<T> kind, List<?> things) {
    return things.stream().filter(kind::isInstance).map(kind::cast);
  }
}
