package org.tonebench.signal.air;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;

/** A stretch of a signal in which one thing happens. */
public sealed interface SignalSegment {
  Duration length();

  static SignalSegment tone(Frequency frequency, Duration length) {
    return new Tone(List.of(frequency), length);
  }

  /** One tone, or several at once. */
  record Tone(List<Frequency> frequencies, Duration length) implements SignalSegment {}

  /** An unmodulated carrier. */
  record Silence(Duration length) implements SignalSegment {}

  /** A tone that glides from one frequency to another. */
  record Sweep(Frequency from, Frequency to, Duration length) implements SignalSegment {}

  /** Two-level data; a set bit is the upward shift, a positive sample. */
  record Levels(BitSet high, int count, double baud) implements SignalSegment {
    @Override
    public Duration length() {
      return Durations.ofSeconds(count / baud);
    }
  }

  /** Recorded sound, such as a voice message, in samples from -1 to 1. */
  record RecordedSound(float[] samples, int sampleRate) implements SignalSegment {
    @Override
    public Duration length() {
      return Durations.ofSeconds((double) samples.length / sampleRate);
    }
  }
}
