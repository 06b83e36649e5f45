package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.parts.Drawing;
import org.tonebench.ui.views.parts.Ink;
import org.tonebench.ui.views.parts.Pen;
import org.tonebench.ui.views.parts.Pen.Face;
import org.tonebench.ui.views.parts.Spot;

/** An encoder's display and keypad, or the telephone that calls it. Keys can also be typed. */
final class FrontPanel extends Drawing {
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
  protected void paint(Pen pen, Rectangle area) {
    Rectangle body = Pen.inset(area, 4, 4);
    pen.fill(Ink.CASE, body, 8);
    Rectangle inside = Pen.inset(body, 8, 8);
    var glass = new Rectangle(inside.x, inside.y, inside.width, pen.height(Face.DIGITS) + 6);
    pen.fill(Ink.GLASS, glass, 3);
    Rectangle digits = Pen.inset(glass, 6, 0);
    pen.text(
        Ink.LED,
        pen.size(Face.DIGITS, display).x <= digits.width ? Face.DIGITS : Face.FIXED,
        display,
        digits,
        SWT.RIGHT);
    var told =
        new Rectangle(
            inside.x,
            glass.y + glass.height + 3,
            inside.width,
            keys.isEmpty() ? inside.height - glass.height : 2 * pen.height(Face.SMALL));
    pen.paragraph(Ink.LEGEND, Face.SMALL, status, told, SWT.CENTER);
    int top = told.y + told.height + GAP;
    int pitch =
        Math.min(TALLEST_KEY, (inside.y + inside.height + GAP - top) / Math.max(1, keys.size()));
    for (int row = 0; row < keys.size(); row++) {
      List<String> line = keys.get(row);
      for (int column = 0; column < line.size(); column++) {
        int left = column * (inside.width + GAP) / line.size();
        int right = (column + 1) * (inside.width + GAP) / line.size();
        key(
            pen,
            line.get(column),
            new Rectangle(inside.x + left, top + row * pitch, right - left - GAP, pitch - GAP));
      }
    }
    add(Spot.button(glass.union(told), "Display", display + "\n" + status, () -> {}));
  }

  private void key(Pen pen, String key, Rectangle box) {
    boolean named = key.length() > 1;
    String legend = key.replaceAll("^<|>$", "").replace('-', ' ').toUpperCase(Locale.ROOT);
    pen.fill(named ? Ink.MAIN_KEY : Ink.KEY, key.equals(pressed) ? Pen.inset(box, 2, 2) : box, 4);
    pen.text(
        named ? Ink.LEGEND : Ink.KEY_TEXT,
        named ? Face.SMALL_BOLD : Face.BOLD,
        legend,
        box,
        SWT.CENTER);
    add(Spot.button(box, key, "Key " + legend, () -> push(key)));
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
