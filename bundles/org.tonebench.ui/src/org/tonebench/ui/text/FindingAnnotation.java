package org.tonebench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.jface.text.source.ImageUtilities;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.Severity;
import org.tonebench.ui.ThemeChoice;

/** A finding, as it is marked in the text and the rulers. */
public final class FindingAnnotation extends Annotation implements IAnnotationPresentation {
  /** Each severity has an icon of its own shape, as well as a colour. */
  enum AnnotationLevel {
    ERROR(ISharedImages.IMG_OBJS_ERROR_TSK, 0xD1242F, 0xFF7B72),
    WARNING(ISharedImages.IMG_OBJS_WARN_TSK, 0xC98A00, 0xE3B341),
    INFO(ISharedImages.IMG_OBJS_INFO_TSK, 0x2F7FD1, 0x79B8FF);
    private final String icon;
    private final int light;
    private final int dark;

    AnnotationLevel(String icon, int light, int dark) {
      this.icon = icon;
      this.light = light;
      this.dark = dark;
    }

    Color colour() {
      return ThemeChoice.colour(light, dark);
    }
  }

  FindingAnnotation(TextDiagnostic finding) {
    super(finding.severity().name(), false, finding.message());
  }

  public static Image icon(Severity severity) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(AnnotationLevel.valueOf(severity.name()).icon);
  }

  @Override
  public int getLayer() {
    return AnnotationLevel.values().length - AnnotationLevel.valueOf(getType()).ordinal();
  }

  @Override
  @NonNullByDefault({})
  public void paint(GC gc, Canvas canvas, Rectangle bounds) {
    ImageUtilities.drawImage(
        icon(Severity.valueOf(getType())), gc, canvas, bounds, SWT.CENTER, SWT.TOP);
  }
}
