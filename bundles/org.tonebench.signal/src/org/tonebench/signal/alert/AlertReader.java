package org.tonebench.signal.alert;

import java.util.List;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Removes beeps and warbles from a tone sequence, so that no format mistakes them for a page. */
public final class AlertReader implements SequenceReader {
  private static final double LONGEST_TONE = 1.2;

  /** Alternating tones longer than this, in seconds, may be a page sent twice. */
  private static final double LONGEST_BRIEF_TONE = 0.85;

  private static final double LONGEST_WARBLE_GAP = 0.1;

  /** A 5/6-tone address may alternate between tones too, but not for this many. */
  private static final int SURELY_ENOUGH = 7;

  private static final double SHORT_TONE = 0.125;

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.REPETITION;
  }

  @Override
  public void read(ToneSequence sequence) {
    take(sequence, 1, 3, LONGEST_TONE);
    take(sequence, 2, 4, LONGEST_WARBLE_GAP);
  }

  /** Removes each stretch in which the tones repeat every {@code period} tones. */
  private static void take(ToneSequence sequence, int period, int fewest, double longestGap) {
    for (List<MeasuredTone> run :
        sequence.runs(
            (one, next) ->
                one.length() <= LONGEST_TONE
                    && next.length() <= LONGEST_TONE
                    && next.start() - one.end() <= longestGap)) {
      int from = 0;
      for (int at = period; at <= run.size(); at++) {
        if (at == run.size() || !run.get(at).samePitchAs(run.get(at - period))) {
          if (isAlert(run.subList(from, at), fewest)) {
            sequence.take(run.get(from), run.get(at - 1));
          }
          from = at - period + 1;
        }
      }
    }
  }

  /** The first and the last tone may be cut short. */
  private static boolean isAlert(List<MeasuredTone> tones, int fewest) {
    if (tones.size() < fewest) {
      return false;
    }
    double length = tones.get(1).length();
    return tones.size() >= SURELY_ENOUGH
        || length > SHORT_TONE
            && length < LONGEST_BRIEF_TONE
            && tones.subList(1, tones.size() - 1).stream()
                .allMatch(tone -> tone.lasts(length, 0.25));
  }
}
