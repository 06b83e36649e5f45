package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Durations;

/** The simulated clock, and what is at the terminal's inputs at that time. */
final class TerminalInputs {
  /** A longer break in the line current is a hang-up. */
  private static final Duration HANG_UP_BREAK = Duration.ofMillis(350);

  private Duration now = Duration.ZERO;
  private Duration carrierUntil = Duration.ZERO;
  private Duration busyUntil = Duration.ZERO;
  private Optional<Duration> hungUp = Optional.empty();
  private boolean ringing;
  private boolean memoryLost;
  private int mobileKeyUps;
  private final Deque<Character> phoneKeys = new ArrayDeque<>();
  private final Deque<Character> mobileKeys = new ArrayDeque<>();

  Duration now() {
    return now;
  }

  boolean isPast(Duration time) {
    return now.compareTo(time) >= 0;
  }

  /** Moves on to the first of these times, or of its own changes, that is still to come. */
  void advance(Duration... times) {
    now =
        Stream.concat(
                Stream.of(times),
                Stream.concat(Stream.of(carrierUntil, busyUntil), hungUp.stream()))
            .filter(time -> !isPast(time))
            .min(Comparator.naturalOrder())
            .orElse(now);
  }

  void call() {
    ringing = true;
  }

  void hangUp() {
    ringing = false;
    hungUp = Optional.of(now.plus(HANG_UP_BREAK));
  }

  boolean isRinging() {
    return ringing;
  }

  /** The terminal takes the line, for a caller or for a mobile. */
  void seizeLine() {
    ringing = false;
    hungUp = Optional.empty();
  }

  boolean hasHungUp() {
    return hungUp.filter(this::isPast).isPresent();
  }

  void keyMobile(Duration length) {
    mobileKeyUps += isMobileActive() ? 0 : 1;
    carrierUntil = now.plus(length);
  }

  boolean isMobileActive() {
    return !isPast(carrierUntil);
  }

  int mobileKeyUps() {
    return mobileKeyUps;
  }

  void occupyChannel(Duration length) {
    busyUntil = Durations.max(busyUntil, now.plus(length));
  }

  boolean isChannelBusy() {
    return isMobileActive() || !isPast(busyUntil);
  }

  void setMemoryLost(boolean lost) {
    memoryLost = lost;
  }

  boolean isMemoryLost() {
    return memoryLost;
  }

  Deque<Character> phoneKeys() {
    return phoneKeys;
  }

  Deque<Character> mobileKeys() {
    return mobileKeys;
  }

  /** The terminal has no key buffer: what it was not listening for is lost. */
  void forgetKeys() {
    phoneKeys.clear();
    mobileKeys.clear();
  }
}
