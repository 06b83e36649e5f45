package org.tonebench.ui.views.drawing;

import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** An image that can be made on any thread, but is drawn and disposed on the UI thread. */
public final class PixelImage {
  private final ImageData pixels;
  private Optional<Image> image = Optional.empty();

  public PixelImage(ImageData pixels) {
    this.pixels = pixels;
  }

  /** From colours as 0xRRGGBB, row by row. */
  public static PixelImage of(int width, int height, int[] rgb) {
    var pixels = new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    pixels.setPixels(0, 0, width * height, rgb, 0);
    return new PixelImage(pixels);
  }

  /** Its height divided by its width. */
  public double shape() {
    return pixels.height / (double) pixels.width;
  }

  public void draw(ShapePainter painter, Rectangle box) {
    Image made = image.orElseGet(() -> new Image(Display.getCurrent(), pixels));
    image = Optional.of(made);
    painter.image(made, box);
  }

  public void dispose() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
  }
}
