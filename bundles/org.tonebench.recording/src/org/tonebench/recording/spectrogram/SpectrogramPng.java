package org.tonebench.recording.spectrogram;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;

/** A spectrogram as a picture with axes, and with stretches of it marked and named. */
public final class SpectrogramPng {
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 2 * Spectrogram.ROWS;
  private static final int LEFT = 70;
  private static final int RIGHT = 30;
  private static final int BOTTOM = 34;
  private static final int LABEL_HEIGHT = 24;
  private static final int LABEL_ROWS = 4;
  private static final int TOP = LABEL_ROWS * LABEL_HEIGHT + 10;
  private static final int LONGEST_LABEL = 48;
  private static final int HERTZ_STEP = 500;
  private static final double[] SECONDS_STEPS = {
    0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600
  };
  private static final Color MARK = new Color(0x0077B6);
  private static final Color EDGE = new Color(0x90E0EF);

  /** A stretch to be marked. */
  public record MarkedSpan(Duration start, Duration end, String label) {}

  private final BufferedImage image =
      new BufferedImage(LEFT + WIDTH + RIGHT, TOP + HEIGHT + BOTTOM, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D graphics = image.createGraphics();
  private final double seconds;

  private SpectrogramPng(Spectrogram spectrogram) {
    seconds = Durations.seconds(spectrogram.length());
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    image.setRGB(LEFT, TOP, WIDTH, HEIGHT, spectrogram.pixels(WIDTH, HEIGHT), 0, WIDTH);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
  }

  /** {@code marks} are in order of time. */
  public static FileContent of(Spectrogram spectrogram, List<MarkedSpan> marks) {
    return out -> {
      try (var stream = new MemoryCacheImageOutputStream(out)) {
        var picture = new SpectrogramPng(spectrogram);
        picture.drawAxes();
        picture.draw(marks);
        ImageIO.write(picture.image, "png", stream);
      } catch (LinkageError | InternalError | java.awt.AWTError noGraphics) {
        throw new Refusal(
            "cannot draw the spectrogram: this Java has no graphics or no fonts", noGraphics);
      }
    };
  }

  private void drawAxes() {
    graphics.setColor(Color.DARK_GRAY);
    for (int hertz = 0; hertz <= Spectrogram.TOP.hertz(); hertz += HERTZ_STEP) {
      int y = TOP + HEIGHT - (int) Math.round(hertz / Spectrogram.TOP.hertz() * HEIGHT);
      String label = hertz + " Hz";
      graphics.drawLine(LEFT - 5, y, LEFT - 1, y);
      graphics.drawString(label, LEFT - 8 - width(label), y + 5);
    }
    double step =
        DoubleStream.of(SECONDS_STEPS)
            .filter(one -> seconds / one <= 16)
            .findFirst()
            .orElse(Math.ceil(seconds / 16 / 3600) * 3600);
    for (int tick = 0; tick * step <= seconds; tick++) {
      int x = x(tick * step);
      String label =
          step >= 60
              ? Math.round(tick * step / 60) + " min"
              : Decimals.text(tick * step, 0, 2) + " s";
      graphics.drawLine(x, TOP + HEIGHT, x, TOP + HEIGHT + 5);
      graphics.drawString(label, x - width(label) / 2, TOP + HEIGHT + 21);
    }
  }

  /** Each label takes the first row that is free; if none is, only its bar is drawn. */
  private void draw(List<MarkedSpan> marks) {
    var freeFrom = new int[LABEL_ROWS];
    for (MarkedSpan mark : marks) {
      int left = x(Durations.seconds(mark.start()));
      int right = Math.max(left + 1, x(Durations.seconds(mark.end())));
      String label =
          mark.label().length() > LONGEST_LABEL
              ? mark.label().substring(0, LONGEST_LABEL - 1) + "…"
              : mark.label();
      int labelLeft = Math.min(left, image.getWidth() - width(label) - 2);
      OptionalInt labelRow =
          IntStream.range(0, LABEL_ROWS).filter(one -> freeFrom[one] <= labelLeft).findFirst();
      int bar = TOP - 6 - labelRow.orElse(0) * LABEL_HEIGHT;
      graphics.setColor(MARK);
      graphics.fillRect(left, bar, right - left, 4);
      if (labelRow.isPresent()) {
        freeFrom[labelRow.getAsInt()] = Math.max(right + 2, labelLeft + width(label) + 10);
        graphics.setColor(Color.BLACK);
        graphics.drawString(label, labelLeft, bar - 4);
        graphics.setColor(EDGE);
        for (int y = TOP; y < TOP + HEIGHT; y += 8) {
          graphics.drawLine(left, y, left, y + 3);
          graphics.drawLine(right, y, right, y + 3);
        }
      }
    }
  }

  private int width(String text) {
    return graphics.getFontMetrics().stringWidth(text);
  }

  private int x(double time) {
    return LEFT + (int) Math.round(Math.min(1, time / seconds) * (WIDTH - 1));
  }
}
