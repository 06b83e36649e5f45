package org.tonebench.ui.views.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.analysis.capacity.BlockUse;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;

/**
 * Every block of a plan as a thumbnail, and one of them enlarged. Rows are the tens digit, and
 * columns the ones digit.
 */
final class BlockGrids extends PaintedControl {
  private static final int SIDE = 10;
  private static final int MARGIN = 8;
  private final Consumer<CodeUse> click;
  private final Consumer<CodeUse> open;
  private List<BlockUse> blocks = List.of();
  private Optional<String> chosen = Optional.empty();

  BlockGrids(Composite parent, Consumer<CodeUse> click, Consumer<CodeUse> open) {
    super(parent, SWT.NONE, "Code plan");
    this.click = click;
    this.open = open;
  }

  /**
   * Until the user picks a block, the large one is that with the most conflicts, or else the most
   * pagers.
   */
  void show(List<BlockUse> all) {
    if (!all.equals(blocks)) {
      blocks = all;
      redraw();
    }
  }

  void forget() {
    chosen = Optional.empty();
    redraw();
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    Optional<BlockUse> large =
        blocks.stream()
            .filter(block -> chosen.equals(Optional.of(block.digit())))
            .findFirst()
            .or(
                () ->
                    blocks.stream()
                        .max(
                            Comparator.<BlockUse>comparingLong(
                                    block -> block.count(CodeUse.CodeState.CONFLICTING))
                                .thenComparingLong(BlockUse::used)));
    if (large.isEmpty()) {
      return;
    }
    Rectangle inside = ShapePainter.inset(area, MARGIN, MARGIN / 2);
    int side = inside.width * 47 / 100;
    int legend = legend(painter, new Rectangle(inside.x, inside.y, side, inside.height));
    overview(painter, large.get(), new Rectangle(inside.x, inside.y, side, inside.height - legend));
    var grid =
        new Rectangle(
            inside.x + side + MARGIN, inside.y, inside.width - side - MARGIN, inside.height);
    int width = grid.width / SIDE;
    int height = Math.min(width, grid.height / SIDE);
    for (CodeUse use : large.get().codes()) {
      Rectangle cell = ShapePainter.inset(cell(use, grid, width, height), 1, 1);
      CodeCellStyle.draw(
          painter,
          use.state(),
          use.capcode(),
          use.by().size() > 1 ? "×" + use.by().size() : String.join("", use.by()),
          cell);
      add(
          new HotSpot(
              cell,
              use.capcode(),
              () -> CodeCellStyle.tip(use),
              () -> {
                chosen = large.map(BlockUse::digit);
                click.accept(use);
              },
              () -> open.accept(use)));
    }
  }

  private void overview(ShapePainter painter, BlockUse large, Rectangle box) {
    int caption = 2 * painter.height(TextFace.SMALL) + MARGIN;
    IntUnaryOperator dot =
        columns ->
            Math.min(
                (box.width / columns - MARGIN) / SIDE,
                (box.height / ((blocks.size() + columns - 1) / columns) - caption) / SIDE);
    int columns =
        IntStream.rangeClosed(1, blocks.size())
            .boxed()
            .max(Comparator.comparingInt(dot::applyAsInt))
            .orElse(1);
    int size = Math.max(1, Math.min(SIDE + 2, dot.applyAsInt(columns)));
    int width = box.width / columns;
    for (int i = 0; i < blocks.size(); i++) {
      BlockUse block = blocks.get(i);
      var tile =
          new Rectangle(
              box.x + i % columns * width,
              box.y + i / columns * (size * SIDE + caption),
              width,
              size * SIDE + caption - 2);
      small(painter, block, tile, size, block == large);
    }
  }

  private void small(
      ShapePainter painter, BlockUse block, Rectangle tile, int size, boolean isLarge) {
    int line = painter.height(TextFace.SMALL);
    String name = block.digit().isEmpty() ? "00 to 99" : block.digit() + "xx";
    var grid =
        new Rectangle(
            tile.x + (tile.width - size * SIDE) / 2, tile.y + line + 3, size * SIDE, size * SIDE);
    if (isLarge) {
      painter.outline(ThemeColour.USED, tile, 4, 2);
    }
    painter.text(
        ThemeColour.TEXT,
        isLarge ? TextFace.SMALL_BOLD : TextFace.SMALL,
        name,
        new Rectangle(tile.x, tile.y + 2, tile.width, line),
        SWT.CENTER);
    for (CodeUse use : block.codes()) {
      Rectangle dot = cell(use, grid, size, size);
      painter.fill(
          CodeCellStyle.dotOf(use.state()),
          new Rectangle(dot.x, dot.y, Math.max(1, size - 1), Math.max(1, size - 1)),
          0);
    }
    long conflicts = block.count(CodeUse.CodeState.CONFLICTING);
    String count =
        conflicts > 0 ? conflicts + " clash" : block.used() > 0 ? block.used() + " used" : "";
    painter.text(
        conflicts > 0 ? ThemeColour.ERROR : ThemeColour.FAINT_TEXT,
        conflicts > 0 ? TextFace.SMALL_BOLD : TextFace.SMALL,
        count,
        new Rectangle(tile.x, grid.y + grid.height, tile.width, line),
        SWT.CENTER);
    add(
        HotSpot.button(
            tile,
            name,
            "Block " + name + ": " + tally(List.of(block)),
            () -> {
              chosen = Optional.of(block.digit());
              redraw();
            }));
  }

  /** Draws the legend along the bottom of the box, and gives the height that it took. */
  private static int legend(ShapePainter painter, Rectangle box) {
    int line = painter.height(TextFace.SMALL);
    int x = box.x;
    for (CodeUse.CodeState state : CodeUse.CodeState.values()) {
      int width = painter.size(TextFace.SMALL, state.word()).x;
      if (x + line + 3 + width > box.x + box.width) {
        break;
      }
      CodeCellStyle.draw(
          painter,
          state,
          "",
          "",
          new Rectangle(x, box.y + box.height - line - 2, line + 1, line + 1));
      painter.text(
          ThemeColour.FAINT_TEXT,
          TextFace.SMALL,
          state.word(),
          new Rectangle(x + line + 4, box.y + box.height - line - 2, width, line),
          SWT.LEFT);
      x += line + width + 14;
    }
    painter.text(
        ThemeColour.FAINT_TEXT,
        TextFace.SMALL,
        "Double-click a free code to add a pager.",
        new Rectangle(box.x, box.y + box.height - 2 * line - 7, box.width, line),
        SWT.LEFT);
    return 2 * line + 9;
  }

  /** "2 used, 97 free": the states that occur. */
  static String tally(List<BlockUse> blocks) {
    long free = blocks.stream().mapToLong(block -> block.count(CodeUse.CodeState.FREE)).sum();
    long reached = blocks.stream().mapToLong(BlockUse::freeAndReachable).sum();
    return Stream.of(CodeUse.CodeState.values())
        .map(
            state ->
                blocks.stream().mapToLong(block -> block.count(state)).sum() + " " + state.word())
        .filter(count -> !count.startsWith("0 "))
        .collect(
            Collectors.joining(
                ", ", "", reached < free ? " (the encoders reach " + reached + ")" : ""));
  }

  private static Rectangle cell(CodeUse use, Rectangle grid, int width, int height) {
    int number = Integer.parseInt(use.capcode().substring(use.capcode().length() - 2));
    return new Rectangle(
        grid.x + number % SIDE * width, grid.y + number / SIDE * height, width, height);
  }
}
