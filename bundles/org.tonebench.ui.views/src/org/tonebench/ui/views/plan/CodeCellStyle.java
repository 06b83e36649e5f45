package org.tonebench.ui.views.plan;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.base.text.EnglishText;
import org.tonebench.signal.Frequency;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.StateSymbol;
import org.tonebench.ui.views.drawing.ThemeColour;

/** How a code looks in each state: a colour, and with it a symbol or a stroke. */
final class CodeCellStyle {
  private static final int SYMBOL = 11;
  private static final int LONGEST_NAME = 12;

  private CodeCellStyle() {}

  /** The capcode, and under it the holder's name where there is room. */
  static void draw(
      ShapePainter painter, CodeUse.CodeState state, String capcode, String holder, Rectangle box) {
    Optional<StateSymbol> symbol = symbolOf(state);
    painter.fill(fillOf(state), box, 0);
    painter.outline(symbol.map(StateSymbol::colour).orElse(ThemeColour.RULE), box, 0, 1);
    int line = painter.height(TextFace.SMALL);
    boolean named = symbol.isPresent() && box.height >= 2 * line && !holder.isEmpty();
    var top = new Rectangle(box.x, box.y, box.width, named ? box.height / 2 + 1 : box.height);
    int left = symbol.isPresent() ? SYMBOL : 0;
    String shown =
        painter.size(TextFace.SMALL, capcode).x + left <= box.width
            ? capcode
            : capcode.substring(Math.max(0, capcode.length() - 2));
    int x = top.x + (top.width - left - painter.size(TextFace.SMALL, shown).x) / 2;
    symbol.ifPresent(known -> known.draw(painter, x + SYMBOL / 2, top.y + top.height / 2));
    painter.text(
        symbol.isPresent() ? ThemeColour.TEXT : ThemeColour.FAINT_TEXT,
        TextFace.SMALL,
        shown,
        new Rectangle(x + left, top.y, top.width, top.height),
        SWT.LEFT);
    if (named) {
      painter.text(
          ThemeColour.TEXT,
          TextFace.SMALL,
          shortened(painter, holder, box.width - 4),
          new Rectangle(box.x + 2, box.y + box.height / 2 - 1, box.width - 4, box.height / 2),
          SWT.CENTER);
    }
    if (state == CodeUse.CodeState.BLOCKED) {
      painter.line(
          ThemeColour.FAINT_TEXT,
          box.x + 1,
          box.y + box.height - 2,
          box.x + box.width - 2,
          box.y + 1);
    }
  }

  /** Names often differ only in their last digits, so it is the middle that goes. */
  private static String shortened(ShapePainter painter, String name, int width) {
    String number = name.replaceFirst("(?s).*?(\\d{0,4})$", "$1");
    String shown = name;
    for (int kept = Math.min(LONGEST_NAME, name.length() - number.length() - 1);
        !number.isEmpty() && kept > 0 && painter.size(TextFace.SMALL, shown).x > width;
        kept--) {
      shown = name.substring(0, kept) + "…" + number;
    }
    return shown;
  }

  /** For a cell that is too small for more than one colour. */
  static ThemeColour dotOf(CodeUse.CodeState state) {
    return symbolOf(state)
        .map(StateSymbol::colour)
        .orElse(state == CodeUse.CodeState.BLOCKED ? ThemeColour.FAINT_TEXT : ThemeColour.SHADE);
  }

  static String tip(CodeUse use) {
    String state =
        switch (use.state()) {
          case USED -> "Used by " + EnglishText.and(use.by());
          case GROUP -> "The group call of " + EnglishText.and(use.by());
          case CONFLICTING ->
              "Conflicting: used by " + EnglishText.and(use.by()) + "; see Problems";
          case BLOCKED -> "Blocked by " + EnglishText.and(use.by());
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

  private static Optional<StateSymbol> symbolOf(CodeUse.CodeState state) {
    return switch (state) {
      case USED -> Optional.of(StateSymbol.PAGER);
      case GROUP -> Optional.of(StateSymbol.GROUP);
      case CONFLICTING -> Optional.of(StateSymbol.ERROR);
      case BLOCKED, FREE -> Optional.empty();
    };
  }

  private static ThemeColour fillOf(CodeUse.CodeState state) {
    return switch (state) {
      case USED -> ThemeColour.USED_FILL;
      case GROUP -> ThemeColour.GROUP_FILL;
      case CONFLICTING -> ThemeColour.ERROR_FILL;
      case BLOCKED -> ThemeColour.SHADE;
      case FREE -> ThemeColour.PAPER;
    };
  }
}
