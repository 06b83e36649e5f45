package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.parts.Drawing;
import org.tonebench.ui.views.parts.Ink;
import org.tonebench.ui.views.parts.Pen;
import org.tonebench.ui.views.parts.Pen.Face;
import org.tonebench.ui.views.parts.Spot;

/**
 * The pagers, which light up when they alert, and the groups and stacks. Each can be paged from
 * here.
 */
final class Pagers extends Drawing {
  private static final int NARROWEST = 230;
  private static final int GAP = 4;
  private final Consumer<Card> select;
  private final Consumer<Card> page;
  private List<Card> cards = List.of();
  private Map<String, Outcome.Reaction> reactions = Map.of();
  private boolean seeking;

  Pagers(Composite parent, Consumer<Card> select, Consumer<Card> page) {
    super(parent, SWT.V_SCROLL, "Pagers");
    this.select = select;
    this.page = page;
  }

  void show(List<Card> all) {
    cards = all;
    redraw();
  }

  /** Scrolls to the first that alerts, unless one is in sight already. */
  void show(Map<String, Outcome.Reaction> alerted) {
    seeking = !alerted.equals(reactions);
    reactions = alerted;
    redraw();
  }

  @Override
  protected void paint(Pen pen, Rectangle area) {
    int columns = Math.max(1, area.width / NARROWEST);
    int width = (area.width - 2 * GAP) / columns;
    int pitch = pen.height(Face.BOLD) + pen.height(Face.SMALL) + 10 + GAP;
    int height = (cards.size() + columns - 1) / columns * pitch + GAP;
    int top = scrolled(height);
    if (seeking) {
      seeking = false;
      int from = top;
      int[] lit =
          IntStream.range(0, cards.size())
              .filter(i -> reactions.containsKey(cards.get(i).name()))
              .map(i -> i / columns * pitch)
              .toArray();
      if (lit.length > 0
          && IntStream.of(lit).noneMatch(y -> y >= from && y + pitch <= from + area.height)) {
        scrollBy(lit[0] - top);
        top = scrolled(height);
      }
    }
    for (int i = top / pitch * columns;
        i < Math.min(cards.size(), ((top + area.height) / pitch + 1) * columns);
        i++) {
      card(
          pen,
          cards.get(i),
          new Rectangle(
              GAP + i % columns * width,
              GAP + i / columns * pitch - top,
              width - GAP,
              pitch - GAP));
    }
    if (cards.isEmpty()) {
      pen.text(Ink.FAINT_TEXT, Face.PLAIN, "There are no pagers yet.", area, SWT.CENTER);
    }
  }

  private void card(Pen pen, Card card, Rectangle box) {
    Optional<Outcome.Reaction> reaction =
        Optional.ofNullable(reactions.get(card.name())).filter(any -> card.isPager());
    boolean lit = reaction.isPresent();
    if (card.isPager()) {
      pen.fill(lit ? Ink.ALERT_FILL : Ink.SHADE, box, 6);
    }
    pen.outline(lit ? Ink.ALERT : Ink.RULE, box, 6, 1);
    String legend =
        card.dial()
            .map(dial -> "Page " + dial.keys())
            .filter(words -> pen.size(Face.SMALL, words).x < box.width / 3)
            .orElse("Page");
    int buttonWidth = pen.size(Face.SMALL, legend).x + 14;
    var first =
        new Rectangle(
            box.x + 8, box.y + 3, box.width - buttonWidth - 18, pen.height(Face.BOLD) + 2);
    var button =
        new Rectangle(
            box.x + box.width - buttonWidth - 5, first.y + 1, buttonWidth, first.height - 1);
    var second =
        new Rectangle(
            first.x, first.y + first.height + 1, box.width - 13, pen.height(Face.SMALL) + 1);
    pen.text(lit ? Ink.ALERT : Ink.TEXT, Face.BOLD, card.name(), first, SWT.LEFT);
    reaction.ifPresentOrElse(
        known -> alert(pen, known, second),
        () -> pen.text(Ink.FAINT_TEXT, Face.SMALL, card.about(), second, SWT.LEFT));
    String state =
        reaction
            .map(
                known ->
                    " alerts: "
                        + known.doing()
                        + (known.display().isEmpty() ? "" : "\n" + known.display()))
            .orElse(card.isPager() ? " is quiet" : "");
    add(
        new Spot(
            box,
            card.name(),
            () -> card.name() + state + "\n" + card.about(),
            () -> select.accept(card),
            () -> page.accept(card)));
    pen.fill(Ink.MAIN_KEY, button, 4);
    pen.text(Ink.LEGEND, Face.SMALL, legend, button, SWT.CENTER);
    add(
        Spot.button(
            button,
            "Page " + card.name(),
            card.dial()
                .map(dial -> "Key " + dial.keys() + " on " + dial.unit().name())
                .orElse(
                    "Page " + card.name() + " straight onto the air, since no encoder reaches it"),
            () -> page.accept(card)));
  }

  private static void alert(Pen pen, Outcome.Reaction reaction, Rectangle line) {
    String word = "ALERT";
    int used = pen.size(Face.SMALL_BOLD, word).x + 6;
    pen.text(Ink.ALERT, Face.SMALL_BOLD, word, line, SWT.LEFT);
    var rest = new Rectangle(line.x + used, line.y, line.width - used, line.height);
    if (reaction.display().isEmpty()) {
      pen.text(Ink.ALERT, Face.SMALL, reaction.doing(), rest, SWT.LEFT);
    } else {
      pen.fill(Ink.LCD, rest, 2);
      pen.outline(Ink.ALERT, rest, 2, 1);
      pen.text(Ink.ALERT, Face.FIXED, reaction.display(), Pen.inset(rest, 4, 0), SWT.LEFT);
    }
  }
}
