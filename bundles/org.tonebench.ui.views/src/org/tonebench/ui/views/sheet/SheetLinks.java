package org.tonebench.ui.views.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Rectangle;

/** Finds where a page of the sheet names elements of the system, so that they can be clicked. */
final class SheetLinks extends PDFTextStripper {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");

  private final Set<String> names;
  private final List<SheetLink> found = new ArrayList<>();

  /** A name, and its edges as shares of the page's width and height. */
  record SheetLink(String name, double left, double top, double right, double bottom) {
    Rectangle on(Rectangle page) {
      return new Rectangle(
          page.x + (int) (left * page.width) - 2,
          page.y + (int) (top * page.height) - 2,
          (int) ((right - left) * page.width) + 5,
          (int) ((bottom - top) * page.height) + 5);
    }
  }

  private SheetLinks(Set<String> names) {
    this.names = names;
  }

  /** The page is counted from 0. */
  static List<SheetLink> on(byte[] pdf, int page, Set<String> names) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      var finder = new SheetLinks(names);
      finder.setStartPage(page + 1);
      finder.setEndPage(page + 1);
      finder.writeText(document, Writer.nullWriter());
      return finder.found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  @NonNullByDefault({})
  protected void writeString(String text, List<TextPosition> letters) {
    List<TextPosition> byChar =
        letters.stream()
            .flatMap(letter -> Collections.nCopies(letter.getUnicode().length(), letter).stream())
            .toList();
    String line = letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining());
    if (names.contains(line.strip())) {
      add(line.strip(), byChar.get(0), byChar.get(byChar.size() - 1));
      return;
    }
    WORD.matcher(line)
        .results()
        .filter(word -> names.contains(word.group()))
        .forEach(word -> add(word.group(), byChar.get(word.start()), byChar.get(word.end() - 1)));
  }

  private void add(String name, TextPosition first, TextPosition last) {
    PDRectangle page = getCurrentPage().getMediaBox();
    found.add(
        new SheetLink(
            name,
            first.getX() / page.getWidth(),
            (first.getY() - 1.3 * first.getHeight()) / page.getHeight(),
            last.getEndX() / page.getWidth(),
            first.getY() / page.getHeight()));
  }
}
