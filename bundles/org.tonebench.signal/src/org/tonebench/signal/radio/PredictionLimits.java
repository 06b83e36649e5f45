package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.twotone.TimedCode;

/**
 * Where {@link RadioLink#predict} cannot be trusted. A tone cannot be measured more finely than its
 * length allows, so a short one may be lost, and two close ones in a row may be heard as one.
 */
public final class PredictionLimits {
  /** A longer silence always keeps two tones apart. */
  public static final Duration MERGING_GAP = ToneRules.DROPOUT.plus(ToneRules.MEASURING);

  /** The two tones of a page can be heard as one where they lie closer than this. */
  public static final Tolerance ONE_TONE = new Tolerance(0.5);

  /** From this length on, two tones that a pager can tell apart are always measured as two. */
  private static final Duration SAFE_PAIR = Duration.ofMillis(200);

  /** The same for the tones of a series, which lie far apart. */
  private static final Duration SAFE_SERIES = Duration.ofMillis(33);

  /** Two tones may be measured at this share of their true distance. */
  private static final double NEARER = 0.8;

  private PredictionLimits() {}

  /** The length from which the tones of such a code are always measured. */
  public static Duration safeLength(PagerCode code) {
    return code instanceof TimedCode ? SAFE_PAIR : SAFE_SERIES;
  }

  /** Whether a code's two tones differ, but by less than {@link #ONE_TONE}. */
  public static boolean hasCrowdedPair(PagerCode code) {
    if (!(code instanceof TimedCode)) {
      return false;
    }
    List<Frequency> tones = code.tones();
    return tones.size() == 2
        && !tones.get(0).equals(tones.get(1))
        && tones.get(0).percentFrom(tones.get(1)) < ONE_TONE.percent();
  }

  /** What pagers hear: the prediction, or the decoded audio where only that can tell. */
  public static Reception heard(Transmission sent) {
    Reception predicted = RadioLink.predict(sent);
    return sent.pages().stream().anyMatch(page -> hasShortTones(page.code(), predicted))
            || hasMergingTones(predicted.tones())
        ? RadioLink.decode(sent)
        : predicted;
  }

  /** Whether a code has tones too short to be sure of, in a prediction that holds its page. */
  public static boolean hasShortTones(PagerCode code, Reception predicted) {
    Duration safe = safeLength(code);
    return hasToneUnder(predicted.tones(), safe)
        && code.whyNoAudio().isEmpty()
        && !code.tones().isEmpty()
        && hasToneUnder(code.signal("").steadyTones(), safe);
  }

  /** Whether two different tones lie so close that, back to back, they may be measured as one. */
  public static boolean mayMerge(HeardTone one, HeardTone other) {
    double hertz = one.frequency().hertz();
    double apart = other.frequency().hertz() - hertz;
    return apart != 0 && measured(hertz, one).samePitchAs(measured(hertz + NEARER * apart, other));
  }

  /** Whether the tone at this place may be measured as one with the tone after it. */
  public static boolean mayMergeAt(List<HeardTone> tones, int at) {
    return mayMerge(tones.get(at), tones.get(at + 1))
        && tones.get(at + 1).start().minus(tones.get(at).end()).compareTo(MERGING_GAP) <= 0;
  }

  private static boolean hasMergingTones(List<HeardTone> tones) {
    for (int at = 0; at + 1 < tones.size(); at++) {
      if (mayMergeAt(tones, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasToneUnder(List<HeardTone> tones, Duration length) {
    for (HeardTone tone : tones) {
      if (tone.length().compareTo(length) < 0) {
        return true;
      }
    }
    return false;
  }

  private static MeasuredTone measured(double hertz, HeardTone tone) {
    return new MeasuredTone(hertz, 0, Durations.seconds(tone.length()), 1, 0, 0);
  }
}
