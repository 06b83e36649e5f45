package org.tonebench.signal.track;

import java.util.ArrayList;
import java.util.List;

/** Joins the parts of a long tone that a fade or a crackle broke up. */
public final class ToneJoiner {
  private static final double LONGEST_FADE = 0.12;

  /** A break this short is always bridged. */
  private static final double CRACKLE = 0.04;

  private static final double WHOLE_TONE = 2.5;
  private static final double BEEP = 0.5;

  private ToneJoiner() {}

  /** A list that the caller may change. */
  public static List<MeasuredTone> of(List<MeasuredTone> heard) {
    List<MeasuredTone> tones = new ArrayList<>();
    for (MeasuredTone tone : heard) {
      MeasuredTone whole = tone;
      for (int at = tones.size() - 1;
          at >= 0 && whole.start() - tones.get(at).end() <= LONGEST_FADE;
          at--) {
        if (isOneTone(tones.get(at), whole)) {
          whole = tones.get(at).through(whole);
          tones.subList(at, tones.size()).clear();
        }
      }
      tones.add(whole);
    }
    return tones;
  }

  private static boolean isOneTone(MeasuredTone before, MeasuredTone tone) {
    double gap = tone.start() - before.end();
    // A brief tone after a full-length one is a beep, and not part of it.
    boolean beep = before.length() > WHOLE_TONE && tone.length() < BEEP;
    return before.samePitchAs(tone)
        && (gap <= CRACKLE || !beep && gap < Math.min(before.length(), tone.length()));
  }
}
