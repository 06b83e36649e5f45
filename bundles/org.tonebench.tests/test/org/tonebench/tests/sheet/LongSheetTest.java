package org.tonebench.tests.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.parts.SheetOutline;
import org.tonebench.generator.sheet.pdf.SheetPdf;
import org.tonebench.tests.TestSystems;

/** A sheet that is laid out in batches, which are made small here. */
class LongSheetTest {
  private static final int PAGERS = 90;
  private static final int BATCH_LINES = 200;

  private static SheetPdf sheet(SheetSection.Readers readers) {
    String pagers =
        IntStream.range(0, PAGERS)
            .mapToObj(
                at -> "pager Crew%02d { pocsag %d function 1 }\n".formatted(at, 1_000_000 + at))
            .collect(Collectors.joining());
    SheetDocument document =
        SheetOutline.of(
            TestSystems.resolved(
                "system \"Valley\"\n"
                    + pagers
                    + "pager Last \"消\" { pocsag 9 function 1 } encoder Desk Model15B { format pocsag }"),
            readers);
    return new SheetPdf(document, PaperSize.A4, BATCH_LINES);
  }

  @Test
  void itLosesNoRowAndItsContentsAndBookmarksLeadToEachPart() throws IOException {
    SheetPdf sheet = sheet(SheetSection.Readers.INSTALLER);
    byte[] pdf = sheet.bytes(ProgressListener.NONE);
    PrintedSheet print = PrintedSheet.of(pdf);
    List<String> pages = print.pages();

    assertThat(pages.get(0)).contains("Valley", "Contents", "lacks some characters");
    for (int number = 1; number < pages.size(); number++) {
      assertThat(pages.get(number).strip()).endsWith("Page " + number);
    }
    for (String part : List.of("Dialling directory", "Acceptance test for Desk", "Pager labels")) {
      String text =
          String.join(
              " ",
              pages.stream().skip(1).filter(page -> page.startsWith("Valley " + part)).toList());
      assertThat(text).contains(part + ", continued");
      assertThat(text)
          .contains(IntStream.range(0, PAGERS).mapToObj("Crew%02d"::formatted).toList());
    }
    try (PDDocument document = Loader.loadPDF(pdf)) {
      List<String> titles = new ArrayList<>();
      for (PDOutlineItem bookmark : document.getDocumentCatalog().getDocumentOutline().children()) {
        int index = document.getPages().indexOf(bookmark.findDestinationPage(document));
        titles.add(bookmark.getTitle());
        assertThat(pages.get(index)).startsWith("Valley " + bookmark.getTitle());
        assertThat(pages.get(index - 1)).doesNotStartWith("Valley " + bookmark.getTitle());
        assertThat(pages.get(0)).contains(bookmark.getTitle() + " " + index + " ");
      }
      assertThat(titles)
          .containsExactly(
              "Summary",
              "Dialling directory",
              "Setting up Desk",
              "Acceptance test for Desk",
              "Programming sheets",
              "Pager labels");
    }
  }

  @Test
  void oneChapterNeedsNoContentsAndAlwaysGivesTheSameBytes() throws IOException {
    SheetPdf sheet = sheet(SheetSection.Readers.DISPATCHERS);
    byte[] pdf = sheet.bytes(ProgressListener.NONE);
    PrintedSheet print = PrintedSheet.of(pdf);

    assertThat(print.pages().get(0)).contains("The typeface", "Crew00", "Page 1");
    assertThat(print.pagesWith("The typeface")).isEqualTo(print.pages().get(0));
    assertThat(sheet.bytes(ProgressListener.NONE)).isEqualTo(pdf);
  }

  @Test
  void thousandsOfChaptersEachGetABookmark()
      throws IOException, InterruptedException, ExecutionException {
    List<SheetChapter> chapters =
        IntStream.range(0, 2000)
            .mapToObj(
                at -> new SheetChapter("Part " + at, SheetSection.Readers.INSTALLER, List.of()))
            .toList();
    var layout =
        new FutureTask<>(
            () ->
                new SheetPdf(new SheetDocument("Valley", "", chapters), PaperSize.A4)
                    .bytes(ProgressListener.NONE));
    // On a small stack, fewer chapters show whether their bookmarks are followed by recursion.
    new Thread(null, layout, "layout", 256 * 1024).start();
    byte[] pdf = layout.get();

    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDOutlineItem last = document.getDocumentCatalog().getDocumentOutline().getLastChild();
      assertThat(last.getTitle()).isEqualTo("Part 1999");
      assertThat(document.getPages().indexOf(last.findDestinationPage(document)))
          .isEqualTo(document.getNumberOfPages() - 1);
    }
  }

  @Test
  void itCanBeCancelledBetweenBatches() {
    SheetPdf sheet = sheet(SheetSection.Readers.DISPATCHERS);

    assertThatThrownBy(
            () ->
                sheet.bytes(
                    (done, total) -> {
                      if (done == 1) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
  }
}
