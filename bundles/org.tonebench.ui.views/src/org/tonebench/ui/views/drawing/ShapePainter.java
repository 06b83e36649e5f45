package org.tonebench.ui.views.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.tonebench.model.text.SourceSyntax;

/**
 * Draws shapes and text in {@link ThemeColour}s. Sizes are in points, so dense screens need no
 * care.
 */
public final class ShapePainter {
  /** The kinds of lettering, all relative to the user's dialog font. */
  public enum TextFace {
    SMALL(0.82, SWT.NORMAL),
    SMALL_BOLD(0.82, SWT.BOLD),
    PLAIN(1, SWT.NORMAL),
    BOLD(1, SWT.BOLD),
    FIXED(0.9, SWT.NORMAL),
    DIGITS(1.6, SWT.BOLD);
    private final double scale;
    private final int style;

    TextFace(double scale, int style) {
      this.scale = scale;
      this.style = style;
    }

    private FontDescriptor font() {
      int height = JFaceResources.getDialogFont().getFontData()[0].getHeight();
      FontDescriptor family =
          this == FIXED || this == DIGITS
              ? JFaceResources.getTextFontDescriptor()
              : JFaceResources.getDialogFontDescriptor();
      return family.setStyle(style).setHeight((int) Math.round(height * scale));
    }
  }

  private static final int LONGEST_TEXT = 300;
  private static final int MOST_SIZES = 5000;
  private final GC gc;
  private final Control control;
  private final ResourceManager fonts;
  private final Map<List<Object>, Point> sizes;
  private final Map<ThemeColour, Color> colours = new EnumMap<>(ThemeColour.class);
  private final Map<TextFace, Font> faces = new EnumMap<>(TextFace.class);

  /**
   * {@code sizes} caches text sizes between paints, since measuring text costs as much as drawing
   * it.
   */
  ShapePainter(GC gc, Control control, ResourceManager fonts, Map<List<Object>, Point> sizes) {
    this.sizes = sizes;
    this.gc = gc;
    this.control = control;
    this.fonts = fonts;
    gc.setAntialias(SWT.ON);
  }

  public void fill(ThemeColour colour, Rectangle box, int corner) {
    gc.setBackground(colour(colour));
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 2 * corner, 2 * corner);
  }

  public void outline(ThemeColour colour, Rectangle box, int corner, int width) {
    stroke(colour, width);
    gc.drawRoundRectangle(box.x, box.y, box.width - 1, box.height - 1, 2 * corner, 2 * corner);
  }

  public void line(ThemeColour colour, int fromX, int fromY, int toX, int toY) {
    stroke(colour, 1);
    gc.drawLine(fromX, fromY, toX, toY);
  }

  /** A line through points, given as x and y in turn. */
  public void polyline(ThemeColour colour, int... points) {
    stroke(colour, 1);
    gc.drawPolyline(points);
  }

  /** A filled polygon, given as x and y in turn. */
  public void polygon(ThemeColour colour, int... corners) {
    gc.setBackground(colour(colour));
    gc.fillPolygon(corners);
  }

  public void image(Image image, Rectangle box) {
    Rectangle all = image.getBounds();
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(image, 0, 0, all.width, all.height, box.x, box.y, box.width, box.height);
  }

  /**
   * One line, in the middle of the box's height and cut short to its width; {@code align} is SWT's
   * LEFT, CENTER or RIGHT.
   */
  public void text(ThemeColour colour, TextFace face, String text, Rectangle box, int align) {
    String shown = fitted(face, SourceSyntax.oneLine(text), box.width);
    Point size = size(face, shown);
    int spare = box.width - size.x;
    use(face);
    gc.setForeground(colour(colour));
    gc.drawString(
        shown,
        box.x + (align == SWT.LEFT ? 0 : align == SWT.RIGHT ? spare : spare / 2),
        box.y + (box.height - size.y) / 2,
        true);
  }

  /** Text broken at spaces into as many lines as the box holds; gives the height that it took. */
  public int paragraph(ThemeColour colour, TextFace face, String text, Rectangle box, int align) {
    int height = height(face);
    int y = box.y;
    Deque<String> words = new ArrayDeque<>(List.of(text.split(" ")));
    while (!words.isEmpty() && y + height <= box.y + box.height) {
      boolean last = y + 2 * height > box.y + box.height;
      var line = new StringBuilder(words.pop());
      while (!words.isEmpty() && (last || size(face, line + " " + words.peek()).x <= box.width)) {
        line.append(' ').append(words.pop());
      }
      text(colour, face, line.toString(), new Rectangle(box.x, y, box.width, height), align);
      y += height;
    }
    return y - box.y;
  }

  public Point size(TextFace face, String text) {
    if (sizes.size() > MOST_SIZES) {
      sizes.clear();
    }
    return sizes.computeIfAbsent(
        List.of(font(face), text),
        key -> {
          use(face);
          return gc.stringExtent(text);
        });
  }

  public int height(TextFace face) {
    return size(face, "0").y;
  }

  /** Draws with everything outside the box cut off. */
  public void within(Rectangle box, Runnable drawing) {
    Rectangle before = gc.getClipping();
    gc.setClipping(box.intersection(before));
    drawing.run();
    gc.setClipping(before);
  }

  public static Rectangle inset(Rectangle box, int across, int down) {
    return new Rectangle(
        box.x + across, box.y + down, box.width - 2 * across, box.height - 2 * down);
  }

  private String fitted(TextFace face, String text, int width) {
    int full = size(face, text).x;
    if (full <= width) {
      return text;
    }
    int length =
        (int) Math.min(LONGEST_TEXT, (long) text.length() * Math.max(0, width) / Math.max(1, full));
    while (length > 0
        && (Character.isHighSurrogate(text.charAt(length - 1))
            || size(face, text.substring(0, length) + "…").x > width)) {
      length--;
    }
    return length == 0 ? "" : text.substring(0, length) + "…";
  }

  private Font font(TextFace face) {
    return faces.computeIfAbsent(face, key -> fonts.create(key.font()));
  }

  private void use(TextFace face) {
    if (!font(face).equals(gc.getFont())) {
      gc.setFont(font(face));
    }
  }

  private void stroke(ThemeColour colour, int width) {
    gc.setForeground(colour(colour));
    gc.setLineWidth(width);
  }

  private Color colour(ThemeColour colour) {
    return colours.computeIfAbsent(colour, key -> key.on(control));
  }
}
