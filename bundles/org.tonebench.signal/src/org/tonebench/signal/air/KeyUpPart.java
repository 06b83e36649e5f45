package org.tonebench.signal.air;

/** One thing sent during a key-up: a {@link Page}, or any other {@link Signal}. */
public sealed interface KeyUpPart permits Page, Signal {}
