package org.tonebench.signal.track;

import java.util.Arrays;
import org.tonebench.signal.format.DecoderContext;

/**
 * The strongest spectral peak and the loudness of each frame for the last two minutes, which tell
 * whether a tone had quiet around it.
 */
public final class PeakHistory {
  private static final int FRAMES = 1 << 14;
  private final float[] powers = new float[FRAMES];
  private final float[] bandPowers = new float[FRAMES];
  private final int hop;
  private long frames;

  PeakHistory(int hop) {
    this.hop = hop;
  }

  /** Takes a frame, which also stands for any that were skipped before it. */
  void add(SpectrumFrame frame) {
    float power = frame.isTonal() ? (float) frame.power(0) : 0;
    for (; frames * hop <= frame.centre(); frames++) {
      powers[(int) frames & FRAMES - 1] = power;
      bandPowers[(int) frames & FRAMES - 1] = (float) frame.loudness();
    }
  }

  /**
   * How many times as strong the whole band is in the louder parts of a stretch as in the quieter
   * ones, which count as no quieter than {@code level}. Steady noise does not raise it.
   */
  double swell(double from, double to, double level) {
    long first = Math.max(Math.max(0, frames - FRAMES), frameAt(from));
    var sorted = new float[(int) Math.max(0, Math.min(frames, frameAt(to)) - first)];
    for (int at = 0; at < sorted.length; at++) {
      sorted[at] = bandPowers[(int) (first + at) & FRAMES - 1];
    }
    Arrays.sort(sorted);
    return sorted.length == 0
        ? 1
        : sorted[sorted.length * 9 / 10] / Math.max(level * level, sorted[sorted.length / 4]);
  }

  private long frameAt(double seconds) {
    return Math.round(seconds * DecoderContext.VOICE_RATE / hop);
  }

  /** The share of a stretch, in seconds, in which something tonal reached {@code level}. */
  public double share(double from, double to, double level) {
    long first = frameAt(from);
    long last = frameAt(to);
    int sounding = 0;
    for (long at = Math.max(first, Math.max(0, frames - FRAMES)); at <= last && at < frames; at++) {
      sounding += powers[(int) at & FRAMES - 1] >= level * level ? 1 : 0;
    }
    return sounding / (last - first + 1.0);
  }
}
