package org.tonebench.ui.views.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * A painted control whose {@link HotSpot}s have tooltips and can be reached with the arrow keys.
 */
public abstract class PaintedControl {
  private static final int WHEEL_STEP = 24;
  protected final Canvas canvas;
  private final ResourceManager fonts;
  private final List<HotSpot> spots = new ArrayList<>();
  private final Map<List<Object>, Point> sizes = new HashMap<>();
  private String focused = "";
  private boolean byKeyboard;
  private Point pointer = new Point(-1, -1);

  /**
   * With {@code SWT.V_SCROLL} in the style, {@link #paint} says how tall it is by {@link
   * #scrolled}.
   */
  protected PaintedControl(Composite parent, int style, String title) {
    canvas = new Canvas(parent, style | SWT.DOUBLE_BUFFERED);
    canvas.setData(this);
    fonts = new LocalResourceManager(JFaceResources.getResources(), canvas);
    canvas.addListener(SWT.Paint, event -> repaint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          pointer = new Point(event.x, event.y);
          tip();
        });
    canvas.addListener(SWT.MouseDown, this::mouseDown);
    canvas.addListener(SWT.KeyDown, this::keyDown);
    canvas.addListener(SWT.FocusOut, event -> redraw());
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = focus().map(spot -> spot.tip().get()).orElse(title)));
    if ((style & SWT.V_SCROLL) != 0) {
      canvas.getVerticalBar().addListener(SWT.Selection, event -> redraw());
    }
  }

  protected abstract void paint(ShapePainter painter, Rectangle area);

  /** A key that was typed; true if it was used. */
  protected boolean typed(char key) {
    return false;
  }

  public final Canvas control() {
    return canvas;
  }

  /** The hot spots of the last paint. */
  public final List<HotSpot> spots() {
    return List.copyOf(spots);
  }

  public final void redraw() {
    canvas.redraw();
  }

  protected final void add(HotSpot spot) {
    spots.add(spot);
  }

  /** Sets the height of the whole drawing, and gives how much of it lies above the window. */
  protected final int scrolled(int height) {
    ScrollBar bar = canvas.getVerticalBar();
    int window = Math.max(1, canvas.getClientArea().height);
    if (bar.getMaximum() != Math.max(height, window) || bar.getThumb() != window) {
      bar.setValues(bar.getSelection(), 0, Math.max(height, window), window, WHEEL_STEP, window);
    }
    return bar.getSelection();
  }

  private Optional<HotSpot> at(Point point) {
    return spots.stream().filter(spot -> spot.box().contains(point)).reduce((under, over) -> over);
  }

  private void repaint(GC gc) {
    spots.clear();
    var painter = new ShapePainter(gc, canvas, fonts, sizes);
    Rectangle area = canvas.getClientArea();
    painter.fill(ThemeColour.PAPER, area, 0);
    paint(painter, area);
    tip();
    if (byKeyboard && canvas.isFocusControl()) {
      focus()
          .ifPresent(
              spot -> {
                painter.outline(ThemeColour.PAPER, spot.box(), 2, 4);
                painter.outline(ThemeColour.TEXT, spot.box(), 2, 2);
              });
    }
  }

  private void tip() {
    String escaped = at(pointer).map(spot -> spot.tip().get()).orElse("").replace("&", "&&");
    if (!escaped.equals(canvas.getToolTipText())) {
      canvas.setToolTipText(escaped);
    }
  }

  private void mouseDown(Event event) {
    if (event.button != 1) {
      return;
    }
    canvas.setFocus();
    byKeyboard = false;
    at(new Point(event.x, event.y))
        .ifPresent(
            spot -> {
              focused = spot.name();
              (event.count == 2 ? opener(spot) : spot.click()).run();
            });
  }

  private void keyDown(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0
        || !(byKeyboard && event.character == SWT.CR) && typed(event.character)) {
      byKeyboard = false;
      return;
    }
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> move(-1, 0);
      case SWT.ARROW_RIGHT -> move(1, 0);
      case SWT.ARROW_UP -> move(0, -1);
      case SWT.ARROW_DOWN -> move(0, 1);
      case SWT.PAGE_UP -> scrollBy(-canvas.getClientArea().height);
      case SWT.PAGE_DOWN -> scrollBy(canvas.getClientArea().height);
      case ' ' -> focus().map(HotSpot::click).ifPresent(Runnable::run);
      case SWT.CR, SWT.KEYPAD_CR -> focus().map(PaintedControl::opener).ifPresent(Runnable::run);
      default -> {}
    }
    event.doit = false;
  }

  private static Runnable opener(HotSpot spot) {
    return spot.open() == HotSpot.NOTHING ? spot.click() : spot.open();
  }

  private void move(int across, int down) {
    Optional<Point> from = focus().map(HotSpot::centre);
    Optional<HotSpot> next =
        from.isEmpty()
            ? spots.stream().findFirst()
            : spots.stream()
                .filter(spot -> distance(from.get(), spot.centre(), across, down) > 0)
                .min(
                    Comparator.comparingInt(
                        spot -> distance(from.get(), spot.centre(), across, down)));
    byKeyboard = true;
    next.ifPresentOrElse(
        spot -> {
          focused = spot.name();
          Rectangle box = spot.box();
          scrollBy(
              Math.min(0, box.y) + Math.max(0, box.y + box.height - canvas.getClientArea().height));
          canvas.getAccessible().setFocus(ACC.CHILDID_SELF);
        },
        () -> scrollBy(down * 2 * WHEEL_STEP));
    redraw();
  }

  /**
   * The cost of moving the focus in a direction. It is zero for a point that lies the other way,
   * and sideways distance counts for more than distance ahead.
   */
  private static int distance(Point from, Point to, int across, int down) {
    int ahead = (to.x - from.x) * across + (to.y - from.y) * down;
    return ahead <= 0 ? 0 : ahead + 4 * Math.abs((to.x - from.x) * down + (to.y - from.y) * across);
  }

  protected final void scrollBy(int distance) {
    ScrollBar bar = canvas.getVerticalBar();
    if (bar != null) {
      bar.setSelection(Math.max(0, bar.getSelection() + distance));
      redraw();
    }
  }

  private Optional<HotSpot> focus() {
    return spots.stream().filter(spot -> spot.name().equals(focused)).findFirst();
  }
}
