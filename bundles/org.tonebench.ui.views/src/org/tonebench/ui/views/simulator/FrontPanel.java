package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;

/** An encoder's display and keypad, or the telephone that calls it. Keys can also be typed. */
final class FrontPanel extends PaintedControl {
  private static final int GAP = 4;
  private static final int TALLEST_KEY = 72;
  private final Consumer<String> press;
  private List<List<String>> keys = List.of();
  private String display = "";
  private String status = "";
  private String pressed = "";

  FrontPanel(Composite parent, Consumer<String> press) {
    super(parent, SWT.NONE, "Keypad");
    this.press = press;
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.KeyUp, event -> release());
  }

  void show(List<List<String>> keypad, String shown, String told) {
    keys = keypad;
    display = shown;
    status = told;
    redraw();
  }

  @Override
  protected boolean typed(char typed) {
    List<String> meant =
        switch (typed) {
          case SWT.CR -> List.of("<page>", "#");
          case SWT.BS, SWT.DEL, SWT.ESC -> List.of("<clear>", "<hang-up>");
          case '+' -> List.of("<enter>");
          default -> List.of(String.valueOf(typed).toUpperCase(Locale.ROOT));
        };
    Optional<String> key =
        meant.stream().filter(any -> keys.stream().anyMatch(row -> row.contains(any))).findFirst();
    key.ifPresent(this::push);
    return key.isPresent();
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    Rectangle body = ShapePainter.inset(area, 4, 4);
    painter.fill(ThemeColour.CASE, body, 8);
    Rectangle inside = ShapePainter.inset(body, 8, 8);
    var screen =
        new Rectangle(inside.x, inside.y, inside.width, painter.height(TextFace.DIGITS) + 6);
    painter.fill(ThemeColour.GLASS, screen, 3);
    Rectangle digits = ShapePainter.inset(screen, 6, 0);
    painter.text(
        ThemeColour.LED,
        painter.size(TextFace.DIGITS, display).x <= digits.width ? TextFace.DIGITS : TextFace.FIXED,
        display,
        digits,
        SWT.RIGHT);
    var told =
        new Rectangle(
            inside.x,
            screen.y + screen.height + 3,
            inside.width,
            keys.isEmpty() ? inside.height - screen.height : 2 * painter.height(TextFace.SMALL));
    painter.paragraph(ThemeColour.LEGEND, TextFace.SMALL, status, told, SWT.CENTER);
    int top = told.y + told.height + GAP;
    int pitch =
        Math.min(TALLEST_KEY, (inside.y + inside.height + GAP - top) / Math.max(1, keys.size()));
    for (int row = 0; row < keys.size(); row++) {
      List<String> line = keys.get(row);
      for (int column = 0; column < line.size(); column++) {
        int left = column * (inside.width + GAP) / line.size();
        int right = (column + 1) * (inside.width + GAP) / line.size();
        key(
            painter,
            line.get(column),
            new Rectangle(inside.x + left, top + row * pitch, right - left - GAP, pitch - GAP));
      }
    }
    add(HotSpot.button(screen.union(told), "Display", display + "\n" + status, () -> {}));
  }

  private void key(ShapePainter painter, String key, Rectangle box) {
    boolean named = key.length() > 1;
    String legend = key.replaceAll("^<|>$", "").replace('-', ' ').toUpperCase(Locale.ROOT);
    painter.fill(
        named ? ThemeColour.MAIN_KEY : ThemeColour.KEY,
        key.equals(pressed) ? ShapePainter.inset(box, 2, 2) : box,
        4);
    painter.text(
        named ? ThemeColour.LEGEND : ThemeColour.KEY_TEXT,
        named ? TextFace.SMALL_BOLD : TextFace.BOLD,
        legend,
        box,
        SWT.CENTER);
    add(HotSpot.button(box, key, "Key " + legend, () -> push(key)));
  }

  private void push(String key) {
    pressed = key;
    press.accept(key);
  }

  private void release() {
    pressed = "";
    redraw();
  }
}
