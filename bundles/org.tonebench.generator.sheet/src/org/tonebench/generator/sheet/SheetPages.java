package org.tonebench.generator.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** A sheet's pages as pictures, for a preview that needs no browser. */
public final class SheetPages implements AutoCloseable {
  private final PDDocument document;

  /** Opens what {@link InstallationSheet#pdf} gave. */
  public SheetPages(byte[] pdf) {
    try {
      document = Loader.loadPDF(pdf);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public synchronized int count() {
    return document.getNumberOfPages();
  }

  /** One page, counted from 0. */
  public synchronized byte[] png(int index, int dotsPerInch) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(new PDFRenderer(document).renderImageWithDPI(index, dotsPerInch), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public synchronized void close() {
    try {
      document.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
