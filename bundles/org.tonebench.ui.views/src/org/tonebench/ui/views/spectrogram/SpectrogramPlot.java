package org.tonebench.ui.views.spectrogram;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.recording.spectrogram.Spectrogram;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.drawing.PixelImage;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.host.LatestOnlyWorker;

/** Draws a spectrogram as a part of a painted control. The picture is made off the UI thread. */
public final class SpectrogramPlot {
  private static final int TICKS = 4;
  private final Canvas canvas;
  private final LatestOnlyWorker tracer;
  private Optional<DrawnTrace> trace = Optional.empty();
  private Optional<TraceRequest> ordered = Optional.empty();

  private record TraceRequest(Spectrogram spectrogram, int width, int height, int zoom) {}

  private record DrawnTrace(Spectrogram of, float[][] envelope, PixelImage picture) {}

  public SpectrogramPlot(Canvas canvas) {
    this.canvas = canvas;
    tracer = new LatestOnlyWorker("Drawing the signal", canvas, UserNotices::refuse);
    canvas.addListener(SWT.Dispose, event -> trace.ifPresent(old -> old.picture().dispose()));
  }

  /** The room that the frequencies take to the left of the picture. */
  public static int leftMargin(ShapePainter painter) {
    return painter.size(TextFace.SMALL, "0000 Hz").x + 7;
  }

  /**
   * Draws the picture, with its axes to the left and below.
   *
   * @param zoom 2 or 4 shows only the lowest half or quarter of the band
   */
  public void draw(ShapePainter painter, Rectangle plot, Spectrogram spectrogram, int zoom) {
    request(new TraceRequest(spectrogram, plot.width, plot.height, zoom));
    painter.fill(ThemeColour.GLASS, plot, 0);
    traceOf(spectrogram).ifPresent(known -> known.picture().draw(painter, plot));
    axes(painter, plot, Durations.seconds(spectrogram.length()), zoom);
  }

  /** Draws the waveform's outline, once the picture has been made. */
  public void drawEnvelope(ShapePainter painter, Rectangle box, Spectrogram spectrogram) {
    traceOf(spectrogram).ifPresent(known -> waveform(painter, box, known.envelope()));
  }

  private Optional<DrawnTrace> traceOf(Spectrogram spectrogram) {
    return trace.filter(known -> known.of() == spectrogram);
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

  private static void axes(ShapePainter painter, Rectangle plot, double seconds, int zoom) {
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
          canvas.redraw();
        });
  }
}
