package org.tonebench.signal.dtmf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tonebench.signal.track.PeakHistory;
import org.tonebench.signal.track.ToneDetail;

/**
 * Finds what is missing from a string of keys. An encoder keeps time, so a beat with no clear key
 * holds an unclear one, or has lost it.
 */
final class KeyRhythm {
  private static final int FEWEST_KEYS = 3;
  private static final int MOST_LOST = 3;

  /** How far from its beat a key may begin, as a share of a beat. */
  private static final double SLIP = 0.2;

  /** An echo can fill a pause this short, and make one long key of two. */
  static final double BRIEF_PAUSE = 0.035;

  private final List<KeyCandidate> unclear;
  private final List<KeyCandidate> traces;
  private final List<KeyCandidate> keys = new ArrayList<>();
  private final StringBuilder marked = new StringBuilder();
  private final PeakHistory history;
  private final double length;
  private final double level;
  private final double beat;

  /**
   * @param clear the keys that are believed, at least one
   * @param unclear those that might be speech, had they come alone
   * @param traces what is too short or too far off to be a key
   */
  KeyRhythm(
      List<KeyCandidate> clear,
      List<KeyCandidate> unclear,
      List<KeyCandidate> traces,
      PeakHistory history) {
    this.history = history;
    this.unclear = unclear;
    this.traces = traces;
    length = median(clear.stream().mapToDouble(key -> key.tone().length()));
    level = median(clear.stream().mapToDouble(KeyCandidate::level));
    beat = beatOf(clear);
    before(clear.get(0));
    for (int at = 0; at < clear.size(); at++) {
      add(clear.get(at));
      if (at + 1 < clear.size()) {
        between(clear.get(at), clear.get(at + 1));
      }
    }
    after(clear.get(clear.size() - 1));
  }

  /** The clear keys, and the unclear ones that fall on a beat. */
  List<KeyCandidate> keys() {
    return keys;
  }

  /** Their symbols, with a mark for each that is lost. */
  String marked() {
    return marked.toString();
  }

  /** Whether the keys come as evenly as only an encoder sends them. */
  boolean isEven() {
    return beat > 0;
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[(sorted.length - 1) / 2];
  }

  /** The seconds from key to key; 0 where they are pressed by hand. */
  private static double beatOf(List<KeyCandidate> clear) {
    if (clear.size() < FEWEST_KEYS) {
      return 0;
    }
    double[] steps =
        IntStream.range(1, clear.size())
            .mapToDouble(at -> clear.get(at).tone().start() - clear.get(at - 1).tone().start())
            .toArray();
    double beat = median(DoubleStream.of(steps));
    long even =
        DoubleStream.of(steps)
            .filter(
                step ->
                    step > beat / 2 && Math.abs(Math.IEEEremainder(step, beat)) < SLIP / 2 * beat)
            .count();
    return even >= Math.max(2, 0.7 * steps.length) ? beat : 0;
  }

  private void add(KeyCandidate key) {
    keys.add(key);
    marked.append(key.symbol());
  }

  private void before(KeyCandidate first) {
    int beats = 0;
    while (isEven() && beats < MOST_LOST && sounds(first.tone().start() - (beats + 1) * beat)) {
      beats++;
    }
    beats = Math.max(beats, beatsOfSound(first, -1));
    for (; beats > 0; beats--) {
      fill(first.tone().start() - beats * beat);
    }
  }

  private void after(KeyCandidate last) {
    for (int beats = 1; isEven() && beats <= MOST_LOST; beats++) {
      double start = last.tone().start() + beats * beat;
      boolean merged = mayBeSeveral(last) && last.tone().end() > start + length / 2;
      if (!merged && !sounds(start) && beats > beatsOfSound(last, 1)) {
        return;
      }
      fill(start);
    }
  }

  /**
   * The beats beyond an outer key that are as loud as keys, where quiet follows them and so they
   * are not speech.
   */
  private int beatsOfSound(KeyCandidate outer, int direction) {
    for (int beats = 0; isEven() && beats <= MOST_LOST; beats++) {
      double start = outer.tone().start() + direction * (beats + 1) * beat;
      double share = history.share(start + 0.2 * length, start + 0.8 * length, 0.35 * level);
      if (share < 0.7) {
        return share < 0.3 ? beats : 0;
      }
    }
    return 0;
  }

  private void between(KeyCandidate key, KeyCandidate next) {
    double start = key.tone().start();
    double step = next.tone().start() - start;
    boolean held = key.tone().length() > 1.5 * length && !mayBeSeveral(key);
    if (isEven()
        && !held
        && step < (MOST_LOST + 1.5) * beat
        && Math.abs(Math.IEEEremainder(step, beat)) < SLIP * beat) {
      for (int beats = 1; beats < Math.round(step / beat); beats++) {
        fill(start + beats * beat);
      }
    } else if (hasKeyBetween(unclear, key, next) || hasKeyBetween(traces, key, next)) {
      marked.append(ToneDetail.LOST);
    }
  }

  /** Keys run into one across a brief pause, or where another sound fills the pause. */
  private boolean mayBeSeveral(KeyCandidate key) {
    return beat - length < BRIEF_PAUSE
        || Math.abs(Math.IEEEremainder(key.tone().length() - length, beat)) < SLIP / 2 * beat;
  }

  private boolean hasKeyBetween(List<KeyCandidate> among, KeyCandidate key, KeyCandidate next) {
    return among.stream()
        .anyMatch(
            other ->
                other.tone().start() > key.tone().end()
                    && other.tone().end() < next.tone().start()
                    && isLoudEnough(other)
                    && other.tone().length() > 0.6 * length);
  }

  private void fill(double start) {
    at(unclear, start).ifPresentOrElse(this::add, () -> marked.append(ToneDetail.LOST));
  }

  private boolean sounds(double start) {
    return at(unclear, start).or(() -> at(traces, start)).isPresent();
  }

  /** The candidate that fills much of the key that is due at {@code start}, and little else. */
  private Optional<KeyCandidate> at(List<KeyCandidate> among, double start) {
    return among.stream()
        .filter(
            key ->
                key.tone().start() > start - SLIP * beat
                    && key.tone().end() < start + length + SLIP * beat
                    && key.tone().length() > 0.45 * length
                    && isLoudEnough(key))
        .findFirst();
  }

  private boolean isLoudEnough(KeyCandidate key) {
    return key.level() > 0.4 * level && key.level() < 2.5 * level;
  }
}
