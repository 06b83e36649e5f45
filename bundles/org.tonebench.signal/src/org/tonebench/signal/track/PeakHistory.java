package org.tonebench.signal.track;

import org.tonebench.signal.format.DecoderContext;

/**
 * The strongest spectral peak of each frame for the last two minutes, which tells whether a tone
 * had quiet around it.
 */
public final class PeakHistory {
  private static final int FRAMES = 1 << 14;
  private final float[] powers = new float[FRAMES];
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
    }
  }

  /** The share of a stretch, in seconds, in which something tonal reached {@code level}. */
  public double share(double from, double to, double level) {
    long first = Math.round(from * DecoderContext.VOICE_RATE / hop);
    long last = Math.round(to * DecoderContext.VOICE_RATE / hop);
    int sounding = 0;
    for (long at = Math.max(first, Math.max(0, frames - FRAMES)); at <= last && at < frames; at++) {
      sounding += powers[(int) at & FRAMES - 1] >= level * level ? 1 : 0;
    }
    return sounding / (last - first + 1.0);
  }
}
