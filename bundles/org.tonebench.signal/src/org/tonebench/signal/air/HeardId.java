package org.tonebench.signal.air;

import java.time.Duration;
import org.tonebench.signal.Frequency;

/** A station's call sign in Morse, as a receiver finds it. */
public record HeardId(String text, Frequency tone, Duration start, Duration length) {}
