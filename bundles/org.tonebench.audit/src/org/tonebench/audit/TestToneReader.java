package org.tonebench.audit;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.ToneRules;

/** Finds an encoder's test tones among the steady tones of one channel. */
final class TestToneReader {
  /** Encoders send these in turn, round and round. Their manuals give no lengths. */
  private static final List<Frequency> CYCLE =
      List.of(new Frequency(1000), new Frequency(500), new Frequency(2000));

  private static final Tolerance NEAR = new Tolerance(4);

  /** All three come from one crystal, so their offsets differ by no more percent than this. */
  private static final double SAME_OFFSET = 0.5;

  private static final Duration SHORTEST = Duration.ofMillis(150);
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(1100);
  private static final int RUNS_KEPT = 32;

  private record TestRun(Duration start, Duration end) {}

  private final List<HeardTone> run = new ArrayList<>();
  private final Deque<TestRun> runs = new ArrayDeque<>();
  private Optional<HeardTone> last = Optional.empty();

  /** The pitch that a test tone should have. */
  static Frequency nominal(HeardTone tone) {
    return CYCLE.get(placeOf(tone));
  }

  /** Takes the next tone. It returns the first three of a run, once the third has come. */
  Optional<List<HeardTone>> accept(HeardTone tone) {
    if (tone.length().compareTo(SHORTEST) < 0) {
      return Optional.empty();
    }
    Optional<HeardTone> before = last;
    last = Optional.of(tone).filter(one -> placeOf(one) >= 0);
    if (last.isEmpty() || before.filter(one -> follows(one, tone)).isEmpty()) {
      run.clear();
    }
    if (run.size() == CYCLE.size()) {
      runs.add(new TestRun(runs.removeLast().start(), tone.end()));
      return Optional.empty();
    }
    last.ifPresent(run::add);
    if (run.size() < CYCLE.size()) {
      return Optional.empty();
    }
    runs.add(new TestRun(run.get(0).start(), tone.end()));
    if (runs.size() > RUNS_KEPT) {
      runs.remove();
    }
    return Optional.of(List.copyOf(run));
  }

  /** Whether test tones were sounding at this time. */
  boolean covers(Duration time) {
    return runs.stream().anyMatch(one -> ToneRules.isWithin(time, one.start(), one.end()));
  }

  private static boolean follows(HeardTone one, HeardTone next) {
    return placeOf(next) == (placeOf(one) + 1) % CYCLE.size()
        && next.start().minus(one.end()).compareTo(LONGEST_PAUSE) <= 0
        && Math.abs(scale(one) - scale(next)) * 100 <= SAME_OFFSET;
  }

  private static double scale(HeardTone tone) {
    return tone.frequency().hertz() / nominal(tone).hertz();
  }

  private static int placeOf(HeardTone tone) {
    return IntStream.range(0, CYCLE.size())
        .filter(at -> NEAR.accepts(CYCLE.get(at), tone.frequency()))
        .findFirst()
        .orElse(-1);
  }
}
