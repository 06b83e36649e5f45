package org.tonebench.ui.views.simulator;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.model.text.PageText;
import org.tonebench.recording.spectrogram.Spectrogram;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Reception;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.PixelImage;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.host.LatestOnlyWorker;

/** The waveform over the spectrogram, with each page that was heard marked between them. */
final class WaveformControl extends PaintedControl {
  private static final int MOST_MARKS = 400;
  private static final int TICKS = 4;
  private static final int CLOSEST_ZOOM = 4;
  private static final int CLOSE_UP_MILLIS = 20;
  private final LatestOnlyWorker tracer;
  private Rectangle timeline = new Rectangle(0, 0, 1, 1);

  /** Where the close-up starts, as a share of the whole; it follows the pointer. */
  private double cursor;

  /** The spectrogram shows the lowest half or quarter of the band, where that holds every tone. */
  private int zoom = 1;

  private CapturedAudio capture = CapturedAudio.NONE;
  private Optional<DrawnTrace> trace = Optional.empty();
  private Optional<TraceRequest> ordered = Optional.empty();

  private record TraceRequest(Spectrogram spectrogram, int width, int height, int zoom) {}

  private record DrawnTrace(Spectrogram of, float[][] envelope, PixelImage picture) {}

  WaveformControl(Composite parent) {
    super(parent, SWT.NONE, "Waveform and spectrogram");
    tracer = new LatestOnlyWorker("Drawing the signal", canvas, UserNotices::refuse);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          cursor = Math.max(0, Math.min(1, (event.x - timeline.x) / (double) timeline.width));
          redraw();
        });
    canvas.addListener(SWT.Dispose, event -> trace.ifPresent(old -> old.picture().dispose()));
  }

  void show(CapturedAudio shown) {
    if (shown != capture) {
      zoom = zoomFor(shown);
      shown.calls().stream()
          .limit(1)
          .flatMap(call -> call.heard().pages().stream())
          .findFirst()
          .ifPresent(
              page ->
                  shown
                      .spectrogram()
                      .ifPresent(
                          whole ->
                              cursor =
                                  Durations.seconds(page.start().plus(page.length().dividedBy(8)))
                                      / Durations.seconds(whole.length())));
      capture = shown;
      redraw();
    }
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    if (capture.spectrogram().isEmpty()) {
      painter.paragraph(
          ThemeColour.FAINT_TEXT,
          TextFace.PLAIN,
          capture.note().isEmpty()
              ? "Key a code on the keypad, or click Page beside a pager. What goes on the air"
                  + " appears here."
              : UserNotices.sentence(capture.note()),
          ShapePainter.inset(area, 16, area.height / 6),
          SWT.CENTER);
      return;
    }
    Spectrogram spectrogram = capture.spectrogram().get();
    int line = painter.height(TextFace.SMALL);
    int left = painter.size(TextFace.SMALL, "0000 Hz").x + 7;
    var closeUp =
        new Rectangle(
            left,
            4,
            Math.max(1, area.width - left - 6),
            capture.audio().isPresent() ? area.height / 7 : 0);
    var wave =
        new Rectangle(
            left,
            closeUp.y + closeUp.height + 3,
            closeUp.width,
            Math.max(8, area.height / (capture.audio().isPresent() ? 16 : 6)));
    var marks = new Rectangle(left, wave.y + wave.height + 3, wave.width, line + 2);
    int top = marks.y + marks.height + 2;
    var plot = new Rectangle(left, top, wave.width, Math.max(1, area.height - top - line - 4));
    request(new TraceRequest(spectrogram, plot.width, plot.height, zoom));
    painter.fill(ThemeColour.GLASS, plot, 0);
    trace
        .filter(known -> known.of() == spectrogram)
        .ifPresent(
            known -> {
              known.picture().draw(painter, plot);
              waveform(painter, wave, known.envelope());
            });
    double seconds = Durations.seconds(spectrogram.length());
    marks(painter, marks, seconds);
    axes(painter, plot, seconds);
    timeline = plot;
    capture
        .audio()
        .ifPresent(
            clip -> {
              closeUp(painter, closeUp, clip);
              int x = plot.x + (int) (cursor * plot.width);
              painter.line(
                  ThemeColour.TEXT, x, closeUp.y + closeUp.height, x, wave.y + wave.height);
            });
  }

  private static int zoomFor(CapturedAudio capture) {
    List<Reception> heard =
        capture.calls().stream().map(CapturedAudio.CapturedPage::heard).toList();
    if (capture.isRecording()
        || heard.stream()
            .flatMap(one -> one.pages().stream())
            .anyMatch(page -> page.page().code().tones().isEmpty())) {
      return 1;
    }
    double highest =
        heard.stream()
            .flatMap(one -> one.tones().stream())
            .mapToDouble(tone -> tone.frequency().hertz())
            .max()
            .orElse(Spectrogram.TOP.hertz());
    int fitting = (int) (Spectrogram.TOP.hertz() / highest / 1.1);
    return Integer.highestOneBit(Math.max(1, Math.min(CLOSEST_ZOOM, fitting)));
  }

  /** Draws the individual cycles, from the cursor on. */
  private void closeUp(ShapePainter painter, Rectangle box, BufferedAudio clip) {
    int count = Math.min(clip.samples().length, clip.sampleRate() * CLOSE_UP_MILLIS / 1000);
    int first = Math.min(clip.samples().length - count, (int) (cursor * clip.samples().length));
    int[] points = new int[2 * count];
    for (int i = 0; i < count; i++) {
      points[2 * i] = box.x + i * box.width / count;
      points[2 * i + 1] =
          box.y + Math.round((1 - clip.samples()[first + i]) * (box.height - 1) / 2);
    }
    painter.fill(ThemeColour.SHADE, box, 0);
    painter.polyline(ThemeColour.USED, points);
    painter.text(
        ThemeColour.FAINT_TEXT,
        TextFace.SMALL,
        CLOSE_UP_MILLIS + " ms",
        new Rectangle(0, box.y, box.x - 2, box.height),
        SWT.RIGHT);
  }

  private static void waveform(ShapePainter painter, Rectangle box, float[][] envelope) {
    int middle = box.y + box.height / 2;
    for (int x = 0; x < box.width; x++) {
      int at = x * envelope[0].length / box.width;
      int up = Math.round(Math.min(1, envelope[1][at]) * box.height / 2);
      int down = Math.round(Math.min(1, -envelope[0][at]) * box.height / 2);
      painter.fill(ThemeColour.USED, new Rectangle(box.x + x, middle - up, 1, up + down + 1), 0);
    }
  }

  private void marks(ShapePainter painter, Rectangle row, double seconds) {
    for (CapturedAudio.CapturedPage call :
        capture.calls().subList(0, Math.min(MOST_MARKS, capture.calls().size()))) {
      for (HeardPage page : call.heard().pages()) {
        Duration start = call.offset().plus(page.start());
        var box =
            new Rectangle(
                row.x + (int) (Durations.seconds(start) / seconds * row.width),
                row.y,
                Math.max(2, (int) (Durations.seconds(page.length()) / seconds * row.width) - 1),
                row.height);
        String text = PageText.of(page.page());
        painter.fill(
            box.width < 8 ? ThemeColour.USED : ThemeColour.USED_FILL, box, box.width < 8 ? 0 : 3);
        String brief = text.substring(text.indexOf(' ') + 1).replace(" Hz", "");
        painter.text(
            ThemeColour.TEXT,
            TextFace.SMALL,
            painter.size(TextFace.SMALL, text).x <= box.width - 6 ? text : brief,
            ShapePainter.inset(box, 3, 0),
            SWT.CENTER);
        add(
            HotSpot.button(
                box, PageText.clock(start), PageText.clock(start) + "  " + text, () -> {}));
      }
    }
  }

  private void axes(ShapePainter painter, Rectangle plot, double seconds) {
    int line = painter.height(TextFace.SMALL);
    for (int tick = 1; tick < TICKS; tick++) {
      int y = plot.y + plot.height - tick * plot.height / TICKS;
      painter.line(ThemeColour.FAINT_TEXT, plot.x - 3, y, plot.x, y);
      painter.text(
          ThemeColour.FAINT_TEXT,
          TextFace.SMALL,
          Math.round(tick * Spectrogram.TOP.hertz() / zoom / TICKS) + " Hz",
          new Rectangle(0, y - line / 2, plot.x - 5, line),
          SWT.RIGHT);
    }
    double least = Math.max(0.01, seconds * 56 / plot.width);
    double step =
        DoubleStream.of(
                0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600)
            .filter(round -> round >= least)
            .findFirst()
            .orElse(Math.ceil(least / 3600) * 3600);
    for (int tick = 0; tick * step < seconds; tick++) {
      int x = plot.x + (int) (tick * step / seconds * plot.width);
      painter.line(ThemeColour.FAINT_TEXT, x, plot.y + plot.height, x, plot.y + plot.height + 3);
      String label =
          step < 60
              ? Decimals.text(tick * step, 0, 2) + " s"
              : Decimals.text(tick * step / 60, 0, 0) + " min";
      if (x + painter.size(TextFace.SMALL, label).x / 2 <= plot.x + plot.width + 6) {
        painter.text(
            ThemeColour.FAINT_TEXT,
            TextFace.SMALL,
            label,
            new Rectangle(x - 30, plot.y + plot.height + 3, 60, line),
            SWT.CENTER);
      }
    }
  }

  private void request(TraceRequest request) {
    if (ordered.equals(Optional.of(request))) {
      return;
    }
    ordered = Optional.of(request);
    int scale = Math.max(1, canvas.getMonitor().getZoom() / 100);
    int width = request.width() * scale;
    // With no more rows than the spectrogram has, the picture is stretched smoothly.
    int height = Math.min(request.height() * scale, Spectrogram.ROWS / request.zoom());
    tracer.run(
        monitor -> {
          int[] band = request.spectrogram().pixels(width, height * request.zoom());
          int[] lowest = Arrays.copyOfRange(band, band.length - width * height, band.length);
          return new DrawnTrace(
              request.spectrogram(),
              request.spectrogram().envelope(request.width()),
              PixelImage.of(width, height, lowest));
        },
        made -> {
          trace.ifPresent(old -> old.picture().dispose());
          trace = Optional.of(made);
          redraw();
        });
  }
}
