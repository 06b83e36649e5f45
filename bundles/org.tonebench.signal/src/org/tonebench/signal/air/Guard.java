package org.tonebench.signal.air;

import java.time.Duration;

/** A squelch code sent under everything else: CTCSS or DCS, which GE calls Channel Guard. */
public interface Guard {
  /** As it follows {@code guard} in the language: {@code 100.0 Hz}, {@code dcs 023}. */
  String text();

  /** Whether a receiver set to this guard opens for {@code sent}; equivalent codes do. */
  boolean opensFor(Guard sent);

  /**
   * The waveform, from -1 to 1, {@code seconds} after the key-up and {@code secondsLeft} before the
   * carrier drops.
   */
  double level(double seconds, double secondsLeft);

  /** How long the carrier stays on after the last part, for a reverse burst or a turn-off code. */
  Duration tail();
}
