package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.dip.Dips;
import org.tonebench.devices.sheet.Block;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.sheet.layout.Cell;
import org.tonebench.generator.sheet.layout.Grid;
import org.tonebench.generator.sheet.layout.Piece;
import org.tonebench.generator.sheet.layout.SwitchBanks;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;

/** Turns what a device has to say into pieces of a page. */
final class DeviceBlocks implements Block.Drawer<List<Piece>> {
  private DeviceBlocks() {}

  static List<Piece> of(Section section) {
    var drawer = new DeviceBlocks();
    return section.blocks().stream().flatMap(block -> block.drawnBy(drawer).stream()).toList();
  }

  @Override
  public List<Piece> draw(Block.Paragraph block) {
    return List.of(new Piece.Paragraph(block.text()));
  }

  @Override
  public List<Piece> draw(Block.Caution block) {
    return List.of(new Piece.Caution(block.text()));
  }

  @Override
  public List<Piece> draw(Block.Steps block) {
    return List.of(new Piece.Steps(block.steps()));
  }

  @Override
  public List<Piece> draw(Block.Checklist block) {
    return List.of(
        Grid.toTick(
            List.of(), block.items().stream().map(item -> List.of(Cell.of(item))).toList()));
  }

  @Override
  public List<Piece> draw(Block.Table block) {
    return List.of(
        Grid.of(
            block.headings(),
            block.rows().stream().map(row -> row.stream().map(Cell::of).toList()).toList()));
  }

  @Override
  public List<Piece> draw(Block.KeySequence block) {
    return List.of(
        Grid.toTick(
            List.of("Key in", "What it does"),
            block.lines().stream()
                .map(
                    line -> List.of(Cell.of(Cell.Style.KEYS, line.keys()), Cell.of(line.meaning())))
                .toList()));
  }

  @Override
  public List<Piece> draw(Block.Switches block) {
    List<List<Cell>> rows = new ArrayList<>();
    for (DipField field : block.bank().getFields()) {
      DipOption option = Dips.optionOf(field, block.positions());
      rows.add(
          List.of(
              Cell.of(Dips.span(field)),
              Cell.of(Cell.Style.KEYS, option.getPositions()),
              Cell.of(field.getLabel()),
              Cell.of(option.getMeaning())));
    }
    return List.of(
        SwitchBanks.of(block.positions(), block.bank().getPackageSize()),
        Grid.toTick(List.of("Switches", "Set to", "Setting", "Meaning"), rows));
  }
}
