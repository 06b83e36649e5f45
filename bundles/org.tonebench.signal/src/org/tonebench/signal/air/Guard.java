package org.tonebench.signal.air;

/** A squelch code sent under everything else: CTCSS or DCS, which GE calls Channel Guard. */
public interface Guard {
  /** As it follows {@code guard} in the language: {@code 100.0 Hz}, {@code dcs 023}. */
  String text();

  /** Whether a receiver set to this guard opens for {@code sent}; equivalent codes do. */
  boolean opensFor(Guard sent);
}
