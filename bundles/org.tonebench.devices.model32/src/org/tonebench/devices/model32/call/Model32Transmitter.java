package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.devices.model32.format.CodeAction;
import org.tonebench.devices.model32.format.Model32KeyUps;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.golay.GolayCode;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.morse.MorseCode;

/** The terminal's side of the radio: the key, the station ID and the HSC battery saver. */
public final class Model32Transmitter {
  /** How long a page waits for a busy channel. */
  public static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

  private final CallSimulation simulation;
  private final TerminalMemory memory;
  private boolean keyed;
  private boolean usedSinceId;
  private Duration lastId = Duration.ZERO;
  private Duration asleepUntil = Duration.ZERO;

  Model32Transmitter(CallSimulation simulation, TerminalMemory memory) {
    this.simulation = simulation;
    this.memory = memory;
  }

  void keyUp() {
    if (!keyed) {
      simulation.log(CallEvent.KEY_UP, "");
    }
    keyed = true;
    usedSinceId = true;
  }

  void unkey() {
    if (keyed) {
      simulation.log(CallEvent.UNKEY, "");
    }
    keyed = false;
  }

  /** How long a page must wait for its pager to wake. */
  Duration sleepLeft(CodeAction sending) {
    return sending.code() instanceof HscCode
        ? Durations.max(Duration.ZERO, asleepUntil.minus(simulation.now()))
        : Duration.ZERO;
  }

  /** Keys up and sends a page, and leaves the transmitter on. */
  void page(CodeAction sending, String message) {
    keyUpAndSettle();
    if (sending.isData()) {
      simulation.log(CallEvent.DIGITAL_MODE, "on");
    }
    simulation.log(
        new TerminalEvent(
            simulation.now(),
            CallEvent.PAGE,
            sending.code().text() + (message.isEmpty() ? "" : " message " + message),
            Optional.of(sending.transmission(memory, message))));
    simulation.pass(sending.length(message));
    if (sending.isData()) {
      simulation.log(CallEvent.DIGITAL_MODE, "off");
    }
  }

  /** Golay and HSC voice pagers are closed again by the terminal. */
  void talkOff(CodeAction sending) {
    if (sending.code() instanceof HscCode || sending.code() instanceof GolayCode) {
      keyUp();
      simulation.log(CallEvent.TALK_OFF, "");
    }
  }

  void keyUpAndSettle() {
    keyUp();
    simulation.pass(memory.time(Model32Memory.KEY_UP_DELAY));
  }

  /** The long tone that ends a conversation. */
  void signOff(String reason) {
    keyUp();
    simulation.log(CallEvent.DISCONNECT_TONE, reason);
    simulation.pass(Duration.ofMillis(1500));
    unkey();
  }

  /** As if the station ID had last been sent a whole interval ago. */
  void makeIdDue() {
    lastId = simulation.now().minus(memory.time(Model32Memory.ID_INTERVAL));
  }

  /** At the end of a call: sends the station ID if its time has come. */
  void identifyIfDue() {
    if (idTime().filter(simulation.inputs()::isPast).isEmpty()
        || simulation.inputs().isChannelBusy()) {
      return;
    }
    String letters = memory.string(Model32Memory.STATION_ID);
    Signal morse = MorseCode.signal(letters);
    keyUpAndSettle();
    simulation.log(
        new TerminalEvent(
            simulation.now(), CallEvent.STATION_ID, letters, Model32KeyUps.stationId(memory)));
    simulation.pass(morse.length());
    unkey();
    lastId = simulation.now();
    usedSinceId = false;
  }

  /** When the idle terminal next has something to send of its own accord. */
  Optional<Duration> nextIdleTask() {
    return Stream.concat(unpromptedIdTime().stream(), sleepTime().stream())
        .min(Comparator.naturalOrder());
  }

  void runIdleTasks() {
    if (unpromptedIdTime().isPresent()) {
      identifyIfDue();
    }
    if (sleepTime().filter(simulation.inputs()::isPast).isPresent()
        && !simulation.inputs().isChannelBusy()) {
      simulation.log(
          CallEvent.SLEEP, "HSC pagers rest for " + memory.text(Model32Memory.BATTERY_SAVER));
      asleepUntil = simulation.now().plus(memory.time(Model32Memory.BATTERY_SAVER));
    }
  }

  private Optional<Duration> idTime() {
    return Optional.of(lastId.plus(memory.time(Model32Memory.ID_INTERVAL)))
        .filter(any -> usedSinceId && !memory.isFactory(Model32Memory.STATION_ID));
  }

  private Optional<Duration> unpromptedIdTime() {
    return idTime().filter(any -> memory.isOn(Model32Memory.MOBILE_ID));
  }

  private Optional<Duration> sleepTime() {
    return Optional.of(asleepUntil).filter(any -> !memory.isFactory(Model32Memory.BATTERY_SAVER));
  }
}
