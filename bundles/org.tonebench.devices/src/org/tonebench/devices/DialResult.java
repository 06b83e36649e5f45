package org.tonebench.devices;

import org.tonebench.signal.air.Page;

/** How an encoder sends a code, or why it cannot. */
public sealed interface DialResult {
  /**
   * Keys as in {@code expect … dial}, and what they send. That has the code's tones or digits, but
   * may have another timing; {@link PagedAddress#isReachedBy} says whether it will do.
   */
  record DialKeys(String keys, Page sent) implements DialResult {}

  /**
   * No keys send the code.
   *
   * @param reason reads on from the encoder's name: "is set to plan MotB, which lacks 910.0 Hz"
   * @param cause is never shown; addresses with the same one are reported together
   */
  record Unreachable(String reason, String cause) implements DialResult {
    /** With no cause given, only equal reasons are reported together. */
    public Unreachable(String reason) {
      this(reason, reason);
    }
  }
}
