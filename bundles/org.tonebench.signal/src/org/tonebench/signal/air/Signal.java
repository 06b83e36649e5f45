package org.tonebench.signal.air;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.tonebench.signal.Frequency;

/** What modulates the carrier, described exactly and not yet sampled. */
public record Signal(List<SignalSegment> segments) implements KeyUpPart {
  public Signal {
    List<SignalSegment> lasting = new ArrayList<>(segments.size());
    for (SignalSegment segment : segments) {
      if (!segment.length().isZero()) {
        lasting.add(segment);
      }
    }
    segments = Collections.unmodifiableList(lasting);
  }

  public static Signal silence(Duration length) {
    return new Signal(List.of(new SignalSegment.Silence(length)));
  }

  public static Signal tone(Frequency frequency, Duration length) {
    return new Signal(List.of(new SignalSegment.Tone(List.of(frequency), length)));
  }

  public Duration length() {
    Duration length = Duration.ZERO;
    for (SignalSegment segment : segments) {
      length = length.plus(segment.length());
    }
    return length;
  }

  /** Recorded sound, such as a voice message, in samples from -1 to 1. */
  public static Signal sound(float[] samples, int sampleRate) {
    return new Signal(List.of(new SignalSegment.RecordedSound(samples, sampleRate)));
  }

  /** The signals back to back. */
  public static Signal join(List<Signal> signals) {
    if (signals.size() == 1) {
      return signals.get(0);
    }
    List<SignalSegment> segments = new ArrayList<>();
    signals.forEach(signal -> segments.addAll(signal.segments));
    return new Signal(segments);
  }

  public boolean isSilent() {
    return segments.stream().allMatch(SignalSegment.Silence.class::isInstance);
  }

  /** Whether any of it is two-level data. */
  public boolean hasData() {
    return segments.stream().anyMatch(SignalSegment.Levels.class::isInstance);
  }

  /** With its two-level data upside down. */
  public Signal inverted() {
    List<SignalSegment> turned = new ArrayList<>();
    for (SignalSegment segment : segments) {
      if (segment instanceof SignalSegment.Levels levels) {
        var high = (BitSet) levels.high().clone();
        high.flip(0, levels.count());
        turned.add(new SignalSegment.Levels(high, levels.count(), levels.baud()));
      } else {
        turned.add(segment);
      }
    }
    return new Signal(turned);
  }

  /** Its single tones with their times. Equal tones with no gap between them count as one. */
  public List<HeardTone> steadyTones() {
    List<HeardTone> tones = new ArrayList<>();
    Duration start = Duration.ZERO;
    for (SignalSegment segment : segments) {
      if (segment instanceof SignalSegment.Tone tone && tone.frequencies().size() == 1) {
        ToneRules.append(tones, new HeardTone(tone.frequencies().get(0), start, tone.length()));
      }
      start = start.plus(segment.length());
    }
    return tones;
  }

  /** The highest frequency of its tones and sweeps; 0 where it has none. */
  public double highestHertz() {
    double highest = 0;
    for (SignalSegment segment : segments) {
      if (segment instanceof SignalSegment.Tone tone) {
        highest = Math.max(highest, Collections.max(tone.frequencies()).hertz());
      } else if (segment instanceof SignalSegment.Sweep sweep) {
        highest = Math.max(highest, Math.max(sweep.from().hertz(), sweep.to().hertz()));
      }
    }
    return highest;
  }
}
