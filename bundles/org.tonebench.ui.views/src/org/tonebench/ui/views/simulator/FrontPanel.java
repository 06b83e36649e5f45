package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;

/** An encoder's display and keys or buttons, or the telephone that calls it. Keys can be typed. */
final class FrontPanel extends PaintedControl {
  private static final int GAP = 4;
  private static final int TALLEST_KEY = 72;
  private final Consumer<String> press;
  private List<List<String>> keys = List.of();
  private List<String> latched = List.of();
  private String display = "";
  private String status = "";
  private String pressed = "";

  FrontPanel(Composite parent, Consumer<String> press) {
    super(parent, SWT.NONE, "Keypad");
    this.press = press;
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.KeyUp, event -> release());
  }

  void show(EncoderEmulator emulator, String told) {
    keys = emulator.keypad();
    latched = emulator.latched();
    display = emulator.display();
    status = told;
    redraw();
  }

  /** Says why there are no keys. */
  void explain(String reason) {
    keys = List.of();
    display = "";
    status = reason;
    redraw();
  }

  /** Whether its keys have names, as a console's do, and so need more room than digits. */
  boolean hasButtons() {
    return keys.stream().flatMap(List::stream).anyMatch(FrontPanel::isButton);
  }

  private static boolean isButton(String key) {
    return key.length() > 1 && !key.matches("<.*>");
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
    if (keys.isEmpty()) {
      Rectangle box = ShapePainter.inset(area, 12, area.height / 8);
      painter.paragraph(ThemeColour.FAINT_TEXT, TextFace.PLAIN, status, box, SWT.CENTER);
      add(HotSpot.button(box, "Display", status, () -> {}));
      return;
    }
    boolean buttons = hasButtons();
    Rectangle body = ShapePainter.inset(area, 4, 4);
    painter.fill(ThemeColour.CASE, body, 8);
    Rectangle inside = ShapePainter.inset(body, 8, 8);
    var screen =
        new Rectangle(
            inside.x,
            inside.y,
            inside.width,
            painter.height(buttons ? TextFace.FIXED : TextFace.DIGITS) + 6);
    painter.fill(ThemeColour.GLASS, screen, 3);
    Rectangle digits = ShapePainter.inset(screen, 6, 0);
    painter.text(
        ThemeColour.LED,
        !buttons && painter.size(TextFace.DIGITS, display).x <= digits.width
            ? TextFace.DIGITS
            : TextFace.FIXED,
        display,
        digits,
        SWT.RIGHT);
    var told =
        new Rectangle(
            inside.x,
            screen.y + screen.height + 3,
            inside.width,
            2 * painter.height(TextFace.SMALL));
    painter.paragraph(ThemeColour.LEGEND, TextFace.SMALL, status, told, SWT.CENTER);
    int top = told.y + told.height + GAP;
    int pitch =
        Math.min(TALLEST_KEY, (inside.y + inside.height + GAP - top) / Math.max(1, keys.size()));
    for (int row = 0; row < keys.size(); row++) {
      List<String> line = keys.get(row);
      for (int column = 0; column < line.size(); column++) {
        int left = column * (inside.width + GAP) / line.size();
        int right = (column + 1) * (inside.width + GAP) / line.size();
        var box =
            new Rectangle(inside.x + left, top + row * pitch, right - left - GAP, pitch - GAP);
        String key = line.get(column);
        if (buttons && !key.matches("<.*>") || latched.contains(key)) {
          button(painter, key, box);
        } else {
          key(painter, key, box);
        }
      }
    }
    add(HotSpot.button(screen.union(told), "Display", display + "\n" + status, () -> {}));
  }

  /** A console's button lights up when it is chosen, and shows its place in the stack. */
  private void button(ShapePainter painter, String name, Rectangle box) {
    int place = latched.indexOf(name) + 1;
    painter.fill(place > 0 ? ThemeColour.ALERT_FILL : ThemeColour.KEY, box, 4);
    Rectangle words = ShapePainter.inset(box, 2, 0);
    int line = painter.height(TextFace.SMALL);
    boolean above = box.height >= 2 * line;
    if (place > 0 && above) {
      var corner = new Rectangle(box.x + 4, box.y, box.width - 8, line);
      painter.text(ThemeColour.KEY_TEXT, TextFace.SMALL_BOLD, "" + place, corner, SWT.LEFT);
    }
    String legend = place > 0 && !above ? place + " " + name : name;
    painter.text(ThemeColour.KEY_TEXT, TextFace.SMALL, legend, words, SWT.CENTER);
    String tip =
        place > 0
            ? name + " is number " + place + " in the stack. Click to take it out."
            : "Add " + name + " to the stack. PAGE sends it.";
    add(HotSpot.button(box, "Button " + name, tip, () -> push(name)));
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
