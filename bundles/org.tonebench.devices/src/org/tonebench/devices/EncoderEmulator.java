package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.Transmission;

/** One emulated encoder, on a simulated clock. Not for use by two threads at once. */
public interface EncoderEmulator {
  /**
   * Pages from the idle state, as an operator or a caller would, and returns to it.
   *
   * @param keys keypad keys, with {@code <page>}, {@code <enter>} and {@code <clear>}; a final PAGE
   *     is implied
   * @param message empty for none
   * @return each key-up; none where the device rejects the keys
   * @throws Refusal if the device has no such key
   */
  List<Transmission> dial(String keys, String message);

  /** How long {@link #dial} holds the channel, if all of the talk time is used. */
  default AirTime airTime(String keys, String message) {
    return AirTime.of(dial(keys, message));
  }

  default Optional<AirTime.StationId> stationId() {
    return Optional.empty();
  }

  /** As if the station ID's interval had passed, so that the next {@link #dial} ends with it. */
  default void makeIdDue() {}

  /** The keys that {@link #press} takes, row by row: {@code 1}, {@code #}, {@code <page>}. */
  List<List<String>> keypad();

  /** Presses one key, and returns the key-ups that this causes. */
  List<Transmission> press(String key);

  /** The keys that stay down until PAGE sends them, in the order in which they will go out. */
  default List<String> latched() {
    return List.of();
  }

  /** Sets the text that {@link #press} sends, where a unit has a field for it beside its keys. */
  default void typeMessage(String message) {}

  /** What the front panel shows. */
  String display();

  /** What the operator or caller is told at this point, in words: "busy tone". */
  String status();

  /** What else {@link #press} takes: power-up with a key held, a busy channel, time passing. */
  default List<EmulatorControl> controls() {
    return List.of();
  }

  /** Something done to a unit that is not one of its keys. */
  record EmulatorControl(String key, String title) {}

  /** What has happened since power-up, where the make keeps a record. */
  default List<ScenarioResult.TimelineEvent> timeline() {
    return List.of();
  }

  /**
   * The audio that the unit itself makes for what {@link #dial} sends, where the unit is a program
   * that can be run. The proof then listens to that. It may be used from any thread.
   */
  default Optional<OwnAudio> ownAudio(String keys, String message) {
    return Optional.empty();
  }

  /** One key-up's audio, which is made when it is asked for. */
  @FunctionalInterface
  interface OwnAudio {
    /** The samples, from -1 to 1, with any guard already under them. */
    float[] samples(int rate);
  }
}
