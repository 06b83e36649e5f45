package org.tonebench.ui.views.audit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.base.Durations;
import org.tonebench.model.text.PageText;
import org.tonebench.recording.spectrogram.Spectrogram;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.StateSymbol;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.spectrogram.SpectrogramPlot;

/** The recording's spectrogram, with each page's verdict above it. */
final class VerdictSpectrogram extends PaintedControl {
  private static final int NARROWEST_MARK = 3;
  private final SpectrogramPlot picture;
  private final Consumer<AuditEntry> select;
  private Optional<AuditedRecording> audited = Optional.empty();
  private Optional<AuditEntry> selected = Optional.empty();

  VerdictSpectrogram(Composite parent, Consumer<AuditEntry> select) {
    super(parent, SWT.NONE, "Spectrogram with verdicts");
    this.select = select;
    picture = new SpectrogramPlot(canvas);
  }

  void show(AuditedRecording recording, Optional<AuditEntry> chosen) {
    audited = Optional.of(recording);
    selected = chosen;
    redraw();
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    if (audited.isEmpty()) {
      return;
    }
    Spectrogram spectrogram = audited.get().spectrogram();
    int line = painter.height(TextFace.SMALL);
    int left = SpectrogramPlot.leftMargin(painter);
    var row = new Rectangle(left, 3, Math.max(1, area.width - left - 6), line + 3);
    int top = row.y + row.height + 1;
    var plot = new Rectangle(left, top, row.width, Math.max(1, area.height - top - line - 4));
    picture.draw(painter, plot, spectrogram, 1);
    double scale = row.width / Math.max(0.001, Durations.seconds(spectrogram.length()));
    // Pages of a long recording share a pixel, and the worst of them must be the one in sight.
    Map<Rectangle, AuditEntry> worst = new LinkedHashMap<>();
    audited.get().entries().stream()
        .sorted(Comparator.comparingInt(AuditEntry::rank))
        .forEach(
            entry -> {
              Rectangle box = boxOf(entry, row, scale);
              worst.remove(box);
              worst.put(box, entry);
            });
    worst.forEach((box, entry) -> mark(painter, entry, box, plot));
    selected.ifPresent(
        entry -> {
          Rectangle box = boxOf(entry, row, scale);
          painter.outline(ThemeColour.TEXT, box, 0, 2);
          painter.outline(
              ThemeColour.LEGEND, new Rectangle(box.x, plot.y, box.width, plot.height), 0, 1);
        });
  }

  private static Rectangle boxOf(AuditEntry entry, Rectangle row, double pixelsPerSecond) {
    return new Rectangle(
        row.x + (int) (Durations.seconds(entry.start()) * pixelsPerSecond),
        row.y,
        Math.max(
            NARROWEST_MARK,
            (int) (Durations.seconds(entry.end().minus(entry.start())) * pixelsPerSecond)),
        row.height);
  }

  private void mark(ShapePainter painter, AuditEntry entry, Rectangle box, Rectangle plot) {
    PageVerdict verdict = entry.verdict().orElse(PageVerdict.UNKNOWN);
    List<ThemeColour> inkAndFill =
        switch (verdict) {
          case PASS -> List.of(ThemeColour.GOOD, ThemeColour.GOOD_FILL);
          case MARGINAL -> List.of(ThemeColour.WARNING, ThemeColour.WARNING_FILL);
          case FAIL -> List.of(ThemeColour.ERROR, ThemeColour.ERROR_FILL);
          case UNKNOWN -> List.of(ThemeColour.FAINT_TEXT, ThemeColour.SHADE);
        };
    ThemeColour ink = inkAndFill.get(0);
    painter.fill(box.width < 8 ? ink : inkAndFill.get(1), box, 0);
    painter.outline(ink, box, 0, 1);
    Rectangle words = ShapePainter.inset(box, 2, 0);
    Optional<String> legend =
        Stream.of(
                entry.title(),
                entry
                    .verdict()
                    .map(known -> known == PageVerdict.UNKNOWN ? "?" : known.word())
                    .orElse("test"))
            .filter(text -> painter.size(TextFace.SMALL, text).x <= words.width)
            .findFirst();
    if (legend.isPresent()) {
      painter.text(ThemeColour.TEXT, TextFace.SMALL, legend.get(), words, SWT.CENTER);
    } else if (verdict == PageVerdict.FAIL || verdict == PageVerdict.MARGINAL) {
      (verdict == PageVerdict.FAIL ? StateSymbol.ERROR : StateSymbol.WARNING)
          .draw(painter, box.x + box.width / 2, box.y + box.height / 2);
    }
    String clock = PageText.clock(entry.start());
    add(
        HotSpot.button(
            new Rectangle(box.x, box.y, box.width, plot.y + plot.height - box.y),
            clock,
            Stream.concat(
                    Stream.of(entry.title(), clock + "  " + entry.heard()),
                    entry.reasons().stream())
                .map(UserNotices::wrapped)
                .collect(Collectors.joining("\n")),
            () -> select.accept(entry)));
  }
}
