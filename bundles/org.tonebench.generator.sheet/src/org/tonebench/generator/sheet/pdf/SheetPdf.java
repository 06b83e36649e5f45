package org.tonebench.generator.sheet.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.base.io.FileContent;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.layout.HtmlTemplates;
import org.tonebench.generator.sheet.layout.PageBox;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.PrintOptions;
import org.tonebench.generator.sheet.layout.PrintOptions.PageNumbering;
import org.tonebench.generator.sheet.layout.SheetBatch;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.layout.TableCell;

/**
 * A sheet as a PDF. One that needs several batches cannot know its length beforehand, so its pages
 * give no total, and its list of chapters is made last and put in front.
 *
 * @param batchLines how much is laid out at once
 */
public record SheetPdf(SheetDocument sheet, PaperSize paper, int batchLines) {
  public SheetPdf(SheetDocument sheet, PaperSize paper) {
    this(sheet, paper, SheetBatch.MOST_LINES);
  }

  public byte[] bytes(ProgressListener progress) {
    FileContent content = out -> writeTo(out, progress);
    return content.bytes();
  }

  /** The progress counts batches. */
  public void writeTo(OutputStream out, ProgressListener progress) throws IOException {
    List<SheetBatch> batches = SheetBatch.of(sheet, batchLines);
    boolean lacksGlyphs = HtmlTemplates.lacksGlyphsOf(sheet);
    boolean hasFront = batches.size() > 1 && sheet.chapters().size() > 1;
    PageNumbering numbering = batches.size() == 1 ? PageNumbering.WITH_TOTAL : PageNumbering.ALONE;
    List<PDPage> pages = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    try (var writer = new PdfWriter()) {
      for (int at = 0; at < batches.size(); at++) {
        progress.reached(at, batches.size());
        SheetBatch batch = batches.get(at);
        String html = html(batch.chapters(), numbering, at == 0 && !hasFront, lacksGlyphs);
        PdfWriter.LaidPages laid = writer.layOut(html, pages.size() + 1);
        laid.chapterStarts().stream()
            .skip(batch.continued() ? 1 : 0)
            .forEach(start -> starts.add(pages.size() + start));
        pages.addAll(laid.pages());
      }
      List<PDPage> front =
          hasFront
              ? writer
                  .layOut(html(List.of(contents(starts)), PageNumbering.NONE, true, lacksGlyphs), 1)
                  .pages()
              : List.of();
      pages.addAll(0, front);
      writer.save(
          pages,
          front.size(),
          IntStream.range(0, starts.size())
              .mapToObj(
                  at ->
                      new PdfWriter.ChapterMark(
                          sheet.chapters().get(at).title(), front.size() + starts.get(at)))
              .toList(),
          out);
    }
  }

  private SheetChapter contents(List<Integer> starts) {
    List<List<TableCell>> rows =
        IntStream.range(0, starts.size())
            .mapToObj(
                at ->
                    List.of(
                        TableCell.of(sheet.chapters().get(at).title()),
                        TableCell.of(Integer.toString(starts.get(at) + 1))))
            .toList();
    return new SheetChapter(
        "Contents",
        sheet.chapters().get(0).readers(),
        List.of(PagedTable.of(List.of("Part", "Page"), rows)));
  }

  private String html(
      List<SheetChapter> chapters, PageNumbering numbering, boolean titled, boolean lacksGlyphs) {
    return HtmlTemplates.forPrint(
        new SheetDocument(sheet.title(), sheet.subtitle(), chapters),
        new PrintOptions(new PageBox(paper), numbering, titled, lacksGlyphs));
  }
}
