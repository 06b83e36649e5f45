package org.tonebench.ui.views.parts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** A few words in the middle of a view that has nothing else to show. */
public final class Placard extends Drawing {
  private String text = "";

  Placard(Composite parent) {
    super(parent, SWT.NONE, "Message");
  }

  void show(String words) {
    text = words;
    redraw();
  }

  @Override
  protected void paint(Pen pen, Rectangle area) {
    var box = new Rectangle(24, area.height * 2 / 5, area.width - 48, area.height / 2);
    pen.paragraph(Ink.FAINT_TEXT, Pen.Face.PLAIN, text, box, SWT.CENTER);
    add(Spot.button(box, text, text, () -> {}));
  }
}
