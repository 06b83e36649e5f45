package org.tonebench.generator.sheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * As much of a sheet as is laid out at once. Layout needs about a megabyte for three pages, so a
 * sheet of thousands of pages is printed batch by batch.
 *
 * @param continued whether its first chapter began in the batch before
 */
public record SheetBatch(List<SheetChapter> chapters, boolean continued) {
  /** A few hundred pages. */
  public static final int MOST_LINES = 30_000;

  /** What a heading, a paragraph or a drawing costs beside its lines. */
  private static final int LINES_AN_ELEMENT = 8;

  /** A chapter brings style rules, which are tried on every element of its batch. */
  private static final int LINES_A_CHAPTER = 1000;

  /** A batch ends with a chapter where it can, and never with a heading. */
  public static List<SheetBatch> of(SheetDocument document, int mostLines) {
    List<SheetBatch> batches = new ArrayList<>();
    List<SheetChapter> open = new ArrayList<>();
    boolean continued = false;
    int lines = 0;
    for (SheetChapter chapter : document.chapters()) {
      List<SheetChapter> pieces = pieces(chapter, mostLines);
      for (int at = 0; at < pieces.size(); at++) {
        int more =
            LINES_A_CHAPTER
                + pieces.get(at).elements().stream().mapToInt(SheetBatch::linesOf).sum();
        if (!open.isEmpty() && (at > 0 || lines + more > mostLines)) {
          batches.add(new SheetBatch(List.copyOf(open), continued));
          open.clear();
          lines = 0;
          continued = at > 0;
        }
        open.add(pieces.get(at));
        lines += more;
      }
    }
    batches.add(new SheetBatch(List.copyOf(open), continued));
    return batches;
  }

  private static List<SheetChapter> pieces(SheetChapter chapter, int mostLines) {
    List<List<PageElement>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    int lines = 0;
    for (PageElement whole : chapter.elements()) {
      for (PageElement piece : whole.pieces(mostLines)) {
        List<PageElement> run = runs.get(runs.size() - 1);
        if (!run.isEmpty()
            && lines + linesOf(piece) > mostLines
            && !(run.get(run.size() - 1) instanceof PageElement.HeadingElement)) {
          runs.add(new ArrayList<>());
          lines = 0;
        }
        runs.get(runs.size() - 1).add(piece);
        lines += linesOf(piece);
      }
    }
    return IntStream.range(0, runs.size())
        .mapToObj(
            at ->
                new SheetChapter(
                    chapter.title() + (at == 0 ? "" : ", continued"),
                    chapter.readers(),
                    runs.get(at)))
        .toList();
  }

  private static int linesOf(PageElement element) {
    return element.lineCount() + LINES_AN_ELEMENT;
  }
}
