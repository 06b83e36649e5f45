package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.CodeAction;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;

/** One Model 32 in a simulation: its parts, and what it does while it has no call. */
final class RunningTerminal {
  static final String IDLE = ".---";

  private final CallSimulation simulation;
  private final TerminalMemory memory;
  private final Model32Hardware hardware;
  private final TelephonePort telephone;
  private final Model32Transmitter transmitter;
  private String display = IDLE;
  private Duration talkTime = Duration.ZERO;
  private boolean lockedOut;

  /** Program mode changes {@code memory}. */
  RunningTerminal(CallSimulation simulation, TerminalMemory memory, Model32Hardware hardware) {
    this.simulation = simulation;
    this.memory = memory;
    this.hardware = hardware;
    telephone = new TelephonePort(simulation, memory, hardware);
    transmitter = new Model32Transmitter(simulation, memory);
  }

  CallSimulation simulation() {
    return simulation;
  }

  TerminalMemory memory() {
    return memory;
  }

  Model32Hardware hardware() {
    return hardware;
  }

  TelephonePort telephone() {
    return telephone;
  }

  Model32Transmitter transmitter() {
    return transmitter;
  }

  String display() {
    return display;
  }

  void show(String text) {
    display = text;
  }

  /** Whether a caller has been turned away for want of the security code. */
  boolean hasLockedOut() {
    return lockedOut;
  }

  void noteLockedOut() {
    lockedOut = true;
  }

  /** All the time that callers have been offered for voice messages. */
  Duration talkTime() {
    return talkTime;
  }

  void offerTalk(ChosenCode pager) {
    simulation.log(CallEvent.TALK, "up to " + Durations.text(pager.talkTime()));
    talkTime = talkTime.plus(pager.talkTime());
  }

  /** Serves the call that the simulation starts with, and no more. */
  void serveOneCall() {
    simulation.pass(Duration.ZERO);
    new IncomingCall(this).serve();
  }

  /** Serves callers and mobiles until the simulation has no steps left. */
  void run() {
    TerminalInputs inputs = simulation.inputs();
    var mobiles = new MobileRequests(this);
    transmitter.runIdleTasks();
    while (true) {
      Duration untilIdleTask =
          transmitter
              .nextIdleTask()
              .map(time -> time.minus(simulation.now()))
              .orElse(CallSimulation.PATIENCE);
      boolean blocked = untilIdleTask.compareTo(Duration.ZERO) <= 0 && inputs.isChannelBusy();
      simulation.await(
          blocked ? CallSimulation.PATIENCE : untilIdleTask,
          () ->
              inputs.isRinging()
                  || mobiles.isWaiting()
                  || simulation.isFinished()
                  || blocked && !inputs.isChannelBusy());
      if (mobiles.isWaiting()) {
        mobiles.serve();
      } else if (inputs.isRinging()) {
        new IncomingCall(this).serve();
        mobiles.forget();
      } else if (simulation.isFinished()) {
        return;
      }
      display = IDLE;
      transmitter.runIdleTasks();
    }
  }

  /**
   * The block that a dialled code is sent from; empty, with the reason logged, where the code is no
   * use.
   */
  Optional<ChosenCode> choose(String entry) {
    display = entry;
    if (!entry.matches("\\d{" + memory.codeLength() + "}")
        || !memory.isValid(Integer.parseInt(entry))) {
      simulation.log(
          CallEvent.INVALID_CODE,
          entry
              + (entry.matches("\\d{" + memory.codeLength() + "}")
                  ? " is set invalid"
                  : " is no pager code"));
      return Optional.empty();
    }
    int code = Integer.parseInt(entry);
    int sent = memory.sentFor(code);
    if (sent != code) {
      display = memory.codeText(sent);
      simulation.log(CallEvent.SUBSTITUTION, entry + " pages " + display);
    }
    Optional<CodeFormat> block = memory.format(sent / TerminalMemory.BLOCK_SIZE);
    if (block.isEmpty()) {
      simulation.log(
          CallEvent.INVALID_CODE, "block " + sent / TerminalMemory.BLOCK_SIZE + " has no format");
    }
    return block.map(
        format ->
            new ChosenCode(
                format,
                sent % TerminalMemory.BLOCK_SIZE,
                memory.talkTime(code),
                memory.isTwoWay(code)));
  }

  /**
   * What to send with this function digit; empty, with the reason logged, where there is no such
   * page.
   */
  Optional<CodeAction> sending(ChosenCode chosen, String function) {
    if (chosen.asksFunction() && !chosen.functions().contains(function)) {
      simulation.log(
          CallEvent.INVALID_CODE,
          display
              + (function.isEmpty()
                  ? ": it needs a function digit"
                  : ": it has no function " + function));
      return Optional.empty();
    }
    try {
      return Optional.of(
          BlockRules.of(chosen.block()).send(chosen.block(), chosen.ending(), function));
    } catch (Refusal refusal) {
      simulation.log(CallEvent.INVALID_CODE, display + ": " + refusal.reason());
      return Optional.empty();
    }
  }

  /**
   * A pager: the format of the code that is sent, and the attributes of the one that was dialled.
   */
  record ChosenCode(CodeFormat block, int ending, Duration talkTime, boolean twoWay) {
    List<String> functions() {
      return BlockRules.of(block).callerFunctions(block);
    }

    boolean asksFunction() {
      return !functions().isEmpty();
    }

    boolean talks(CodeAction sending) {
      return sending.voice() && !talkTime.isZero();
    }
  }
}
