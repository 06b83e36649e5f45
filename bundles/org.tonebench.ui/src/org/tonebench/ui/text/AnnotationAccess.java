package org.tonebench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** Lets each annotation draw itself. */
@NonNullByDefault({})
@SuppressWarnings("deprecation") // The rulers ask for the old interface too.
final class AnnotationAccess implements IAnnotationAccess, IAnnotationAccessExtension {
  @Override
  public Object getType(Annotation annotation) {
    return annotation.getType();
  }

  @Override
  public boolean isMultiLine(Annotation annotation) {
    return true;
  }

  @Override
  public boolean isTemporary(Annotation annotation) {
    return false;
  }

  @Override
  public String getTypeLabel(Annotation annotation) {
    return annotation.getType();
  }

  @Override
  public int getLayer(Annotation annotation) {
    return annotation instanceof IAnnotationPresentation own ? own.getLayer() : DEFAULT_LAYER;
  }

  @Override
  public void paint(Annotation annotation, GC gc, Canvas canvas, Rectangle bounds) {
    if (annotation instanceof IAnnotationPresentation own) {
      own.paint(gc, canvas, bounds);
    }
  }

  @Override
  public boolean isPaintable(Annotation annotation) {
    return annotation instanceof IAnnotationPresentation;
  }

  @Override
  public boolean isSubtype(Object type, Object supertype) {
    return type.equals(supertype);
  }

  @Override
  public Object[] getSupertypes(Object type) {
    return new Object[0];
  }
}
