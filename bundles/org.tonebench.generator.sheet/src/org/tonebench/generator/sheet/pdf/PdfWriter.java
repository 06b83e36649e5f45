package org.tonebench.generator.sheet.pdf;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Bidi;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.tonebench.generator.sheet.font.Typeface;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Lays HTML out on pages. It fetches nothing, and the same HTML always gives the same bytes. */
public final class PdfWriter {
  private static final int REGULAR = 400;
  private static final int HEAVY = 700;

  static {
    PdfLibrarySetup.confine();
  }

  private PdfWriter() {}

  public static byte[] of(String html) {
    try (var document = new PDDocument()) {
      var builder =
          new PdfRendererBuilder()
              .usePDDocument(document)
              .withProducer("Tonebench")
              .withW3cDocument(parsed(html), null)
              .useExternalResourceAccessControl(
                  (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
              .useFont(
                  embedded(document, Typeface.TEXT),
                  "DejaVu Sans Condensed",
                  REGULAR,
                  FontStyle.NORMAL,
                  true)
              .useFont(
                  embedded(document, Typeface.BOLD),
                  "DejaVu Sans Condensed",
                  HEAVY,
                  FontStyle.NORMAL,
                  true)
              .useFont(
                  embedded(document, Typeface.KEYS),
                  "DejaVu Sans Mono",
                  HEAVY,
                  FontStyle.NORMAL,
                  true);
      if (Bidi.requiresBidi(html.toCharArray(), 0, html.length())) {
        builder
            .useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
            .useUnicodeBidiReorderer(new ICUBidiReorderer());
      }
      try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
        renderer.createPDFWithoutClosing();
        // Both would come from the clock.
        document.getDocumentInformation().setCreationDate(null);
        document.setDocumentId((long) html.hashCode());
        var out = new ByteArrayOutputStream();
        document.save(out);
        return out.toByteArray();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PDFontSupplier embedded(PDDocument document, Typeface face) throws IOException {
    TrueTypeFont font = face.open();
    document.registerTrueTypeFontForClosing(font);
    return new PDFontSupplier(PDType0Font.load(document, font, true));
  }

  private static Document parsed(String html) throws IOException {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
    try {
      return parsers.newDocumentBuilder().parse(new InputSource(new StringReader(html)));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the sheet is not well-formed", e);
    }
  }
}
