package org.tonebench.ui.views.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ThemeColour;

/** A few words in the middle of a view that has nothing else to show. */
public final class EmptyViewMessage extends PaintedControl {
  private String text = "";

  public EmptyViewMessage(Composite parent) {
    super(parent, SWT.NONE, "Message");
  }

  public void show(String words) {
    text = words;
    redraw();
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    var box = new Rectangle(24, area.height * 2 / 5, area.width - 48, area.height / 2);
    painter.paragraph(ThemeColour.FAINT_TEXT, ShapePainter.TextFace.PLAIN, text, box, SWT.CENTER);
    add(HotSpot.button(box, text, text, () -> {}));
  }
}
