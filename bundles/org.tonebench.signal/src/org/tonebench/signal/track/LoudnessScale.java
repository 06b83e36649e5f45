package org.tonebench.signal.track;

import org.tonebench.signal.format.DecoderContext;

/** The loudest sound of late, against which a tone is loud or faint. */
public final class LoudnessScale {
  /** A tone under -60 dBFS is the recorder's own, whatever else it has heard. */
  private static final double FAINTEST_LEVEL = 0.001;

  /** A transmitter sends its pages about as loud as its speech, and never this far under it. */
  private static final double FAINT_DECIBELS = -32;

  /** A click is over before it counts. */
  private static final double RISE_SAMPLES = 0.25 * DecoderContext.VOICE_RATE;

  /** The scale sinks by 4 dB in five minutes, since the volume may have been turned down. */
  private static final double FALL_SAMPLES = 300.0 * DecoderContext.VOICE_RATE;

  private double smoothed;
  private double loudest = 1e-20;

  /** Takes the square of the level that the last {@code samples} had. */
  void hear(double power, long samples) {
    smoothed += (power - smoothed) * Math.min(1, samples / RISE_SAMPLES);
    loudest = Math.max(smoothed, loudest * (1 - samples / FALL_SAMPLES));
  }

  /** A level in decibels, where the loudest sound is 0. */
  public double of(double level) {
    return 10 * Math.log10(level * level / loudest);
  }

  public boolean isFaint(double level) {
    return level < FAINTEST_LEVEL || of(level) < FAINT_DECIBELS;
  }
}
