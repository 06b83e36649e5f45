package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tonebench.base.Durations;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;

/** The talkback and connect flowcharts: a two-way conversation between a telephone and a mobile. */
final class TalkbackCall {
  /** The flowchart has a connect timer, but the manual gives it no value. */
  private static final Duration CONNECT_TIME = Duration.ofSeconds(30);

  private static final Duration LISTENING = Duration.ofSeconds(2);
  private static final Duration RINGING = Duration.ofSeconds(3);
  private static final Duration RECOVERY = Duration.ofSeconds(3);
  private static final Duration ACTIVITY_WARNING = Duration.ofSeconds(5);
  private static final Duration BETWEEN_WARNINGS = Duration.ofMillis(1600);
  private static final String INACTIVE = "the mobile was silent for too long";

  private final RunningTerminal terminal;
  private final CallSimulation simulation;
  private final TerminalInputs inputs;
  private final TerminalMemory memory;
  private Duration callEnd = Duration.ZERO;
  private Duration lastHeard = Duration.ZERO;
  private Duration nextWarning = Duration.ZERO;
  private Optional<String> end = Optional.empty();

  TalkbackCall(RunningTerminal terminal) {
    this.terminal = terminal;
    simulation = terminal.simulation();
    inputs = simulation.inputs();
    memory = terminal.memory();
  }

  /** Rings the mobile that has just been paged, and lets the two talk if it answers. */
  void afterPage() {
    Optional<String> failure = connect();
    if (failure.isEmpty()) {
      converse();
    } else {
      simulation.log(CallEvent.NO_CONNECT, failure.get());
      terminal.transmitter().unkey();
      terminal.transmitter().signOff("no mobile connected");
    }
  }

  private Optional<String> connect() {
    Duration deadline = simulation.now().plus(CONNECT_TIME);
    for (boolean ringing = false; !inputs.isPast(deadline); ringing = !ringing) {
      if (ringing) {
        simulation.log(CallEvent.MOBILE_RINGING, "");
      }
      if (terminal
          .telephone()
          .await(
              TelephonePrompt.NONE,
              Durations.min(ringing ? RINGING : LISTENING, deadline.minus(simulation.now())),
              inputs::isMobileActive)) {
        return Optional.of("the mobile did not key * and the security code")
            .filter(any -> !isAdmitted());
      }
    }
    return Optional.of("no mobile answered");
  }

  private boolean isAdmitted() {
    return !memory.checks(Model32Memory.MOBILE_SECURITY)
        || ("*" + memory.string(Model32Memory.SECURITY_CODE))
            .chars()
            .allMatch(key -> simulation.mobileKey(LISTENING).equals(Optional.of((char) key)));
  }

  void converse() {
    simulation.log(CallEvent.CONNECT, "");
    inputs.forgetKeys();
    callEnd = simulation.now().plus(memory.time(Model32Memory.CALL_LIMIT));
    lastHeard = simulation.now();
    while (end.isEmpty()) {
      transmit();
      if (end.isEmpty()) {
        receive();
      }
    }
    terminal.transmitter().signOff(end.get());
  }

  /** The telephone has the channel until the mobile keys up. */
  private void transmit() {
    simulation.log(CallEvent.PHONE_AUDIO, "");
    if (awaitInCall(activityEnd(), inputs::isMobileActive) || end.isPresent()) {
      return;
    }
    simulation.log(CallEvent.TIME_OUT, "the mobile has " + Durations.text(RECOVERY) + " to key up");
    if (terminal.telephone().await(TelephonePrompt.NONE, RECOVERY, inputs::isMobileActive)) {
      simulation.log(CallEvent.MOBILE_BEEP, "the call goes on");
    } else {
      end = Optional.of(INACTIVE);
    }
  }

  /** The mobile has the channel until it has been silent for the hold time. */
  private void receive() {
    simulation.log(CallEvent.MOBILE_AUDIO, "");
    do {
      awaitInCall(callEnd, () -> !inputs.isMobileActive());
      lastHeard = simulation.now();
    } while (end.isEmpty()
        && awaitInCall(
            Durations.min(
                activityEnd(), simulation.now().plus(memory.time(Model32Memory.COR_HOLD))),
            inputs::isMobileActive));
    if (end.isEmpty() && inputs.isPast(activityEnd())) {
      end = Optional.of(INACTIVE);
    }
  }

  /**
   * Waits for a condition up to a time, while it sends warnings and looks for the end of the call.
   */
  private boolean awaitInCall(Duration until, BooleanSupplier condition) {
    while (true) {
      takeKeys();
      if (end.isEmpty() && inputs.isPast(callEnd)) {
        end = Optional.of("the call limit is up");
      }
      if (end.isPresent()) {
        return false;
      }
      if (condition.getAsBoolean()) {
        return true;
      }
      if (inputs.isPast(until)) {
        return false;
      }
      Duration wake = Durations.min(Durations.min(until, callEnd), warn());
      terminal
          .telephone()
          .await(
              TelephonePrompt.OPEN,
              wake.minus(simulation.now()),
              () ->
                  condition.getAsBoolean()
                      || !inputs.phoneKeys().isEmpty()
                      || !inputs.mobileKeys().isEmpty());
    }
  }

  /** Sends a warning if one is due, and gives the time of the next. */
  private Duration warn() {
    Duration forLimit = callEnd.minus(memory.time(Model32Memory.WARNING_BEEP));
    Duration from =
        inputs.isMobileActive()
            ? forLimit
            : Durations.min(forLimit, activityEnd().minus(ACTIVITY_WARNING));
    if (inputs.isPast(from) && inputs.isPast(nextWarning)) {
      simulation.log(
          CallEvent.WARNING_BEEPS, inputs.isPast(forLimit) ? "call limit" : "mobile activity");
      nextWarning = simulation.now().plus(BETWEEN_WARNINGS);
    }
    return Durations.max(from, nextWarning);
  }

  private void takeKeys() {
    if (inputs.phoneKeys().contains('#') || inputs.mobileKeys().contains('#')) {
      end = Optional.of("# was keyed");
    } else if (!inputs.mobileKeys().isEmpty() && MobileCall.isTollRestricted(memory)) {
      simulation.log(CallEvent.DIAL_OUT, "3, to spoil any number that the mobile dials");
      end = Optional.of("the mobile keyed DTMF under toll restriction");
    }
    inputs.forgetKeys();
  }

  private Duration activityEnd() {
    return lastHeard.plus(memory.time(Model32Memory.MOBILE_ACTIVITY));
  }
}
