package org.tonebench.ui.views.simulator;

import java.time.Duration;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.base.Durations;
import org.tonebench.model.text.PageText;
import org.tonebench.recording.spectrogram.Spectrogram;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.audio.BufferedAudio;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.spectrogram.SpectrogramPlot;

/** The waveform over the spectrogram, with each page that was heard marked between them. */
final class WaveformControl extends PaintedControl {
  private static final int MOST_MARKS = 400;

  private static final int CLOSEST_ZOOM = 4;
  private static final int CLOSE_UP_MILLIS = 20;
  private final SpectrogramPlot picture;
  private Rectangle timeline = new Rectangle(0, 0, 1, 1);

  /** Where the close-up starts, as a share of the whole; it follows the pointer. */
  private double cursor;

  /** The spectrogram shows the lowest half or quarter of the band, where that holds every tone. */
  private int zoom = 1;

  private CapturedAudio capture = CapturedAudio.NONE;
  private String hint = "";

  WaveformControl(Composite parent) {
    super(parent, SWT.NONE, "Waveform and spectrogram");
    picture = new SpectrogramPlot(canvas);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          cursor = Math.max(0, Math.min(1, (event.x - timeline.x) / (double) timeline.width));
          redraw();
        });
  }

  /** The hint is shown where there is no audio, and no note on why. */
  void show(CapturedAudio shown, String words) {
    if (shown != capture || !words.equals(hint)) {
      redraw();
    }
    hint = words;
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
    }
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    if (capture.spectrogram().isEmpty()) {
      painter.paragraph(
          ThemeColour.FAINT_TEXT,
          TextFace.PLAIN,
          capture.note().isEmpty() ? hint : UserNotices.sentence(capture.note()),
          ShapePainter.inset(area, 16, area.height / 6),
          SWT.CENTER);
      return;
    }
    Spectrogram spectrogram = capture.spectrogram().get();
    int line = painter.height(TextFace.SMALL);
    int left = SpectrogramPlot.leftMargin(painter);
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
    picture.draw(painter, plot, spectrogram, zoom);
    picture.drawEnvelope(painter, wave, spectrogram);
    double seconds = Durations.seconds(spectrogram.length());
    marks(painter, marks, seconds);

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
}
