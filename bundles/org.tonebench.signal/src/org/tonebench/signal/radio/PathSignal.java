package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.path.RadioPath;

/**
 * What a radio path does to the segments of a signal. Prediction and audio both start from here.
 * Every result has the length of its signal, since what is lost becomes silence.
 */
final class PathSignal {
  private PathSignal() {}

  /** What pagers can hear of a signal. */
  static Signal arriving(Signal signal, RadioPath path) {
    return vocoded(audible(afterOpening(signal, path), path), path);
  }

  /** Without what is sent before the path opens. */
  static Signal afterOpening(Signal signal, RadioPath path) {
    Duration closed = path.opensAfter();
    List<SignalSegment> passed = new ArrayList<>();
    for (SignalSegment segment : signal.segments()) {
      if (closed.isZero()) {
        passed.add(segment);
      } else if (segment.length().compareTo(closed) <= 0) {
        passed.add(silenced(segment));
        closed = closed.minus(segment.length());
      } else {
        SignalSegment rest = from(segment, closed);
        passed.add(new SignalSegment.Silence(segment.length().minus(rest.length())));
        passed.add(rest);
        closed = Duration.ZERO;
      }
    }
    return new Signal(passed);
  }

  /** Without the tones that the filters leave too weak for a pager. */
  static Signal audible(Signal signal, RadioPath path) {
    return path.filters().isEmpty()
        ? signal
        : keeping(
            signal,
            segment -> !(segment instanceof SignalSegment.Tone tone) || isAudible(tone, path));
  }

  /**
   * With each single tone at its standard frequency, and no data. No source says what becomes of
   * two tones at once, or of a sweep, so they are assumed to pass as speech does.
   */
  static Signal vocoded(Signal signal, RadioPath path) {
    Optional<ToneGrid> grid = path.vocoder().grid();
    return grid.isEmpty()
        ? signal
        : new Signal(signal.segments().stream().map(one -> vocoded(one, grid.get())).toList());
  }

  /** With silence in place of the segments that are not wanted. */
  static Signal keeping(Signal signal, Predicate<SignalSegment> wanted) {
    return new Signal(
        signal.segments().stream().map(one -> wanted.test(one) ? one : silenced(one)).toList());
  }

  private static boolean isAudible(SignalSegment.Tone tone, RadioPath path) {
    List<Frequency> tones = tone.frequencies();
    if (tones.stream().anyMatch(path::cuts)) {
      return false;
    }
    double fall =
        tones.size() == 1
            ? 0
            : path.lossAt(Collections.max(tones)).value()
                - path.lossAt(Collections.min(tones)).value();
    return fall <= RadioPath.MOST_KEY_FALL.value() && -fall <= RadioPath.MOST_KEY_RISE.value();
  }

  private static SignalSegment vocoded(SignalSegment segment, ToneGrid grid) {
    if (segment instanceof SignalSegment.Tone tone && tone.frequencies().size() == 1) {
      return grid.standardOf(tone.frequencies().get(0))
          .map(standard -> SignalSegment.tone(standard, tone.length()))
          .orElseGet(() -> silenced(tone));
    }
    return segment instanceof SignalSegment.Levels ? silenced(segment) : segment;
  }

  private static SignalSegment silenced(SignalSegment segment) {
    return new SignalSegment.Silence(segment.length());
  }

  /** The rest of a segment, from a time within it. */
  private static SignalSegment from(SignalSegment segment, Duration start) {
    Duration rest = segment.length().minus(start);
    double share = Durations.seconds(start) / Durations.seconds(segment.length());
    if (segment instanceof SignalSegment.Tone tone) {
      return new SignalSegment.Tone(tone.frequencies(), rest);
    } else if (segment instanceof SignalSegment.Sweep sweep) {
      double reached = sweep.from().hertz() + share * (sweep.to().hertz() - sweep.from().hertz());
      return new SignalSegment.Sweep(new Frequency(reached), sweep.to(), rest);
    } else if (segment instanceof SignalSegment.Levels levels) {
      int lost = (int) Math.ceil(share * levels.count());
      return new SignalSegment.Levels(
          levels.high().get(lost, levels.count()), levels.count() - lost, levels.baud());
    } else if (segment instanceof SignalSegment.RecordedSound sound) {
      float[] samples = sound.samples();
      return new SignalSegment.RecordedSound(
          Arrays.copyOfRange(samples, (int) Math.ceil(share * samples.length), samples.length),
          sound.sampleRate());
    }
    return new SignalSegment.Silence(rest);
  }
}
