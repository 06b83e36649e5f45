package org.tonebench.recording.measure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.signal.Decibels;

/**
 * How well a page was recorded.
 *
 * @param level in dBFS: the peak of its loudest tone, or the RMS of its data
 * @param snr its power over the noise from 300 to 3000 Hz; empty for data with no preamble
 * @param clipping the percentage of its samples that are at full scale
 * @param distortion its tones' harmonics, in percent of their amplitude; empty for data
 * @param baudOffset by how many percent its data is too fast
 */
public record AudioQuality(
    Decibels level,
    Optional<Decibels> snr,
    double clipping,
    OptionalDouble distortion,
    OptionalDouble baudOffset) {
  private static final double MUCH_CLIPPING = 4;
  private static final double MUCH_DISTORTION = 10;

  /** Whether a limiter has changed the levels of its tones, in the recorder or before it. */
  public boolean isOverdriven() {
    return isClipped() || distortion.orElse(0) > MUCH_DISTORTION;
  }

  /** A clean sine that just reaches full scale stays there for 3 % of its time. */
  public boolean isClipped() {
    return clipping > MUCH_CLIPPING;
  }
}
