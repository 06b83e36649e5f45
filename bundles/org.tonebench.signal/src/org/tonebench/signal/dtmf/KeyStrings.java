package org.tonebench.signal.dtmf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.track.MeasuredTone;

/** Joins keys into strings, and drops those that speech may have made. */
final class KeyStrings {
  private static final int NEAR = 8;
  private static final int ENOUGH_ALIKE = 4;

  /** A key that stops for less than this, and goes on, was pressed once. */
  private static final double BOUNCE = 0.026;

  /** A key's run of frames begins no later than this after the key. */
  private static final double LATENESS = 0.04;

  private final DecoderContext context;
  private final DtmfKeypad keypad;
  private final List<KeyCandidate> keys = new ArrayList<>();
  private double pause;
  private double end = Double.POSITIVE_INFINITY;

  KeyStrings(DecoderContext context, DtmfKeypad keypad) {
    this.keypad = keypad;
    this.context = context;
  }

  void add(KeyCandidate key) {
    MeasuredTone tone = key.tone();
    if (!keys.isEmpty()
        && tone.start() - end < BOUNCE
        && keys.get(keys.size() - 1).symbol() == key.symbol()) {
      keys.add(keys.remove(keys.size() - 1).through(key));
    } else {
      if (tone.start() - end > pause || keys.size() == DtmfCode.MOST_KEYS) {
        close();
      }
      if (context.isDecoded(MeasuredTone.time(tone.start()), MeasuredTone.time(tone.end()))) {
        return;
      }
      keys.add(key);
    }
    end = tone.end();
    MeasuredTone whole = keys.get(keys.size() - 1).tone();
    pause =
        Math.max(
            pause, Durations.seconds(DtmfCode.longestPause(MeasuredTone.time(whole.length()))));
    if (key.sure()) {
      context.markDecoded(MeasuredTone.time(whole.start()), MeasuredTone.time(end));
    }
  }

  void quietUntil(double seconds) {
    if (seconds > end + pause + LATENESS) {
      close();
    }
  }

  void close() {
    List<KeyCandidate> string = new ArrayList<>();
    for (int at = 0; at < keys.size(); at++) {
      if (isBelievable(at)) {
        string.add(keys.get(at));
      }
    }
    if (!string.isEmpty()) {
      report(string);
    }
    keys.clear();
    pause = 0;
    end = Double.POSITIVE_INFINITY;
  }

  /**
   * A doubtful key counts if it resembles a sure one beside it, or is one of several similar keys.
   */
  private boolean isBelievable(int at) {
    KeyCandidate key = keys.get(at);
    List<KeyCandidate> near =
        keys.subList(Math.max(0, at - NEAR), Math.min(keys.size(), at + NEAR + 1));
    return key.sure()
        || near.stream().anyMatch(other -> other.sure() && key.resembles(other))
        || near.stream().filter(key::isDialledWith).count() >= ENOUGH_ALIKE;
  }

  private void report(List<KeyCandidate> string) {
    var symbols = new StringBuilder();
    string.forEach(key -> symbols.append(key.symbol()));
    double start = string.get(0).tone().start();
    double length = string.get(string.size() - 1).tone().end() - start;
    double sounding = string.stream().mapToDouble(key -> key.tone().length()).sum();
    Duration on =
        Durations.rounded(sounding / string.size(), 10, DtmfCode.SHORTEST, DtmfCode.LONGEST_KEY);
    Duration off =
        string.size() == 1
            ? DtmfCode.DEFAULT_OFF
            : Durations.rounded(
                (length - sounding) / (string.size() - 1),
                10,
                DtmfCode.SHORTEST,
                DtmfCode.LONGEST_OFF);
    context
        .listener()
        .page(
            new HeardPage(
                Page.to(new DtmfCode(symbols.toString(), on, off, keypad)),
                MeasuredTone.time(start),
                MeasuredTone.time(length),
                false));
  }
}
