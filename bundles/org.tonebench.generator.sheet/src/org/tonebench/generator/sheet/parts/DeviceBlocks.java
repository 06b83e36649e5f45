package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.SwitchDrawing;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;

/** Turns the blocks of content that a device supplies into page elements. */
final class DeviceBlocks implements SheetBlock.BlockRenderer<List<PageElement>> {
  private DeviceBlocks() {}

  static List<PageElement> of(SheetSection section) {
    var drawer = new DeviceBlocks();
    return section.blocks().stream().flatMap(block -> block.drawnBy(drawer).stream()).toList();
  }

  @Override
  public List<PageElement> draw(SheetBlock.Paragraph block) {
    return List.of(new PageElement.ParagraphElement(block.text()));
  }

  @Override
  public List<PageElement> draw(SheetBlock.Caution block) {
    return List.of(new PageElement.CautionElement(block.text()));
  }

  @Override
  public List<PageElement> draw(SheetBlock.TypedText block) {
    return List.of(new PageElement.TypedElement(block.lines()));
  }

  @Override
  public List<PageElement> draw(SheetBlock.Steps block) {
    return List.of(new PageElement.StepsElement(block.steps()));
  }

  @Override
  public List<PageElement> draw(SheetBlock.Checklist block) {
    return List.of(
        PagedTable.toTick(
            List.of(), block.items().stream().map(item -> List.of(TableCell.of(item))).toList()));
  }

  @Override
  public List<PageElement> draw(SheetBlock.Table block) {
    return List.of(
        PagedTable.of(
            block.headings(),
            block.rows().stream().map(row -> row.stream().map(TableCell::of).toList()).toList()));
  }

  @Override
  public List<PageElement> draw(SheetBlock.KeySequence block) {
    return List.of(
        PagedTable.toTick(
            List.of("Key in", "What it does"),
            block.lines().stream()
                .map(
                    line ->
                        List.of(
                            TableCell.of(TableCell.CellStyle.KEYS, line.keys()),
                            TableCell.of(line.meaning())))
                .toList()));
  }

  @Override
  public List<PageElement> draw(SheetBlock.Switches block) {
    List<List<TableCell>> rows = new ArrayList<>();
    for (DipField field : block.bank().getFields()) {
      DipOption option = DipBanks.optionOf(field, block.positions());
      rows.add(
          List.of(
              TableCell.of(DipBanks.span(field)),
              TableCell.of(TableCell.CellStyle.KEYS, option.getPositions()),
              TableCell.of(field.getLabel()),
              TableCell.of(option.getMeaning())));
    }
    return List.of(
        SwitchDrawing.of(block.positions(), block.bank().getPackageSize()),
        PagedTable.toTick(List.of("Switches", "Set to", "Setting", "Meaning"), rows));
  }
}
