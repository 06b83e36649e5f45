package org.tonebench.generator.sheet.pdf;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDPageLabelRange;
import org.apache.pdfbox.pdmodel.common.PDPageLabels;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.tonebench.generator.sheet.font.Typeface;
import org.tonebench.model.text.SourceSyntax;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Lays HTML out on pages. It fetches nothing, and the same HTML always gives the same bytes. */
final class PdfWriter implements Closeable {
  private static final int REGULAR = 400;
  private static final int HEAVY = 700;
  private static final int MOST_PACKED_BOOKMARKS = 200;

  static {
    PdfLibrarySetup.confine();
  }

  /** Finished pages beyond this wait in a temporary file. */
  private static final long MOST_BYTES_HELD = 64L << 20;

  private final PDDocument document =
      new PDDocument(MemoryUsageSetting.setupMixed(MOST_BYTES_HELD).streamCache);
  private final Map<Typeface, PDFontSupplier> fonts = new HashMap<>();
  private long hash;

  /** Pages that are laid out, and the one among them on which each chapter starts. */
  record LaidPages(List<PDPage> pages, List<Integer> chapterStarts) {}

  /** A bookmark, with its page counted from the first of the file. */
  record ChapterMark(String title, int index) {}

  PdfWriter() throws IOException {
    for (Typeface face : Typeface.values()) {
      fonts.put(face, embedded(document, face));
    }
  }

  /** The pages share this file's fonts, but are not yet in it. */
  LaidPages layOut(String html, int firstNumber) throws IOException {
    hash = 31 * hash + html.hashCode();
    try (PdfBoxRenderer renderer =
        builder(html).useInitialPageNumber(firstNumber).buildPdfRenderer()) {
      renderer.createPDFWithoutClosing();
    }
    List<PDPage> pages = new ArrayList<>();
    document.getPages().forEach(pages::add);
    List<Integer> starts = new ArrayList<>();
    for (PDOutlineItem bookmark : document.getDocumentCatalog().getDocumentOutline().children()) {
      starts.add(pages.indexOf(bookmark.findDestinationPage(document)));
    }
    document.getDocumentCatalog().setDocumentOutline(null);
    // The library finds a page by counting from the first, so the next layout starts with none.
    pages.forEach(document::removePage);
    return new LaidPages(pages, starts);
  }

  /** Writes the file. A viewer gives the {@code unnumbered} pages at its front Roman numbers. */
  void save(List<PDPage> pages, int unnumbered, List<ChapterMark> chapters, OutputStream out)
      throws IOException {
    // Not addPage, which would follow the links between pages in circles.
    pages.forEach(document.getPages()::add);
    var outline = new PDDocumentOutline();
    // Set while it is empty, since setting it follows the chain of bookmarks by recursion.
    document.getDocumentCatalog().setDocumentOutline(outline);
    for (ChapterMark chapter : chapters) {
      var bookmark = new PDOutlineItem();
      bookmark.setTitle(SourceSyntax.oneLine(chapter.title()));
      bookmark.setDestination(pages.get(chapter.index()));
      outline.addLast(bookmark);
    }

    if (unnumbered > 0) {
      var labels = new PDPageLabels(document);
      labels.setLabelItem(0, range(PDPageLabelRange.STYLE_ROMAN_LOWER));
      labels.setLabelItem(unnumbered, range(PDPageLabelRange.STYLE_DECIMAL));
      document.getDocumentCatalog().setPageLabels(labels);
    }
    // The date and the ID would come from the clock.
    document.getDocumentInformation().setCreationDate(null);
    document.setDocumentId(hash);
    // Packing the objects follows the bookmarks by recursion too, which thousands overflow.
    document.save(
        out,
        chapters.size() > MOST_PACKED_BOOKMARKS
            ? CompressParameters.NO_COMPRESSION
            : CompressParameters.DEFAULT_COMPRESSION);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }

  private static PDPageLabelRange range(String style) {
    var range = new PDPageLabelRange();
    range.setStyle(style);
    return range;
  }

  private PdfRendererBuilder builder(String html) throws IOException {
    var builder =
        new PdfRendererBuilder()
            .usePDDocument(document)
            .withProducer("Tonebench")
            .withW3cDocument(parsed(html), null)
            .useExternalResourceAccessControl(
                (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
            .useFont(
                fonts.get(Typeface.TEXT), "DejaVu Sans Condensed", REGULAR, FontStyle.NORMAL, true)
            .useFont(
                fonts.get(Typeface.BOLD), "DejaVu Sans Condensed", HEAVY, FontStyle.NORMAL, true)
            .useFont(fonts.get(Typeface.KEYS), "DejaVu Sans Mono", HEAVY, FontStyle.NORMAL, true);
    if (Bidi.requiresBidi(html.toCharArray(), 0, html.length())) {
      builder
          .useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
          .useUnicodeBidiReorderer(new ICUBidiReorderer());
    }
    return builder;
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
