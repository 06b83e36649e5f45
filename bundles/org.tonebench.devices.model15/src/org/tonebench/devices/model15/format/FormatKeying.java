package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.devices.PagedAddress;

/** One format in a unit: what each pager number sends. A number includes its strapped digits. */
public interface FormatKeying {

  /** Writes its default values into the model, so that equal formats give equal order sheets. */
  default void writeDefaults() {}

  /** Whether its messages suit a destination's display. */
  default boolean showsRightOn(PagedAddress destination) {
    return true;
  }

  /** In words: "1000-call two-tone, plan MotB". */
  String title();

  /** What a pager number is made of, in words. */
  String entry();

  /** The longest number; auto-page starts after it. */
  int mostDigits();

  default int fewestDigits() {
    return mostDigits();
  }

  /** How many of the first digits can be strapped. */
  default int strappable() {
    return fewestDigits() - 1;
  }

  /**
   * Strapped digits that come from its own options, such as a preamble. They come before any
   * others.
   */
  default String strapped() {
    return "";
  }

  /** Whether it is sent at the digital output. */
  default boolean isDigital() {
    return false;
  }

  /**
   * Whether the format's {@code talk} option decides if talk time follows, and not each page's
   * function.
   */
  default boolean talksByOrder() {
    return !isDigital();
  }

  /**
   * What a number of a valid length sends.
   *
   * @throws Refusal if the format has no such number
   */
  KeyedCall call(String number);

  /** What some keys send that are no pager number, and take no strapped digits. */
  default Optional<KeyedCall> command(String keys) {
    return Optional.empty();
  }

  /**
   * The number that sends a destination's tones or digits. Its length and its strapped digits are
   * not checked, but {@link #call} takes it if those are right.
   */
  Optional<String> numberFor(PagedAddress destination);

  /** Why there is no such number; a clause to follow the title: "which lacks 349.0 Hz". */
  default String whyNot(PagedAddress destination) {
    return "which cannot send " + destination.text();
  }
}
