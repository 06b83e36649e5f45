package org.tonebench.signal.dtmf;

import org.tonebench.signal.track.MeasuredTone;

/**
 * What may be a key press.
 *
 * @param tone its low tone, while both sound
 * @param high its high tone, for the same time
 * @param sure whether it is too pure to be speech, and so counts even with no other key beside it
 * @param inTune whether both tones are as close to their frequencies as a sender's must be
 * @param rival the strongest other sound in it beyond plain noise, as a share of its weaker tone's
 *     power
 */
record KeyCandidate(
    char symbol, MeasuredTone tone, MeasuredTone high, boolean sure, boolean inTune, double rival) {
  private static final int NEAR_LENGTHS = 14;

  /** This and a later piece of the same press, as one. */
  KeyCandidate through(KeyCandidate later) {
    return new KeyCandidate(
        symbol,
        tone.through(later.tone),
        high.through(later.high),
        sure || later.sure,
        inTune || later.inTune,
        tone.length() > later.tone.length() ? rival : later.rival);
  }

  /** Of both tones together, which twist changes less than either. */
  double level() {
    return Math.hypot(tone.level(), high.level());
  }

  /** Whether it could come from the sender of {@code other}. */
  boolean resembles(KeyCandidate other) {
    double level = level() / other.level();
    return inTune
        && level > 0.55
        && level < 1.8
        && tone.length() > 0.6 * Math.min(other.tone.length(), 0.1);
  }

  /**
   * Whether both are as alike and as close in time as an encoder's keys. Vowels repeat more slowly.
   */
  boolean isDialledWith(KeyCandidate other) {
    return resembles(other)
        && other.inTune
        && other.tone.lasts(tone.length(), 0.25)
        && Math.abs(other.tone.start() - tone.start()) < NEAR_LENGTHS * tone.length();
  }
}
