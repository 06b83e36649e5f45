package org.tonebench.signal.air;

import java.time.Duration;
import org.tonebench.signal.Frequency;

/** A sender's name as a receiver finds it: a station's call sign in Morse, or a radio's number. */
public record HeardId(String text, Frequency tone, Duration start, Duration length, IdKind kind) {
  /** How it was sent. */
  public enum IdKind {
    MORSE,
    GE_STAR
  }

  public HeardId(String text, Frequency tone, Duration start, Duration length) {
    this(text, tone, start, length, IdKind.MORSE);
  }

  /** As a timeline shows it. */
  public String description() {
    return kind == IdKind.MORSE ? "station ID " + text : "GE-STAR ID " + text;
  }
}
