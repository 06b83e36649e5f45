package org.tonebench.devices.tla853;

import java.util.Optional;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;

/** The frequencies in the dual-conversion receiver, for one carrier. */
record ReceiverFrequencies(Frequency carrier) {
  static final Frequency FIRST_IF = new Frequency(45e6);
  static final Frequency SECOND_OSCILLATOR = new Frequency(44.545e6);
  static final Frequency SECOND_IF = new Frequency(FIRST_IF.hertz() - SECOND_OSCILLATOR.hertz());

  /** Half the width of the crystal filter at the first IF. */
  static final double PASSED_HERTZ = 7500;

  /** Empty where there is no carrier above the first IF. */
  static Optional<ReceiverFrequencies> on(Optional<Channel> channel) {
    return channel
        .map(Channel::getFrequency)
        .filter(carrier -> carrier.compareTo(FIRST_IF) > 0)
        .map(ReceiverFrequencies::new);
  }

  /** The crystal's third harmonic. */
  Frequency oscillator() {
    return new Frequency(carrier.hertz() - FIRST_IF.hertz());
  }

  Frequency crystal() {
    return new Frequency(oscillator().hertz() / 3);
  }

  Frequency image() {
    return new Frequency(Math.abs(oscillator().hertz() - FIRST_IF.hertz()));
  }

  /** What the first mixer puts as far below the second oscillator as the carrier is above it. */
  Frequency secondImage() {
    return new Frequency(carrier.hertz() - 2 * SECOND_IF.hertz());
  }
}
