package org.tonebench.signal.alert;

import java.util.List;
import org.tonebench.signal.air.HeardSound.SoundKind;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Names the beeps and warbles in a tone sequence, so that no format mistakes them for a page. */
public final class AlertReader implements SequenceReader {
  private static final double LONGEST_TONE = 1.2;

  /** Alternating tones longer than this, in seconds, may be a page sent twice. */
  private static final double LONGEST_BRIEF_TONE = 0.85;

  private static final double LONGEST_WARBLE_GAP = 0.1;

  /** A 5/6-tone address may alternate between tones too, but not for this many. */
  private static final int SURELY_ENOUGH = 7;

  private static final double SHORT_TONE = 0.125;
  private static final double TOUCHING = 0.035;

  /** Speech and noise leave shorter scraps of one pitch. */
  private static final double SHORTEST_BEEP = 0.035;

  private static final double CLEAR = 0.05;

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.REPETITION;
  }

  @Override
  public void read(ToneSequence sequence) {
    take(sequence, 1, 3, LONGEST_TONE);
    take(sequence, 2, 4, LONGEST_WARBLE_GAP);
    take(sequence, 3, SURELY_ENOUGH + 2, LONGEST_WARBLE_GAP);
  }

  /** Removes each stretch in which the tones repeat every {@code period} tones. */
  private static void take(ToneSequence sequence, int period, int fewest, double longestGap) {
    List<MeasuredTone> all = sequence.tones();
    for (List<MeasuredTone> run :
        sequence.runs(
            (one, next) ->
                one.length() <= LONGEST_TONE
                    && next.length() <= LONGEST_TONE
                    && next.start() - one.end() <= longestGap)) {
      int from = 0;
      for (int at = period; at <= run.size(); at++) {
        if (at == run.size() || !run.get(at).samePitchAs(run.get(at - period))) {
          if (at - from >= fewest) {
            List<MeasuredTone> tones = withoutEndsOfPages(run.subList(from, at), period, all);
            if (tones.size() >= fewest && isAlert(tones, period)) {
              name(sequence, period, tones);
            }
          }
          from = at - period + 1;
        }
      }
    }
  }

  private static void name(ToneSequence sequence, int period, List<MeasuredTone> tones) {
    MeasuredTone beep = tones.get(1);
    long alike =
        tones.stream()
            .filter(
                tone ->
                    tone.lasts(beep.length(), 0.25) && tone.noise() < CLEAR && !tone.mayBeVoice())
            .count();
    if (beep.length() < SHORTEST_BEEP
        || 2 * alike < tones.size()
        || !sequence.weigh(tones).suffices()) {
      sequence.take(tones.get(0), tones.get(tones.size() - 1));
    } else {
      sequence.name(period == 1 ? SoundKind.BEEPS : SoundKind.WARBLE, tones);
    }
  }

  /** A page may end or begin on the pitch of the alert beside it, but at a length of its own. */
  private static List<MeasuredTone> withoutEndsOfPages(
      List<MeasuredTone> tones, int period, List<MeasuredTone> all) {
    int last = tones.size() - 1;
    return tones.subList(
        belongsBeside(tones.get(0), tones.get(period), all, -1) ? 1 : 0,
        belongsBeside(tones.get(last), tones.get(last - period), all, 1) ? last : last + 1);
  }

  private static boolean belongsBeside(
      MeasuredTone tone, MeasuredTone beep, List<MeasuredTone> all, int direction) {
    int beside = tone.placeIn(all) + direction;
    return !tone.lasts(beep.length(), 0.25)
        && beside >= 0
        && beside < all.size()
        && all.get(beside).secondsFrom(tone) < TOUCHING
        && (tone.length() > beep.length() || all.get(beside).lasts(tone.length(), 0.3));
  }

  /** The first and the last tone may be cut short. */
  private static boolean isAlert(List<MeasuredTone> tones, int period) {
    double length = tones.get(1).length();
    boolean even =
        tones.subList(1, tones.size() - 1).stream().allMatch(tone -> tone.lasts(length, 0.25));
    // No 5/6-tone address sends one tone twice running.
    boolean pips =
        period == 1
            && tones.get(0).lasts(length, 0.25)
            && tones.get(1).secondsFrom(tones.get(0)) > SHORTEST_BEEP;
    return tones.size() >= SURELY_ENOUGH
        || even && (pips || length > SHORT_TONE && length < LONGEST_BRIEF_TONE);
  }
}
