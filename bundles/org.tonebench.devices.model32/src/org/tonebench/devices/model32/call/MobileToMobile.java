package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.devices.model32.format.CodeAction;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.model.model32.CallEvent;

/** The mobile-to-mobile flowchart: a mobile pages a pager or another mobile. */
final class MobileToMobile {
  private static final Duration INACTIVITY = Duration.ofSeconds(8);

  private final RunningTerminal terminal;
  private final CallSimulation simulation;
  private final TerminalInputs inputs;
  private final Model32Transmitter transmitter;

  MobileToMobile(RunningTerminal terminal) {
    this.terminal = terminal;
    simulation = terminal.simulation();
    inputs = simulation.inputs();
    transmitter = terminal.transmitter();
  }

  void run() {
    transmitter.keyUp();
    simulation.log(CallEvent.HI_LO_BEEP, "for the pager code");
    Optional<RunningTerminal.ChosenCode> chosen = code().flatMap(terminal::choose);
    Optional<CodeAction> sending = chosen.flatMap(pager -> terminal.sending(pager, ""));
    if (sending.isEmpty()) {
      simulation.log(CallEvent.BUSY_TONE, "to the mobile");
      simulation.pass(TelephonePort.BUSY_TONE);
      transmitter.unkey();
      return;
    }
    simulation.pass(transmitter.sleepLeft(sending.get()));
    transmitter.page(sending.get(), "");
    simulation.log(CallEvent.MOBILE_BEEP, "the page has gone");
    transmitter.unkey();
    if (chosen.get().talks(sending.get())) {
      terminal.offerTalk(chosen.get());
      simulation.await(chosen.get().talkTime(), this::hasDisconnectCode);
      inputs.forgetKeys();
      transmitter.talkOff(sending.get());
      transmitter.unkey();
    }
    transmitter.signOff(chosen.get().twoWay() ? converse() : "end of the page");
  }

  private Optional<String> code() {
    var code = new StringBuilder();
    while (code.length() < terminal.memory().codeLength()) {
      Optional<Character> key = simulation.mobileKey(TelephonePort.KEY_TIME_OUT);
      if (key.isEmpty()) {
        simulation.logNoKey(TelephonePort.KEY_TIME_OUT);
        return Optional.empty();
      }
      code.append(key.get());
    }
    return Optional.of(code.toString());
  }

  /** Gives the reason for the end. */
  private String converse() {
    simulation.log(CallEvent.CONNECT, "mobile to mobile");
    Duration limit = simulation.now().plus(terminal.memory().time(Model32Memory.CALL_LIMIT));
    while (!inputs.isPast(limit)) {
      boolean active = inputs.isMobileActive();
      Duration left = limit.minus(simulation.now());
      boolean changed =
          simulation.await(
              active ? left : Durations.min(left, INACTIVITY),
              () -> hasDisconnectCode() || inputs.isMobileActive() != active);
      if (hasDisconnectCode()) {
        return "# was keyed";
      }
      if (!changed && !inputs.isPast(limit)) {
        return "the mobiles were silent for " + Durations.text(INACTIVITY);
      }
    }
    return "the call limit is up";
  }

  private boolean hasDisconnectCode() {
    return inputs.mobileKeys().contains('#');
  }
}
