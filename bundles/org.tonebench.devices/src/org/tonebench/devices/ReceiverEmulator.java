package org.tonebench.devices;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;

/** A receiver that is switched on, on a simulated clock. Not for use by two threads at once. */
public interface ReceiverEmulator {
  /**
   * Hears one key-up from its start, and lets its time pass.
   *
   * @param channel empty for the one that the receiver is on
   * @param length how long the carrier is up, if that is longer than what was heard in it
   */
  void hear(Optional<Channel> channel, Reception heard, Duration length);

  /**
   * Does one thing, and lets its time pass: {@code mon}, {@code ptt 3 s}, {@code wait 1 min}.
   *
   * @throws Refusal if this receiver has no such control
   */
  void press(String step);

  /** A step for each thing that can be done to this receiver. */
  List<EncoderEmulator.EmulatorControl> controls();

  /** The bursts by which a radio has named itself since it was switched on. */
  default List<Signal> sentIds() {
    return List.of();
  }

  /** How many times it has alerted since it was switched on. */
  int alerts();

  /** The lines of its display. */
  List<String> display();

  /** Its state in words: "slot 1, monitor mode after an individual call". */
  String status();

  /** What has happened since it was switched on. */
  List<ScenarioResult.TimelineEvent> timeline();

  /** The share of that time, from 0 to 1, for which a receiver that saves its battery was on. */
  default OptionalDouble receiverOn() {
    return OptionalDouble.empty();
  }
}
