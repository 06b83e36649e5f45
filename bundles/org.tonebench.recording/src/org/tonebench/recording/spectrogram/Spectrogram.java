package org.tonebench.recording.spectrogram;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.dsp.PowerSpectrum;
import org.tonebench.signal.dsp.Resampler;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.StreamDecoder;

/**
 * The voice band over time, and the waveform's outline. It takes audio of any length: when its
 * columns are full, it joins them in pairs.
 */
public final class Spectrogram implements StreamDecoder {
  /** From 0 Hz in row 0 to just under {@link #TOP}. */
  public static final int ROWS = 256;

  public static final Frequency TOP = new Frequency(DecoderContext.VOICE_RATE / 2.0);

  private static final int MAX_COLUMNS = 4096;
  private static final int WINDOW = 320;
  private static final int FIRST_HOP = 20;
  private static final int LONGEST_HOP = WINDOW / 2;
  private static final double RANGE_DECIBELS = 66;
  private static final int FILTER_WIDTH = 16;

  /** From quiet to loud; it grows steadily lighter, so it also prints in grey. */
  private static final int[] COLOURS = {
    0x000004, 0x320A5E, 0x781C6D, 0xBC3754, 0xED6925, 0xFBB61A, 0xFCFFA4
  };

  private final Resampler resampler;
  private final PowerSpectrum spectrum = new PowerSpectrum(2 * ROWS);
  private final float[] taper = new float[WINDOW];
  private final float[] window = new float[WINDOW];
  private final float[] tapered = new float[2 * ROWS];
  private final float[] power = new float[ROWS];
  private final List<SpectrumColumn> columns = new ArrayList<>();
  private float[] mixed = new float[0];
  private int held = WINDOW / 2;
  private int columnSamples = FIRST_HOP;
  private long position;

  /**
   * Holds the peak values of the time that it covers, so that a short page still shows in a long
   * recording.
   */
  private static final class SpectrumColumn {
    final float[] power = new float[ROWS];
    float low;
    float high;

    void include(float[] otherPower, float otherLow, float otherHigh) {
      for (int row = 0; row < ROWS; row++) {
        power[row] = Math.max(power[row], otherPower[row]);
      }
      low = Math.min(low, otherLow);
      high = Math.max(high, otherHigh);
    }
  }

  public Spectrogram(int rate) {
    resampler = new Resampler(rate, DecoderContext.VOICE_RATE, FILTER_WIDTH);
    for (int i = 0; i < WINDOW; i++) {
      taper[i] = (float) (1 - Math.cos(2 * Math.PI * i / WINDOW));
    }
  }

  public static Spectrogram of(AudioClip audio) {
    var spectrogram = new Spectrogram(audio.sampleRate());
    SampleStream samples = audio.open();
    var block = new float[4096];
    for (int count = samples.read(block); count >= 0; count = samples.read(block)) {
      spectrogram.accept(block, count);
    }
    spectrogram.finish();
    return spectrogram;
  }

  @Override
  public void accept(float[] samples, int count) {
    int made = resampler.accept(samples, count);
    take(resampler.output(), made);
  }

  /** Takes the mix of several channels. */
  public void acceptMix(float[][] channels, int count) {
    mixed = mixed.length < count ? new float[count] : mixed;
    RecordingFiles.mix(channels, count, mixed, 0);
    accept(mixed, count);
  }

  @Override
  public void finish() {
    int made = resampler.finish();
    take(resampler.output(), made);
    take(new float[WINDOW / 2], WINDOW / 2);
  }

  /** The time that the picture spans. */
  public Duration length() {
    return Durations.ofSeconds(
        (double) Math.max(1, columns.size()) * columnSamples / DecoderContext.VOICE_RATE);
  }

  /** The picture as 0xRRGGBB, row by row from the top, with the loudest point lightest. */
  public int[] pixels(int width, int height) {
    List<SpectrumColumn> fitted = fitted(width);
    double loudest = 1e-6;
    for (SpectrumColumn column : fitted) {
      for (float value : column.power) {
        loudest = Math.max(loudest, value);
      }
    }
    var pixels = new int[width * height];
    for (int y = 0; y < height; y++) {
      int bottom = (height - 1 - y) * ROWS / height;
      int top = Math.max(bottom + 1, (height - y) * ROWS / height);
      for (int x = 0; x < width; x++) {
        float value = 0;
        for (int row = bottom; row < top; row++) {
          value = Math.max(value, fitted.get(x).power[row]);
        }
        pixels[y * width + x] = colour(1 + 10 * Math.log10(value / loudest) / RANGE_DECIBELS);
      }
    }
    return pixels;
  }

  /**
   * The waveform's outline: the lowest sample at each of {@code width} columns, then the highest.
   */
  public float[][] envelope(int width) {
    List<SpectrumColumn> fitted = fitted(width);
    var envelope = new float[2][width];
    for (int x = 0; x < width; x++) {
      envelope[0][x] = fitted.get(x).low;
      envelope[1][x] = fitted.get(x).high;
    }
    return envelope;
  }

  private List<SpectrumColumn> fitted(int width) {
    List<SpectrumColumn> fitted = new ArrayList<>();
    for (int x = 0; x < width; x++) {
      var joined = new SpectrumColumn();
      int first = x * columns.size() / width;
      int end = Math.min(columns.size(), Math.max(first + 1, (x + 1) * columns.size() / width));
      columns
          .subList(first, end)
          .forEach(column -> joined.include(column.power, column.low, column.high));
      fitted.add(joined);
    }
    return fitted;
  }

  private void take(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      window[held++] = samples[i];
      if (held == WINDOW) {
        analyse(Math.min(columnSamples, LONGEST_HOP));
      }
    }
  }

  private void analyse(int hop) {
    float low = 0;
    float high = 0;
    for (int i = 0; i < WINDOW; i++) {
      tapered[i] = taper[i] * window[i];
    }
    for (int i = WINDOW / 2; i < WINDOW / 2 + hop; i++) {
      low = Math.min(low, window[i]);
      high = Math.max(high, window[i]);
    }
    spectrum.of(tapered, power);
    if (position / columnSamples == columns.size()) {
      columns.add(new SpectrumColumn());
    }
    columns.get(columns.size() - 1).include(power, low, high);
    position += hop;
    held -= hop;
    System.arraycopy(window, hop, window, 0, held);
    if (position == (long) MAX_COLUMNS * columnSamples) {
      List<SpectrumColumn> halved = fitted(MAX_COLUMNS / 2);
      columns.clear();
      columns.addAll(halved);
      columnSamples *= 2;
    }
  }

  private static int colour(double level) {
    double place = Math.max(0, Math.min(0.9999, level)) * (COLOURS.length - 1);
    int below = (int) place;
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = COLOURS[below] >> shift & 0xFF;
      colour |=
          (int) Math.round(from + ((COLOURS[below + 1] >> shift & 0xFF) - from) * (place - below))
              << shift;
    }
    return colour;
  }
}
