package org.tonebench.ui.views.drawing;

import java.util.function.Supplier;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * A part of a drawing that answers the mouse and the keyboard.
 *
 * @param name what it is, in a word or two
 * @param tip what it means, for the tooltip and for screen readers
 * @param click also run by the space bar
 * @param open run by a double click and by Enter
 */
public record HotSpot(
    Rectangle box, String name, Supplier<String> tip, Runnable click, Runnable open) {
  /** A hot spot with one action. */
  public static HotSpot button(Rectangle box, String name, String tip, Runnable click) {
    return new HotSpot(box, name, () -> tip, click, HotSpot.NOTHING);
  }

  static final Runnable NOTHING = () -> {};

  public Point centre() {
    return new Point(box.x + box.width / 2, box.y + box.height / 2);
  }
}
