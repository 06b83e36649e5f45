package org.tonebench.signal.render;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.audio.SampleStream;

/** Samples a signal as a stream: phase-continuous, free of clicks, and the same on every run. */
final class SignalRenderer implements SampleStream {
  /** The peak of tones and data. With a guard under them they stay below full scale. */
  static final float LEVEL = 0.7f;

  /** About the share of the deviation that a squelch code takes. */
  private static final float GUARD_LEVEL = 0.12f;

  private static final double FADE_SECONDS = 0.002;
  private static final int SOUND_FILTER_WIDTH = 32;

  private final List<SignalSegment> segments;
  private final Optional<Guard> guard;
  private final int rate;
  private final long length;
  private final int fade;
  private final Oscillator oscillator;
  private SegmentSource source = (samples, offset, count) -> {};
  private int index = -1;
  private Duration elapsed = Duration.ZERO;
  private long position;
  private long segmentStart;
  private long segmentEnd;

  SignalRenderer(Signal signal, Optional<Guard> guard, int rate) {

    this.segments = signal.segments();
    this.guard = guard;
    this.rate = rate;

    length = sampleAt(signal.length());
    fade = (int) Math.round(FADE_SECONDS * rate);
    oscillator = new Oscillator(rate);
  }

  @Override
  public int read(float[] samples) {
    if (position == length) {
      return -1;
    }
    int count = (int) Math.min(samples.length, length - position);
    Arrays.fill(samples, 0, count, 0);
    for (int done = 0; done < count; ) {
      while (position == segmentEnd) {
        nextSegment();
      }
      int piece = (int) Math.min(count - done, segmentEnd - position);
      source.fill(samples, done, piece);
      fadeEdges(samples, done, piece);
      position += piece;
      done += piece;
    }
    if (guard.isPresent()) {
      addGuard(guard.get(), samples, count);
    }
    return count;
  }

  private void nextSegment() {
    SignalSegment segment = segments.get(++index);
    double late = segmentEnd - Durations.seconds(elapsed) * rate;
    elapsed = elapsed.plus(segment.length());
    segmentStart = segmentEnd;
    segmentEnd = sampleAt(elapsed);
    if (!joined(index - 1)) {
      oscillator.reset();
    }
    if (segment instanceof SignalSegment.Tone tone) {
      source = tones(tone.frequencies());
    } else if (segment instanceof SignalSegment.Sweep sweep) {
      source = glide(sweep.from(), sweep.to());
    } else if (segment instanceof SignalSegment.Levels levels) {
      source = new LevelSource(levels, rate, late);
    } else if (segment instanceof SignalSegment.RecordedSound sound) {
      source = new SoundSource(sound, rate, SOUND_FILTER_WIDTH);
    } else {
      source = (samples, offset, count) -> {};
    }
  }

  private SegmentSource glide(Frequency from, Frequency to) {
    oscillator.tune(from, to, segmentEnd - segmentStart);
    return (samples, offset, count) -> oscillator.addTo(samples, offset, count, LEVEL);
  }

  private SegmentSource tones(List<Frequency> frequencies) {
    if (frequencies.size() == 1) {
      return glide(frequencies.get(0), frequencies.get(0));
    }
    List<Oscillator> voices = new ArrayList<>();
    for (Frequency frequency : frequencies) {
      var voice = new Oscillator(rate);
      voice.tune(frequency, frequency, 1);
      voices.add(voice);
    }
    return (samples, offset, count) ->
        voices.forEach(voice -> voice.addTo(samples, offset, count, LEVEL / voices.size()));
  }

  /** Whether one wave runs on from segment {@code at} into the next. */
  private boolean joined(int at) {
    return at >= 0
        && at + 1 < segments.size()
        && isOneWave(segments.get(at))
        && isOneWave(segments.get(at + 1));
  }

  private static boolean isOneWave(SignalSegment segment) {
    return segment instanceof SignalSegment.Sweep
        || segment instanceof SignalSegment.Tone tone && tone.frequencies().size() == 1;
  }

  private void fadeEdges(float[] samples, int offset, int count) {
    if (segments.get(index) instanceof SignalSegment.Levels) {
      return;
    }
    if (!joined(index - 1)) {
      for (long at = position; at < Math.min(position + count, segmentStart + fade); at++) {
        samples[offset + (int) (at - position)] *= gain(at - segmentStart);
      }
    }
    if (!joined(index)) {
      for (long at = Math.max(position, segmentEnd - fade); at < position + count; at++) {
        samples[offset + (int) (at - position)] *= gain(segmentEnd - 1 - at);
      }
    }
  }

  private void addGuard(Guard under, float[] samples, int count) {
    for (int at = 0; at < count; at++) {
      long sample = position - count + at;
      samples[at] +=
          GUARD_LEVEL
              * gain(Math.min(sample, length - 1 - sample))
              * (float) under.level((double) sample / rate, (double) (length - sample) / rate);
    }
  }

  private float gain(long fromEdge) {
    if (fromEdge >= fade) {
      return 1;
    }
    float share = (float) fromEdge / fade;
    return share * share * (3 - 2 * share);
  }

  private long sampleAt(Duration time) {
    return Math.round(Durations.seconds(time) * rate);
  }
}
