package org.tonebench.tests.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A PDF as a reader gets it: the words on its pages, and where and how each letter is set. */
record PrintedSheet(List<String> pages, List<TextPosition> letters) {
  static PrintedSheet of(byte[] pdf) throws IOException {
    List<String> pages = new ArrayList<>();
    List<TextPosition> letters = new ArrayList<>();
    var stripper =
        new PDFTextStripper() {
          @NonNullByDefault({})
          @Override
          protected void processTextPosition(TextPosition letter) {
            letters.add(letter);
            super.processTextPosition(letter);
          }
        };
    stripper.setSortByPosition(true);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("\\s+", " "));
      }
    }
    return new PrintedSheet(pages, letters);
  }

  /** The pages that have these words on them, as one text. */
  String pagesWith(String words) {
    return pages.stream().filter(page -> page.contains(words)).collect(Collectors.joining("\n"));
  }
}
