package org.tonebench.ui.views.simulator;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;

/**
 * The pagers, which light up when they alert, and the groups and stacks. Each can be paged from
 * here.
 */
final class PagerList extends PaintedControl {
  private static final int NARROWEST = 230;
  private static final int GAP = 4;
  private final Consumer<TargetRow> select;
  private final Consumer<TargetRow> page;
  private List<TargetRow> targetRows = List.of();
  private Map<String, SimulationOutcome.PagerReaction> reactions = Map.of();
  private boolean seeking;

  /** The places in the list of the rows that are in sight. */
  private final BitSet painted = new BitSet();

  PagerList(Composite parent, Consumer<TargetRow> select, Consumer<TargetRow> page) {
    super(parent, SWT.V_SCROLL, "Pagers");
    this.select = select;
    this.page = page;
  }

  /** Most edits change none of the rows that are in sight, and painting them is slow. */
  void show(List<TargetRow> all) {
    List<TargetRow> before = targetRows;
    targetRows = all;
    if (all.size() != before.size()
        || painted.stream()
            .anyMatch(at -> at >= all.size() || !all.get(at).looksLike(before.get(at)))) {
      redraw();
    }
  }

  /**
   * Shows the reactions, and scrolls to the first pager that alerts unless one is visible already.
   */
  void show(Map<String, SimulationOutcome.PagerReaction> alerted) {
    if (!alerted.equals(reactions)) {
      seeking = true;
      reactions = alerted;
      redraw();
    }
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    int columns = Math.max(1, area.width / NARROWEST);
    int width = (area.width - 2 * GAP) / columns;
    int pitch = painter.height(TextFace.BOLD) + painter.height(TextFace.SMALL) + 10 + GAP;
    int height = (targetRows.size() + columns - 1) / columns * pitch + GAP;
    int top = scrolled(height);
    painted.clear();
    if (seeking) {
      seeking = false;
      int from = top;
      int[] lit =
          IntStream.range(0, targetRows.size())
              .filter(i -> reactions.containsKey(targetRows.get(i).name()))
              .map(i -> i / columns * pitch)
              .toArray();
      if (lit.length > 0
          && IntStream.of(lit).noneMatch(y -> y >= from && y + pitch <= from + area.height)) {
        scrollBy(lit[0] - top);
        top = scrolled(height);
      }
    }
    for (int i = top / pitch * columns;
        i < Math.min(targetRows.size(), ((top + area.height) / pitch + 1) * columns);
        i++) {
      painted.set(i);
      targetRow(
          painter,
          i,
          new Rectangle(
              GAP + i % columns * width,
              GAP + i / columns * pitch - top,
              width - GAP,
              pitch - GAP));
    }
    if (targetRows.isEmpty()) {
      painter.text(
          ThemeColour.FAINT_TEXT, TextFace.PLAIN, "There are no pagers yet.", area, SWT.CENTER);
    }
  }

  private void targetRow(ShapePainter painter, int at, Rectangle box) {
    TargetRow targetRow = targetRows.get(at);
    Optional<SimulationOutcome.PagerReaction> reaction =
        Optional.ofNullable(reactions.get(targetRow.name())).filter(any -> targetRow.isPager());
    boolean lit = reaction.isPresent();
    if (targetRow.isPager()) {
      painter.fill(lit ? ThemeColour.ALERT_FILL : ThemeColour.SHADE, box, 6);
    }
    painter.outline(lit ? ThemeColour.ALERT : ThemeColour.RULE, box, 6, 1);
    String legend =
        targetRow
            .dial()
            .filter(dial -> !dial.keys().equals(targetRow.name()))
            .map(dial -> "Page " + dial.keys())
            .filter(words -> painter.size(TextFace.SMALL, words).x < box.width / 3)
            .orElse("Page");
    int buttonWidth = painter.size(TextFace.SMALL, legend).x + 14;
    var first =
        new Rectangle(
            box.x + 8, box.y + 3, box.width - buttonWidth - 18, painter.height(TextFace.BOLD) + 2);
    var button =
        new Rectangle(
            box.x + box.width - buttonWidth - 5, first.y + 1, buttonWidth, first.height - 1);
    var second =
        new Rectangle(
            first.x,
            first.y + first.height + 1,
            box.width - 13,
            painter.height(TextFace.SMALL) + 1);
    painter.text(
        lit ? ThemeColour.ALERT : ThemeColour.TEXT,
        TextFace.BOLD,
        targetRow.name(),
        first,
        SWT.LEFT);
    reaction.ifPresentOrElse(
        known -> alert(painter, known, second),
        () ->
            painter.text(
                ThemeColour.FAINT_TEXT, TextFace.SMALL, targetRow.about(), second, SWT.LEFT));
    String state =
        reaction
            .map(
                known ->
                    " alerts: "
                        + known.doing()
                        + (known.display().isEmpty() ? "" : "\n" + known.display()))
            .orElse(targetRow.isPager() ? " is quiet" : "");
    add(
        new HotSpot(
            box,
            targetRow.name(),
            () -> targetRow.name() + state + "\n" + targetRow.about(),
            acting(select, at),
            acting(page, at)));
    // A pager that holds only groups is paged by the button of one of them.
    if (!targetRow.target().holdsOnlyGroups()) {
      pageButton(painter, at, legend, button);
    }
  }

  private void pageButton(ShapePainter painter, int at, String legend, Rectangle button) {
    TargetRow targetRow = targetRows.get(at);
    painter.fill(ThemeColour.MAIN_KEY, button, 4);
    painter.text(ThemeColour.LEGEND, TextFace.SMALL, legend, button, SWT.CENTER);
    add(
        HotSpot.button(
            button,
            "Page " + targetRow.name(),
            targetRow
                .dial()
                .map(dial -> "Key " + dial.keys() + " on " + dial.encoder().name())
                .orElse(
                    "Page "
                        + targetRow.name()
                        + " straight onto the air, since no encoder reaches it"),
            acting(page, at)));
  }

  /** A row may have been painted for an earlier version of the system, so it is looked up anew. */
  private Runnable acting(Consumer<TargetRow> action, int at) {
    return () -> {
      if (at < targetRows.size()) {
        action.accept(targetRows.get(at));
      }
    };
  }

  private static void alert(
      ShapePainter painter, SimulationOutcome.PagerReaction reaction, Rectangle line) {
    String word = "ALERT";
    int used = painter.size(TextFace.SMALL_BOLD, word).x + 6;
    painter.text(ThemeColour.ALERT, TextFace.SMALL_BOLD, word, line, SWT.LEFT);
    var rest = new Rectangle(line.x + used, line.y, line.width - used, line.height);
    if (reaction.display().isEmpty()) {
      painter.text(ThemeColour.ALERT, TextFace.SMALL, reaction.doing(), rest, SWT.LEFT);
    } else {
      painter.fill(ThemeColour.LCD, rest, 2);
      painter.outline(ThemeColour.ALERT, rest, 2, 1);
      painter.text(
          ThemeColour.ALERT,
          TextFace.FIXED,
          reaction.display(),
          ShapePainter.inset(rest, 4, 0),
          SWT.LEFT);
    }
  }
}
