package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.signal.air.PagerCode;

/**
 * What one pager number makes the unit do.
 *
 * @param code empty for a command whose waveform is not published
 * @param talk empty where the format's order decides
 * @param muted whether a further transmission silences the pager after the talk time
 */
public record KeyedCall(
    Optional<PagerCode> code,
    String title,
    Optional<Boolean> talk,
    boolean muted,
    Optional<MessageRules> messaging,
    AlertSound alert) {
  /** Turns the HSC battery saver on or off. */
  public static final KeyedCall BATTERY_SAVER = unpublished("the HSC battery saver");

  static KeyedCall to(PagerCode code) {
    return new KeyedCall(
        Optional.of(code), code.text(), Optional.empty(), false, Optional.empty(), AlertSound.NONE);
  }

  static KeyedCall unpublished(String title) {
    return new KeyedCall(
        Optional.empty(), title, Optional.of(false), false, Optional.empty(), AlertSound.NONE);
  }

  KeyedCall talking(boolean follows) {
    return new KeyedCall(code, title, Optional.of(follows), muted, messaging, alert);
  }

  /** With talk time and then a mute, or with neither. */
  KeyedCall voiced(boolean voice) {
    return new KeyedCall(code, title, Optional.of(voice), voice, messaging, alert);
  }

  KeyedCall with(MessageRules message) {
    return new KeyedCall(code, title, talk, muted, Optional.of(message), alert);
  }

  public KeyedCall with(AlertSound sound) {
    return new KeyedCall(code, title, talk, muted, messaging, sound);
  }
}
