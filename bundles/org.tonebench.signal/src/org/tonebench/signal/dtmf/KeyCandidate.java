package org.tonebench.signal.dtmf;

import org.tonebench.signal.track.MeasuredTone;

/**
 * What may be a key press.
 *
 * @param tone its low tone, while both sound
 * @param sure whether it is too pure to be speech, and so counts even with no other key beside it
 * @param inTune whether both tones are as close to their frequencies as a sender's must be
 */
record KeyCandidate(char symbol, MeasuredTone tone, boolean sure, boolean inTune) {
  private static final int NEAR_LENGTHS = 14;

  /** This and a later piece of the same press, as one. */
  KeyCandidate through(KeyCandidate later) {
    return new KeyCandidate(
        symbol, tone.through(later.tone), sure || later.sure, inTune || later.inTune);
  }

  /** Whether it could come from the sender of {@code other}. */
  boolean resembles(KeyCandidate other) {
    double level = tone.level() / other.tone.level();
    return inTune
        && level > 0.6
        && level < 1.7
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
