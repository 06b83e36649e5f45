package org.tonebench.ui.views.sheet;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.generator.sheet.SheetPages;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.PixelImage;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.host.LatestOnlyWorker;

/** The sheet's pages, one under another. Only those in sight are drawn and kept. */
final class SheetPagesControl extends PaintedControl {
  private static final int GAP = 10;
  private static final int WIDEST = 900;
  private static final double PAGE_INCHES = 8.5;
  private final LatestOnlyWorker drawer;
  private final Map<Integer, DrawnPage> drawn = new HashMap<>();
  private byte[] pdf = {};
  private int count;
  private double shape = 11 / PAGE_INCHES;
  private Optional<PageRequest> ordered = Optional.empty();
  private Map<String, EObject> named = Map.of();
  private Runnable click = () -> {};

  /** The pages from {@code first} to {@code last} of one document, at one resolution. */
  private record PageRequest(byte[] pdf, int first, int last, int dpi) {}

  private record DrawnPage(
      byte[] pdf, int dpi, PixelImage picture, List<SheetLinks.SheetLink> links) {}

  SheetPagesControl(Composite parent, Consumer<String> refused) {
    super(parent, SWT.V_SCROLL, "Installation sheet");
    drawer = new LatestOnlyWorker("Drawing the sheet", canvas, refused);
    canvas.addListener(SWT.Dispose, event -> keep(page -> false));
  }

  /** The old pages stay until the new ones are drawn, so that typing does not make them flicker. */
  void show(byte[] document, int pages, Map<String, EObject> names, Runnable onClick) {
    named = names;
    pdf = document;
    count = pages;
    click = onClick;
    redraw();
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    painter.fill(ThemeColour.RULE, area, 0);
    int width = Math.max(100, Math.min(WIDEST, area.width - 2 * GAP));
    int height = (int) (width * shape);
    int top = scrolled(count * (height + GAP) + GAP);
    int first = top / (height + GAP);
    int last = Math.min(count - 1, (top + area.height) / (height + GAP));
    for (int page = first; page <= last; page++) {
      var box =
          new Rectangle((area.width - width) / 2, GAP + page * (height + GAP) - top, width, height);
      DrawnPage known = drawn.get(page);
      String name = "Page " + (page + 1) + " of " + count;
      if (known == null) {
        painter.fill(ThemeColour.PAPER, box, 0);
        painter.text(
            ThemeColour.FAINT_TEXT, TextFace.PLAIN, name, box.intersection(area), SWT.CENTER);
      } else {
        known.picture().draw(painter, box);
        add(HotSpot.button(box, name, name, click));
        known.links().forEach(link -> link(link, box));
      }
    }
    // Drawn finer than the screen and scaled down, small print stays readable.
    request(
        new PageRequest(
            pdf,
            first,
            last,
            (int) (width / PAGE_INCHES * Math.max(1.5, canvas.getMonitor().getZoom() / 100.0))));
  }

  private void link(SheetLinks.SheetLink link, Rectangle page) {
    EObject element = named.get(link.name());
    if (element != null) {
      add(
          HotSpot.button(
              link.on(page),
              link.name(),
              "Select " + link.name() + " in the text",
              () -> CurrentSystem.get().select(element)));
    }
  }

  private void request(PageRequest request) {
    if (ordered.equals(Optional.of(request))) {
      return;
    }
    ordered = Optional.of(request);
    keep(page -> page >= request.first() - 1 && page <= request.last() + 1);
    List<Integer> missing =
        IntStream.rangeClosed(request.first(), request.last())
            .boxed()
            .filter(
                page ->
                    Optional.ofNullable(drawn.get(page))
                        .filter(
                            known -> known.pdf() == request.pdf() && known.dpi() == request.dpi())
                        .isEmpty())
            .toList();
    if (!missing.isEmpty()) {
      Set<String> names = named.keySet();
      drawer.run(
          monitor -> draw(request, missing, names, monitor),
          pages -> {
            keep(page -> !pages.containsKey(page));
            drawn.putAll(pages);
            pages.values().forEach(page -> shape = page.picture().shape());
            redraw();
          });
    }
  }

  private static Map<Integer, DrawnPage> draw(
      PageRequest request, List<Integer> pages, Set<String> names, IProgressMonitor monitor) {
    Map<Integer, DrawnPage> pictures = new HashMap<>();
    try (var document = new SheetPages(request.pdf())) {
      for (int page : pages) {
        LatestOnlyWorker.stopIfCancelled(monitor);
        var pixels = new ImageData(new ByteArrayInputStream(document.png(page, request.dpi())));
        pictures.put(
            page,
            new DrawnPage(
                request.pdf(),
                request.dpi(),
                new PixelImage(pixels),
                SheetLinks.on(request.pdf(), page, names)));
      }
    }
    return pictures;
  }

  private void keep(IntPredicate wanted) {
    drawn.forEach(
        (page, known) -> {
          if (!wanted.test(page)) {
            known.picture().dispose();
          }
        });
    drawn.keySet().removeIf(page -> !wanted.test(page));
  }
}
