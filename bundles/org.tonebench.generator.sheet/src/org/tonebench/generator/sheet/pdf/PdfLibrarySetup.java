package org.tonebench.generator.sheet.pdf;

import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.generator.sheet.font.Typeface;

/** Keeps the PDF libraries off the terminal, and away from the machine's fonts. */
final class PdfLibrarySetup {
  /** Held here, because a logger that nothing refers to forgets its level. */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

  private PdfLibrarySetup() {}

  static void confine() {
    XRLog.setLoggingEnabled(false);
    LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    try {
      FontMappers.set(new OneFont(Typeface.TEXT.open()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** PDFBox's own mapper would scan every installed font, and leave a cache in the home folder. */
  @NonNullByDefault({})
  private record OneFont(TrueTypeFont font) implements FontMapper {
    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, font, false);
    }
  }
}
