package org.tonebench.signal.track;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;

/**
 * A measured tone, in the plain numbers that decoders calculate with.
 *
 * @param start in seconds, as is {@code end}
 * @param level its peak, where full scale is 1
 * @param wander how far its pitch strays, beyond what noise explains, as a share of the pitch
 * @param noise the noise around it in the spectrum, as a share of its power
 */
public record MeasuredTone(
    double hertz,
    double start,
    double end,
    double level,
    double wander,
    double noise,
    ToneTimbre timbre) {
  /** Two measurements that differ by less than this share are of one tone. */
  static final double SAME = 0.004;

  private static final double BRIEF_WANDER = 0.0006;
  private static final double WANDER_GROWTH = 0.004;

  /** The steady alert of dispatch consoles, which is in no tone chart. */
  private static final double ALERT_HERTZ = 1000;

  private static final double SEMITONE = Math.log(2) / 12;

  public MeasuredTone(
      double hertz, double start, double end, double level, double wander, double noise) {
    this(hertz, start, end, level, wander, noise, ToneTimbre.PURE);
  }

  public double length() {
    return end - start;
  }

  /** How far it lies from {@code nominal}, in percent of that. */
  public double percentOff(Frequency nominal) {
    return Math.abs(hertz - nominal.hertz()) / nominal.hertz() * 100;
  }

  /** Whether it lasts {@code seconds}, give or take that {@code share} of them. */
  public boolean lasts(double seconds, double share) {
    return Math.abs(length() - seconds) <= seconds * share;
  }

  /** Whether the two differ by no more than their measurements may: a short tone is less exact. */
  public boolean samePitchAs(MeasuredTone other) {
    return Math.abs(hertz - other.hertz) <= hertz * SAME + 0.3 / Math.min(length(), other.length());
  }

  /** Its level, where a tone that peaks at full scale has 0 dB. */
  public Decibels decibels() {
    return new Decibels(20 * Math.log10(level));
  }

  public double decibelsOver(MeasuredTone other) {
    return 20 * Math.log10(level / other.level);
  }

  /** The silence between the two, whichever comes first; negative where they overlap. */
  public double secondsFrom(MeasuredTone other) {
    return Math.max(start - other.end, other.start - end);
  }

  /** A voice can hold a pitch for a moment, but never as steadily as an encoder does. */
  public boolean mayBeVoice() {
    return wander > BRIEF_WANDER + WANDER_GROWTH * length() * length();
  }

  public boolean isAlertPitch() {
    return Math.abs(hertz / ALERT_HERTZ - 1) < 0.003;
  }

  /** Whether it lies on the tempered scale from 440 Hz, as one tone in twenty does by chance. */
  public boolean isMusicalNote() {
    return isSemitonesFrom(440);
  }

  /** Whether the two are notes of one tempered scale, however that is tuned. */
  public boolean isInTuneWith(MeasuredTone other) {
    return isSemitonesFrom(other.hertz);
  }

  private boolean isSemitonesFrom(double note) {
    return Math.abs(Math.IEEEremainder(Math.log(hertz / note), SEMITONE)) < 0.0015;
  }

  /** Its pitch to the ear, which is lower than its frequency where it is a harmonic. */
  public double rootHertz() {
    return timbre.rootHertz() > 0 ? timbre.rootHertz() : hertz;
  }

  /** The index of this very tone among {@code tones}; -1 if it is not there. */
  public int placeIn(List<MeasuredTone> tones) {
    int at = tones.size() - 1;
    while (at >= 0 && tones.get(at) != this) {
      at--;
    }
    return at;
  }

  /** This and a later piece of the same tone, as one. */
  public MeasuredTone through(MeasuredTone later) {
    double weight = length() * length();
    double share = weight / (weight + later.length() * later.length());
    return new MeasuredTone(
        hertz * share + later.hertz * (1 - share),
        start,
        Math.max(end, later.end),
        level * share + later.level * (1 - share),
        wander * share
            + later.wander * (1 - share)
            + share * (1 - share) * Math.abs(hertz - later.hertz) / hertz,
        Math.min(noise, later.noise),
        timbre.with(later.timbre, share, Math.abs(decibelsOver(later))));
  }

  public MeasuredTone between(double from, double to) {
    return new MeasuredTone(hertz, from, to, level, wander, noise, timbre);
  }

  MeasuredTone withTimbre(ToneTimbre measured) {
    return new MeasuredTone(hertz, start, end, level, wander, noise, measured);
  }

  /** To a tenth of a hertz, as tones are listed. */
  public Frequency frequency() {
    return new Frequency(Math.round(hertz * 10) / 10.0);
  }

  /** A measured time, to the millisecond. */
  public static Duration time(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1000));
  }

  /** As a pager hears it. */
  public HeardTone heard() {
    return new HeardTone(frequency(), time(start), time(end).minus(time(start)));
  }
}
