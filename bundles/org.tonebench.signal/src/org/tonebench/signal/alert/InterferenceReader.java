package org.tonebench.signal.alert;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tonebench.signal.air.HeardSound.SoundKind;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneJoiner;
import org.tonebench.signal.track.ToneSequence;

/** Removes the whines and whistles of a receiver, before any format reads them as a page. */
public final class InterferenceReader implements SequenceReader {
  /** No page holds a tone for longer, in seconds. */
  private static final double LONGEST_TONE = 40;

  /** A whine is named where it lasts this long; less of it is only removed. */
  private static final double NOTICEABLE = 1;

  private static final double LONGEST_BREAK = 0.6;
  private static final double SHORTEST_BREAK = 0.125;
  private static final double BESIDE_SECONDS = 0.3;
  private static final double PARTNER_SECONDS = 0.1;
  private static final double MOST_TWIST = 30;
  private static final int WHINES_KEPT = 8;

  /** A whine is remembered only where it is this many decibels under the rest, as no page is. */
  private static final double UNDER_PAGES = -20;

  private final Deque<MeasuredTone> whines = new ArrayDeque<>();

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.BACKGROUND;
  }

  @Override
  public void read(ToneSequence sequence) {
    List<MeasuredTone> all = sequence.tones();
    for (List<MeasuredTone> run :
        sequence.interleavedRuns(
            (one, next) ->
                one.samePitchAs(next)
                    && next.start() - one.end() <= LONGEST_BREAK
                    && Math.abs(one.decibelsOver(next)) < 10)) {
      boolean faint =
          run.stream().allMatch(tone -> sequence.loudness().isFaint(tone.level()))
              && run.stream().noneMatch(tone -> hasPartner(tone, all));
      if (faint
          || run.stream().allMatch(this::isKnownWhine)
          || run.stream().anyMatch(tone -> tone.length() > LONGEST_TONE)
          || comesAndGoes(run)) {
        if (run.stream().mapToDouble(MeasuredTone::length).sum() >= NOTICEABLE) {
          sequence.name(SoundKind.INTERFERENCE, run);
          remember(run.get(0), sequence);
        } else {
          run.forEach(tone -> sequence.take(tone, tone));
        }
      }
    }
  }

  private void remember(MeasuredTone whine, ToneSequence sequence) {
    if (sequence.loudness().of(whine.level()) < UNDER_PAGES && !isKnownWhine(whine)) {
      whines.add(whine);
      if (whines.size() > WHINES_KEPT) {
        whines.remove();
      }
    }
  }

  /** A receiver's whine comes back at the same pitch and level. */
  private boolean isKnownWhine(MeasuredTone tone) {
    for (MeasuredTone whine : whines) {
      if (Math.abs(whine.hertz() / tone.hertz() - 1) < 0.002
          && Math.abs(whine.decibelsOver(tone)) < 4) {
        return true;
      }
    }
    return false;
  }

  /** A faint tone beside one of another pitch may be part of a page, faint or twisted. */
  private static boolean hasPartner(MeasuredTone tone, List<MeasuredTone> all) {
    return all.stream()
        .anyMatch(
            other ->
                other.secondsFrom(tone) <= BESIDE_SECONDS
                    && other.length() > Math.min(PARTNER_SECONDS, tone.length() / 3)
                    && Math.abs(other.decibelsOver(tone)) < MOST_TWIST
                    && !other.samePitchAs(tone));
  }

  /** An encoder repeats a long tone at one length, and a whine breaks off at any time. */
  private static boolean comesAndGoes(List<MeasuredTone> pieces) {
    if (pieces.size() < 3) {
      return false;
    }
    List<MeasuredTone> run = ToneJoiner.of(pieces);
    var lengths = run.stream().mapToDouble(MeasuredTone::length).summaryStatistics();
    long breaks = 0;
    for (int at = 1; at < run.size(); at++) {
      MeasuredTone before = run.get(at - 1);
      MeasuredTone tone = run.get(at);
      if (tone.secondsFrom(before) > SHORTEST_BREAK
          && Math.min(before.length(), tone.length()) > 1.25) {
        breaks++;
      }
    }
    return breaks >= 2 && lengths.getMax() > 1.25 * lengths.getMin();
  }
}
