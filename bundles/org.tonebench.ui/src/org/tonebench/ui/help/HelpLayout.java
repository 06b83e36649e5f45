package org.tonebench.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.tonebench.ui.WrappedText;

/** A page laid out at one width. Text and table cells wrap, so nothing is cut off. */
final class HelpLayout {
  private static final int MARGIN = 20;
  private static final int GAP = 10;
  private static final int PAD = 6;
  private static final int INDENT = 26;

  /** A paragraph or a cell, at its top left corner. */
  record PlacedText(TextLayout layout, int x, int y) {
    Rectangle bounds() {
      return new Rectangle(x, y, layout.getWidth(), layout.getBounds().height);
    }
  }

  private record PlacedBlock(Rectangle area, HelpBlock block, Optional<Image> picture) {}

  private final HelpTypesetter type;
  private final int width;
  private final List<PlacedText> texts = new ArrayList<>();
  private final List<PlacedBlock> placed = new ArrayList<>();
  private int bottom = GAP;

  HelpLayout(HelpPage page, HelpTypesetter type, int pageWidth) {
    this.type = type;
    width = Math.max(200, pageWidth - 2 * MARGIN);
    List<HelpBlock> blocks = page.blocks();
    while (placed.size() < blocks.size()) {
      HelpBlock block = blocks.get(placed.size());
      if (block instanceof HelpBlock.RowBlock) {
        Stream<HelpBlock> body =
            blocks.stream()
                .skip(placed.size() + 1L)
                .takeWhile(next -> next instanceof HelpBlock.RowBlock row && !row.header());
        table(Stream.concat(Stream.of(block), body).toList());
      } else {
        single(block);
      }
      bottom += GAP;
    }
  }

  int height() {
    return bottom + MARGIN;
  }

  int topOf(int block) {
    return block < placed.size() ? placed.get(block).area().y : 0;
  }

  /** The first block that reaches below a height. */
  int blockAt(int y) {
    return (int)
        placed.stream().takeWhile(block -> block.area().y + block.area().height <= y).count();
  }

  List<PlacedText> texts() {
    return texts;
  }

  /** Draws what lies behind the text, with the page moved up by {@code top}. */
  void paintBlocks(GC gc, int top, int height, int chosen) {
    for (int i = blockAt(top); i < placed.size() && topOf(i) < top + height; i++) {
      PlacedBlock one = placed.get(i);
      var area =
          new Rectangle(one.area().x, one.area().y - top, one.area().width, one.area().height);
      boolean row = one.block() instanceof HelpBlock.RowBlock;
      if (i == chosen) {
        gc.setBackground(HelpColour.PLACE.get());
        gc.fillRectangle(
            area.x - PAD,
            area.y - (row ? 0 : 3),
            area.width + 2 * PAD,
            area.height + (row ? 0 : 6));
      } else if (one.block() instanceof HelpBlock.ListingBlock
          || one.block() instanceof HelpBlock.RowBlock head && head.header()) {
        gc.setBackground(HelpColour.SHADE.get());
        gc.fillRectangle(area);
      }
      if (row) {
        gc.setForeground(HelpColour.RULE.get());
        gc.drawLine(
            area.x, area.y + area.height - 1, area.x + area.width, area.y + area.height - 1);
      }
      one.picture().ifPresent(picture -> paintPicture(gc, picture, area));
    }
  }

  void dispose() {
    texts.forEach(text -> text.layout().dispose());
  }

  private static void paintPicture(GC gc, Image picture, Rectangle area) {
    gc.setBackground(HelpColour.PICTURE.get());
    gc.fillRectangle(area);
    gc.setInterpolation(SWT.HIGH);
    Rectangle size = picture.getBounds();
    gc.drawImage(picture, 0, 0, size.width, size.height, area.x, area.y, area.width, area.height);
  }

  private void single(HelpBlock block) {
    List<HelpSpan> spans = block.cells().get(0);
    int height;
    if (block instanceof HelpBlock.HeadingBlock heading) {
      bottom += placed.isEmpty() ? 0 : GAP;
      height =
          put(
              type.set(spans, Math.max(1, 11 - 3 * heading.level()), true, false),
              MARGIN,
              bottom,
              width);
    } else if (block instanceof HelpBlock.ProseBlock prose) {
      int indent = prose.depth() * INDENT;
      if (!prose.bullet().isEmpty()) {
        put(
            type.set(List.of(HelpSpan.plain(prose.bullet())), 0, false, false),
            MARGIN + indent - INDENT + 2,
            bottom,
            INDENT);
      }
      height = put(type.set(spans, 0, false, true), MARGIN + indent, bottom, width - indent);
    } else if (block instanceof HelpBlock.PictureBlock picture) {
      picture(picture);
      return;
    } else {
      TextLayout lines = type.set(spans, 0, false, false);
      lines.setWrapIndent(INDENT);
      height = 2 * PAD + put(lines, MARGIN + PAD, bottom + PAD, width - 2 * PAD);
    }
    close(block, height);
  }

  private void picture(HelpBlock.PictureBlock block) {
    Optional<Image> picture =
        HelpManual.file(block.path())
            .map(ImageDescriptor::createFromURL)
            .map(type.resources()::createImageWithDefault);
    Rectangle size = picture.map(Image::getBounds).orElse(new Rectangle(0, 0, 1, 0));
    int shown = Math.min(width, size.width);
    var area = new Rectangle(MARGIN, bottom, shown, size.height * shown / size.width);
    placed.add(new PlacedBlock(area, block, picture));
    bottom += area.height + PAD;
    bottom += put(type.set(block.cells().get(0), -1, false, false), MARGIN, bottom, width);
  }

  private void table(List<HelpBlock> rows) {
    List<List<TextLayout>> cells =
        rows.stream()
            .map(
                row ->
                    row.cells().stream()
                        .map(cell -> type.set(cell, 0, row == rows.get(0), false))
                        .toList())
            .toList();
    int[] wanted = new int[cells.get(0).size()];
    for (List<TextLayout> row : cells) {
      Arrays.setAll(
          wanted,
          column -> Math.max(wanted[column], row.get(column).getBounds().width + 2 * PAD + 2));
    }
    int[] widths = WrappedText.columns(wanted, width);
    for (int i = 0; i < rows.size(); i++) {
      int x = MARGIN;
      int height = 0;
      for (int column = 0; column < widths.length; column++) {
        height =
            Math.max(
                height,
                put(cells.get(i).get(column), x + PAD, bottom + PAD, widths[column] - 2 * PAD));
        x += widths[column];
      }
      close(rows.get(i), height + 2 * PAD);
    }
  }

  private int put(TextLayout layout, int x, int y, int room) {
    layout.setWidth(Math.max(1, room));
    texts.add(new PlacedText(layout, x, y));
    return layout.getBounds().height;
  }

  private void close(HelpBlock block, int height) {
    placed.add(
        new PlacedBlock(new Rectangle(MARGIN, bottom, width, height), block, Optional.empty()));
    bottom += height;
  }
}
