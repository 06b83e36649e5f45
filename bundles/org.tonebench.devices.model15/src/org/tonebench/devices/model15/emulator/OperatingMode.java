package org.tonebench.devices.model15.emulator;

import java.time.Duration;

/** What the unit is doing: paging, being programmed or sending test signals. */
interface OperatingMode {
  /** Takes a keypad key, PAGE, ENTER or CLEAR; false where that ends this mode. */
  boolean press(String key);

  /** Lets it go on with what it does unasked, up to a time on the clock. */
  default void runUntil(Duration time) {}

  String display();

  String status();
}
