package org.tonebench.signal.audio;

import java.util.SplittableRandom;

/**
 * Audio with white noise added. The noise is the same each time.
 *
 * @param power that of the noise between 300 and 3000 Hz, where a full-scale sine has 0.5
 */
public record NoisyAudio(AudioClip clean, double power) implements AudioClip {
  private static final double BAND_HERTZ = 2700;
  private static final long SEED = 1;

  @Override
  public int sampleRate() {
    return clean.sampleRate();
  }

  @Override
  public long length() {
    return clean.length();
  }

  @Override
  public SampleStream open() {
    SampleStream samples = clean.open();
    var random = new SplittableRandom(SEED);
    double deviation = Math.sqrt(power * sampleRate() / 2 / BAND_HERTZ);
    return into -> {
      int count = samples.read(into);
      for (int at = 0; at < count; at++) {
        into[at] += (float) (deviation * random.nextGaussian());
      }
      return count;
    };
  }
}
