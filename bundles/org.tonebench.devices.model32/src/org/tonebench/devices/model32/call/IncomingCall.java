package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.model.model32.TelephoneLine;

/**
 * A telephone call, from the first ring to the disconnect, by the flowchart for its kind of line.
 */
final class IncomingCall {

  /** The longest delay, 9.9 rings, is given as 35 s. */
  private static final int MILLIS_A_RING = 3500;

  private static final Duration WINK = Duration.ofMillis(250);
  private static final Duration TRUNK_ANSWER = Duration.ofMillis(200);
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Duration RING = Duration.ofSeconds(2);
  private static final Duration AUTO_PAGE_WINDOW = Duration.ofSeconds(2);

  private final RunningTerminal terminal;
  private final CallSimulation simulation;
  private final TerminalMemory memory;
  private final TelephonePort telephone;
  private boolean cleared;

  IncomingCall(RunningTerminal terminal) {
    this.terminal = terminal;
    simulation = terminal.simulation();
    memory = terminal.memory();
    telephone = terminal.telephone();
  }

  void serve() {
    TerminalInputs inputs = simulation.inputs();
    boolean endToEnd = terminal.hardware().line() == TelephoneLine.END_TO_END;
    if (endToEnd
        && simulation.await(
            Duration.ofMillis(
                Math.round(memory.image().number(Model32Memory.RINGS) * MILLIS_A_RING)),
            () -> !inputs.isRinging())) {
      return;
    }
    inputs.seizeLine();
    inputs.forgetKeys();
    String reason = "";
    try {
      Optional<String> entry =
          endToEnd ? endToEnd() : terminal.hardware().isDid() ? selectorLevel() : pbx();
      while (entry.isPresent()) {
        entry = act(entry.get());
      }
    } catch (TelephonePort.HungUp gone) {
      reason = "the caller has hung up";
    }
    terminal.transmitter().unkey();
    terminal.transmitter().identifyIfDue();
    simulation.log(CallEvent.DISCONNECT, reason);
  }

  private Optional<String> endToEnd() {
    answer(Duration.ZERO);
    return memory.isOn(Model32Memory.AUTO_PAGE) ? autoPage() : orBusy(telephone.entry());
  }

  private Optional<String> selectorLevel() {
    if (terminal.hardware().line() == TelephoneLine.DID_WINK) {
      simulation.log(CallEvent.WINK, "");
      simulation.pass(WINK);
    }
    Optional<String> fed =
        telephone
            .keys(TelephonePrompt.FEED, terminal.hardware().feedDigits())
            .map(digits -> "0" + digits)
            .map(digits -> digits.substring(digits.length() - memory.codeLength()));
    if (fed.isEmpty()) {
      return fed;
    }
    answer(TRUNK_ANSWER);
    if (memory.isOn(Model32Memory.AUTO_PAGE)) {
      return autoPage();
    }
    if (!isCleared()) {
      return Optional.empty();
    }
    if (!memory.delaysBilling()) {
      return fed;
    }
    simulation.log(CallEvent.RINGING, "billing delay");
    simulation.pass(RING);
    return unlessChanged(fed);
  }

  private Optional<String> pbx() {
    simulation.pass(SECOND);
    if (memory.isOn(Model32Memory.AUTO_PAGE)) {
      answer(Duration.ZERO);
      return autoPage();
    }
    Optional<String> entry = orBusy(telephone.entry());
    if (entry.isEmpty()) {
      return entry;
    }
    answer(TRUNK_ANSWER);
    return isCleared() ? unlessChanged(entry) : Optional.empty();
  }

  private void answer(Duration delay) {
    telephone.await(TelephonePrompt.NONE, delay, () -> false);
    simulation.log(CallEvent.ANSWER, "");
    if (simulation.inputs().isMemoryLost()) {
      terminal.show("055");
      telephone.sound(CallEvent.TRIPLE_BEEP, "the program memory is damaged");
    }
  }

  /** A second of silence, in which # asks for another code. */
  private Optional<String> unlessChanged(Optional<String> entry) {
    return reorderIf(telephone.oneOf("#", TelephonePrompt.OPEN, SECOND).isPresent(), entry);
  }

  private Optional<String> autoPage() {
    if (telephone.oneOf("#", TelephonePrompt.AUTO_PAGE, AUTO_PAGE_WINDOW).isPresent()) {
      return orBusy(telephone.entry());
    }
    return reorderIf(new SendPage(terminal).send(memory.codeText(0)), Optional.empty());
  }

  /** Deals with one entry, and gives the next if the caller has another. */
  private Optional<String> act(String entry) {
    if (!isCleared()) {
      return Optional.empty();
    }
    if (entry.equals(memory.string(Model32Memory.ACCESS_CODE))) {
      new ProgramMode(terminal).run();
      return Optional.empty();
    }
    return reorderIf(new SendPage(terminal).send(entry), Optional.empty());
  }

  private Optional<String> reorderIf(boolean asked, Optional<String> otherwise) {
    if (!asked) {
      return otherwise;
    }
    simulation.log(CallEvent.REORDER, "");
    return orBusy(telephone.entry());
  }

  private Optional<String> orBusy(Optional<String> entry) {
    if (entry.isEmpty()) {
      telephone.refuse("no code was keyed");
    }
    return entry;
  }

  /** Asks for the security code, once a call. */
  private boolean isCleared() {
    if (cleared || !memory.checks(Model32Memory.LANDLINE_SECURITY)) {
      return true;
    }
    terminal.show(" 0 ");
    Optional<String> keyed = telephone.securityCode();
    cleared = keyed.equals(Optional.of(memory.string(Model32Memory.SECURITY_CODE)));
    if (!cleared) {
      keyed.ifPresent(wrong -> simulation.log(CallEvent.WRONG_SECURITY_CODE, ""));
      terminal.noteLockedOut();
      telephone.refuse("the security code is needed");
    }
    return cleared;
  }
}
