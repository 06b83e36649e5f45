package org.tonebench.ui.views.plan;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Frequency;
import org.tonebench.ui.views.parts.Ink;
import org.tonebench.ui.views.parts.Pen;
import org.tonebench.ui.views.parts.Pen.Face;
import org.tonebench.ui.views.parts.Symbol;

/** How a code looks in each state: a colour, and with it a symbol or a stroke. */
final class Cells {
  private static final int SYMBOL = 11;
  private static final int LONGEST_NAME = 12;

  private Cells() {}

  /** The capcode, and under it the holder's name where there is room. */
  static void draw(Pen pen, CodeUse.State state, String capcode, String holder, Rectangle box) {
    Optional<Symbol> symbol = symbolOf(state);
    pen.fill(fillOf(state), box, 0);
    pen.outline(symbol.map(Symbol::ink).orElse(Ink.RULE), box, 0, 1);
    int line = pen.height(Face.SMALL);
    boolean named = symbol.isPresent() && box.height >= 2 * line && !holder.isEmpty();
    var top = new Rectangle(box.x, box.y, box.width, named ? box.height / 2 + 1 : box.height);
    int left = symbol.isPresent() ? SYMBOL : 0;
    String shown =
        pen.size(Face.SMALL, capcode).x + left <= box.width
            ? capcode
            : capcode.substring(Math.max(0, capcode.length() - 2));
    int x = top.x + (top.width - left - pen.size(Face.SMALL, shown).x) / 2;
    symbol.ifPresent(known -> known.draw(pen, x + SYMBOL / 2, top.y + top.height / 2));
    pen.text(
        symbol.isPresent() ? Ink.TEXT : Ink.FAINT_TEXT,
        Face.SMALL,
        shown,
        new Rectangle(x + left, top.y, top.width, top.height),
        SWT.LEFT);
    if (named) {
      pen.text(
          Ink.TEXT,
          Face.SMALL,
          shortened(pen, holder, box.width - 4),
          new Rectangle(box.x + 2, box.y + box.height / 2 - 1, box.width - 4, box.height / 2),
          SWT.CENTER);
    }
    if (state == CodeUse.State.BLOCKED) {
      pen.line(Ink.FAINT_TEXT, box.x + 1, box.y + box.height - 2, box.x + box.width - 2, box.y + 1);
    }
  }

  /** Names often differ only in their last digits, so it is the middle that goes. */
  private static String shortened(Pen pen, String name, int width) {
    String number = name.replaceFirst("(?s).*?(\\d{0,4})$", "$1");
    String shown = name;
    for (int kept = Math.min(LONGEST_NAME, name.length() - number.length() - 1);
        !number.isEmpty() && kept > 0 && pen.size(Face.SMALL, shown).x > width;
        kept--) {
      shown = name.substring(0, kept) + "…" + number;
    }
    return shown;
  }

  /** For a cell that is too small for more than one colour. */
  static Ink dotOf(CodeUse.State state) {
    return symbolOf(state)
        .map(Symbol::ink)
        .orElse(state == CodeUse.State.BLOCKED ? Ink.FAINT_TEXT : Ink.SHADE);
  }

  static String tip(CodeUse use) {
    String state =
        switch (use.state()) {
          case USED -> "Used by " + Words.and(use.by());
          case GROUP -> "The group call of " + Words.and(use.by());
          case CONFLICTING -> "Conflicting: used by " + Words.and(use.by()) + "; see Problems";
          case BLOCKED -> "Blocked by " + Words.and(use.by());
          case FREE -> "Free: double-click to add a pager";
        };
    String tones =
        use.code().tones().stream().map(Frequency::toString).collect(Collectors.joining(", then "));
    return use.text()
        + "\n"
        + (tones.isEmpty() ? "" : (use.isLongTone() ? "One long tone of " : "") + tones + "\n")
        + state
        + (use.reachable() ? "" : "\nNo encoder sends it as it is set");
  }

  private static Optional<Symbol> symbolOf(CodeUse.State state) {
    return switch (state) {
      case USED -> Optional.of(Symbol.PAGER);
      case GROUP -> Optional.of(Symbol.GROUP);
      case CONFLICTING -> Optional.of(Symbol.ERROR);
      case BLOCKED, FREE -> Optional.empty();
    };
  }

  private static Ink fillOf(CodeUse.State state) {
    return switch (state) {
      case USED -> Ink.USED_FILL;
      case GROUP -> Ink.GROUP_FILL;
      case CONFLICTING -> Ink.ERROR_FILL;
      case BLOCKED -> Ink.SHADE;
      case FREE -> Ink.PAPER;
    };
  }
}
