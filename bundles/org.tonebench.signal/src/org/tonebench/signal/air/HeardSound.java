package org.tonebench.signal.air;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.signal.Frequency;

/**
 * A tonal sound that is no page, and so alerts nobody.
 *
 * @param pitches its few distinct pitches, in the order first heard
 * @param tones the steady tones of which it is made, where they are few enough to keep
 */
public record HeardSound(
    SoundKind kind,
    Duration start,
    Duration length,
    List<Frequency> pitches,
    List<HeardTone> tones) {
  /** What a sound is taken for. */
  public enum SoundKind {
    BEEP,
    BEEPS,
    WARBLE,
    /** A console's steady tone before an announcement. */
    ALERT_TONE,
    /** A siren's double tone that has no five tones before it, or is too short or too far off. */
    DOUBLE_TONE,
    HORN,
    MUSIC,
    /** A whine or whistle of the receiver or the channel. */
    INTERFERENCE,
    /** An encoder's tones that make no whole page, such as one whose start was cut off. */
    STRAY_TONES;

    public String text() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public HeardSound {
    pitches = List.copyOf(pitches);
    tones = List.copyOf(tones);
  }

  /** Such as "warble, 806.7 Hz and 1505.9 Hz, 3.00 s". */
  public String text() {
    return kind.text()
        + (pitches.isEmpty()
            ? ""
            : ", " + EnglishText.and(pitches.stream().map(Frequency::toString).toList()))
        + ", "
        + Decimals.text(Durations.seconds(length), 2, 2)
        + " s";
  }

  public Duration end() {
    return start.plus(length);
  }
}
