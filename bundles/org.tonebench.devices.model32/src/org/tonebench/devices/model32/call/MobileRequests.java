package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;

/** Listens to the channel while the terminal is idle, for a mobile's * or its two clicks. */
final class MobileRequests {
  private static final Duration TWO_CLICKS = Duration.ofMillis(2500);

  private final RunningTerminal terminal;
  private final CallSimulation simulation;
  private final TerminalInputs inputs;
  private final TerminalMemory memory;
  private int keyUpsSeen;
  private Optional<Duration> lastClick = Optional.empty();

  MobileRequests(RunningTerminal terminal) {
    this.terminal = terminal;
    simulation = terminal.simulation();
    inputs = simulation.inputs();
    memory = terminal.memory();
  }

  boolean isWaiting() {
    return inputs.mobileKeyUps() > keyUpsSeen;
  }

  /** What mobiles did during a call asks for nothing. */
  void forget() {
    keyUpsSeen = inputs.mobileKeyUps();
    inputs.mobileKeys().clear();
  }

  void serve() {
    Duration start = simulation.now();
    keyUpsSeen = inputs.mobileKeyUps();
    String keys = keyUp();
    boolean second =
        keys.isEmpty()
            && lastClick.filter(first -> start.minus(first).compareTo(TWO_CLICKS) <= 0).isPresent();
    lastClick = Optional.of(start).filter(any -> keys.isEmpty() && !second);
    if (second || keys.startsWith("*")) {
      request(keys).ifPresent(reason -> simulation.log(CallEvent.IGNORED, reason));
    }
  }

  /** The keys of one key-up, which is heard to its end. */
  private String keyUp() {
    var keys = new StringBuilder();
    while (inputs.isMobileActive() || !inputs.mobileKeys().isEmpty()) {
      simulation.await(
          CallSimulation.PATIENCE,
          () -> !inputs.isMobileActive() || !inputs.mobileKeys().isEmpty());
      inputs.mobileKeys().forEach(keys::append);
      inputs.mobileKeys().clear();
    }
    return keys.toString();
  }

  /** Serves a connect code, or with no keys an auto-dial call; else says why not. */
  private Optional<String> request(String keys) {
    String connect =
        "*"
            + (memory.checks(Model32Memory.MOBILE_SECURITY)
                ? memory.string(Model32Memory.SECURITY_CODE)
                : "");
    boolean toMobile = keys.startsWith(connect + "*");
    if (!memory.isOn(Model32Memory.ORIGINATE)) {
      return Optional.of("mobiles may not place calls");
    }
    if (!keys.startsWith(connect) && memory.checks(Model32Memory.MOBILE_SECURITY)) {
      return Optional.of("the mobile did not key the security code");
    }
    if (!toMobile && !terminal.hardware().dialsOut()) {
      return Optional.of(
          "a " + terminal.hardware().line().getLiteral() + " line takes no outgoing calls");
    }
    if (keys.isEmpty() && memory.isFactory(Model32Memory.AUTO_DIAL)) {
      return Optional.of("there is no auto-dial number");
    }
    inputs.seizeLine();
    if (toMobile) {
      new MobileToMobile(terminal).run();
    } else {
      new MobileCall(terminal).place(keys.isEmpty());
    }
    terminal.transmitter().identifyIfDue();
    forget();
    boolean missed = inputs.isRinging();
    inputs.seizeLine();
    return Optional.of("a caller found the line busy").filter(any -> missed);
  }
}
