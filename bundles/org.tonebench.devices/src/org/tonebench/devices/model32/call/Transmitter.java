package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.model32.format.Sending;
import org.tonebench.devices.model32.memory.CallSign;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.Durations;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.golay.GolayCode;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.morse.Morse;

/** The terminal's side of the radio: the key, the station ID and the HSC battery saver. */
final class Transmitter {
  static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

  private final Scene scene;
  private final Memory memory;
  private boolean keyed;
  private boolean usedSinceId;
  private Duration lastId = Duration.ZERO;
  private Duration asleepUntil = Duration.ZERO;

  Transmitter(Scene scene, Memory memory) {
    this.scene = scene;
    this.memory = memory;
  }

  void keyUp() {
    if (!keyed) {
      scene.tell(CallEvent.KEY_UP, "");
    }
    keyed = true;
    usedSinceId = true;
  }

  void unkey() {
    if (keyed) {
      scene.tell(CallEvent.UNKEY, "");
    }
    keyed = false;
  }

  /** How long a page must wait for its pager to wake. */
  Duration sleepLeft(Sending sending) {
    return sending.code() instanceof HscCode
        ? Durations.max(Duration.ZERO, asleepUntil.minus(scene.now()))
        : Duration.ZERO;
  }

  /** Keys up and sends a page, and leaves the transmitter on. */
  void page(Sending sending, String message) {
    keyUpAndSettle();
    if (sending.isData()) {
      scene.tell(CallEvent.DIGITAL_MODE, "on");
    }
    scene.tell(
        new Event(
            scene.now(),
            CallEvent.PAGE,
            sending.code().text() + (message.isEmpty() ? "" : " message " + message),
            Optional.of(sending.transmission(memory, message))));
    scene.pass(sending.length(message));
    if (sending.isData()) {
      scene.tell(CallEvent.DIGITAL_MODE, "off");
    }
  }

  /** Golay and HSC voice pagers are closed again by the terminal. */
  void talkOff(Sending sending) {
    if (sending.code() instanceof HscCode || sending.code() instanceof GolayCode) {
      keyUp();
      scene.tell(CallEvent.TALK_OFF, "");
    }
  }

  void keyUpAndSettle() {
    keyUp();
    scene.pass(memory.time(Setting.KEY_UP_DELAY));
  }

  /** The long tone that ends a conversation. */
  void signOff(String reason) {
    keyUp();
    scene.tell(CallEvent.DISCONNECT_TONE, reason);
    scene.pass(Duration.ofMillis(1500));
    unkey();
  }

  /** At the end of a call: sends the station ID if its time has come. */
  void identifyIfDue() {
    if (idTime().filter(scene.inputs()::isPast).isEmpty() || scene.inputs().isChannelBusy()) {
      return;
    }
    String letters = CallSign.letters(memory.get(Setting.STATION_ID));
    Signal morse = Morse.signal(letters);
    keyUpAndSettle();
    scene.tell(
        new Event(
            scene.now(),
            CallEvent.STATION_ID,
            letters,
            Optional.of(
                Transmission.of(
                    List.of(Signal.silence(memory.time(Setting.KEY_UP_DELAY)), morse)))));
    scene.pass(morse.length());
    unkey();
    lastId = scene.now();
    usedSinceId = false;
  }

  /** When the idle terminal next has something to send of its own accord. */
  Optional<Duration> nextChore() {
    return Stream.concat(unpromptedIdTime().stream(), sleepTime().stream())
        .min(Comparator.naturalOrder());
  }

  void doChores() {
    if (unpromptedIdTime().isPresent()) {
      identifyIfDue();
    }
    if (sleepTime().filter(scene.inputs()::isPast).isPresent() && !scene.inputs().isChannelBusy()) {
      scene.tell(CallEvent.SLEEP, "HSC pagers rest for " + memory.text(Setting.BATTERY_SAVER));
      asleepUntil = scene.now().plus(memory.time(Setting.BATTERY_SAVER));
    }
  }

  private Optional<Duration> idTime() {
    return Optional.of(lastId.plus(memory.time(Setting.ID_INTERVAL)))
        .filter(any -> usedSinceId && !memory.isFactory(Setting.STATION_ID));
  }

  private Optional<Duration> unpromptedIdTime() {
    return idTime().filter(any -> memory.isOn(Setting.MOBILE_ID));
  }

  private Optional<Duration> sleepTime() {
    return Optional.of(asleepUntil).filter(any -> !memory.isFactory(Setting.BATTERY_SAVER));
  }
}
