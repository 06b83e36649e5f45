package org.tonebench.devices;

import org.tonebench.signal.air.Page;

/** How an encoder sends a code, or why it cannot. */
public sealed interface Dialling {
  /**
   * Keys as in {@code expect … dial}, and what they send. That has the code's tones or digits, but
   * may have another timing; {@link Destination#isReachedBy} says whether it will do.
   */
  record Keys(String keys, Page sent) implements Dialling {}

  /** The reason reads on from the encoder's name: "is set to plan MotB, which lacks 910.0 Hz". */
  record Unreachable(String reason) implements Dialling {}
}
