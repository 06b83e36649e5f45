package org.tonebench.recording.measure;

import java.util.Optional;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;

/**
 * One tone, as measured from its samples.
 *
 * @param level in dBFS, where a sine that just reaches full scale is 0; empty where not measured
 */
public record ToneReading(HeardTone tone, Optional<Decibels> level) {
  /** As a decoder reported it. */
  public static ToneReading unmeasured(HeardTone tone) {
    return new ToneReading(tone, Optional.empty());
  }

  /** How far it lies above {@code nominal}, in percent of that. */
  public double percentAbove(Frequency nominal) {
    return (tone.frequency().hertz() / nominal.hertz() - 1) * 100;
  }
}
