package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.signal.air.Code;

/**
 * What one pager number makes the unit do.
 *
 * @param code empty for a command whose waveform is not published
 * @param talk empty where the format's order decides
 * @param muted whether a further transmission silences the pager after the talk time
 */
public record Call(
    Optional<Code> code,
    String title,
    Optional<Boolean> talk,
    boolean muted,
    Optional<Messaging> messaging,
    AlertSound alert) {
  /** Turns the HSC battery saver on or off. */
  public static final Call BATTERY_SAVER = unpublished("the HSC battery saver");

  static Call to(Code code) {
    return new Call(
        Optional.of(code), code.text(), Optional.empty(), false, Optional.empty(), AlertSound.NONE);
  }

  static Call unpublished(String title) {
    return new Call(
        Optional.empty(), title, Optional.of(false), false, Optional.empty(), AlertSound.NONE);
  }

  Call talking(boolean follows) {
    return new Call(code, title, Optional.of(follows), muted, messaging, alert);
  }

  /** With talk time and then a mute, or with neither. */
  Call voiced(boolean voice) {
    return new Call(code, title, Optional.of(voice), voice, messaging, alert);
  }

  Call with(Messaging message) {
    return new Call(code, title, talk, muted, Optional.of(message), alert);
  }

  public Call with(AlertSound sound) {
    return new Call(code, title, talk, muted, messaging, sound);
  }
}
