package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.model.model32.TelephoneLine;

/**
 * A telephone call, from the first ring to the disconnect, by the flowchart for its kind of line.
 */
final class IncomingCall {
  static final String NOT_CLEARED = "the security code is needed";

  /** The longest delay, 9.9 rings, is given as 35 s. */
  private static final int MILLIS_A_TENTH_RING = 350;

  private static final Duration WINK = Duration.ofMillis(250);
  private static final Duration TRUNK_ANSWER = Duration.ofMillis(200);
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Duration RING = Duration.ofSeconds(2);
  private static final Duration AUTO_PAGE_WINDOW = Duration.ofSeconds(2);

  private final Terminal32 terminal;
  private final Scene scene;
  private final Memory memory;
  private final Telephone telephone;
  private boolean cleared;

  IncomingCall(Terminal32 terminal) {
    this.terminal = terminal;
    scene = terminal.scene();
    memory = terminal.memory();
    telephone = terminal.telephone();
  }

  void serve() {
    Inputs inputs = scene.inputs();
    boolean endToEnd = terminal.hardware().line() == TelephoneLine.END_TO_END;
    if (endToEnd
        && scene.await(
            Duration.ofMillis(Long.parseLong(memory.get(Setting.RINGS)) * MILLIS_A_TENTH_RING),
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
    } catch (Telephone.HungUp gone) {
      reason = "the caller has hung up";
    }
    terminal.transmitter().unkey();
    terminal.transmitter().identifyIfDue();
    scene.tell(CallEvent.DISCONNECT, reason);
  }

  private Optional<String> endToEnd() {
    answer(Duration.ZERO);
    return memory.isOn(Setting.AUTO_PAGE) ? autoPage() : orBusy(telephone.entry());
  }

  private Optional<String> selectorLevel() {
    if (terminal.hardware().line() == TelephoneLine.DID_WINK) {
      scene.tell(CallEvent.WINK, "");
      scene.pass(WINK);
    }
    Optional<String> fed =
        telephone
            .keys(Prompt.FEED, terminal.hardware().feedDigits())
            .map(digits -> "0" + digits)
            .map(digits -> digits.substring(digits.length() - memory.codeLength()));
    if (fed.isEmpty()) {
      return fed;
    }
    answer(TRUNK_ANSWER);
    if (memory.isOn(Setting.AUTO_PAGE)) {
      return autoPage();
    }
    if (!isCleared()) {
      return Optional.empty();
    }
    if (!memory.delaysBilling()) {
      return fed;
    }
    scene.tell(CallEvent.RINGING, "billing delay");
    scene.pass(RING);
    return unlessChanged(fed);
  }

  private Optional<String> pbx() {
    scene.pass(SECOND);
    if (memory.isOn(Setting.AUTO_PAGE)) {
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
    telephone.await(Prompt.NONE, delay, () -> false);
    scene.tell(CallEvent.ANSWER, "");
    if (scene.inputs().isMemoryLost()) {
      terminal.show("055");
      telephone.sound(CallEvent.TRIPLE_BEEP, "the program memory is damaged");
    }
  }

  /** A second of silence, in which # asks for another code. */
  private Optional<String> unlessChanged(Optional<String> entry) {
    return reorderIf(telephone.oneOf("#", Prompt.OPEN, SECOND).isPresent(), entry);
  }

  private Optional<String> autoPage() {
    if (telephone.oneOf("#", Prompt.AUTO_PAGE, AUTO_PAGE_WINDOW).isPresent()) {
      return orBusy(telephone.entry());
    }
    return reorderIf(new SendPage(terminal).send(memory.codeText(0)), Optional.empty());
  }

  /** Deals with one entry, and gives the next if the caller has another. */
  private Optional<String> act(String entry) {
    if (!isCleared()) {
      return Optional.empty();
    }
    if (entry.equals(memory.get(Setting.ACCESS_CODE))) {
      new ProgramMode(terminal).run();
      return Optional.empty();
    }
    return reorderIf(new SendPage(terminal).send(entry), Optional.empty());
  }

  private Optional<String> reorderIf(boolean asked, Optional<String> otherwise) {
    if (!asked) {
      return otherwise;
    }
    scene.tell(CallEvent.REORDER, "");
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
    if (cleared || !memory.checks(Setting.LANDLINE_SECURITY)) {
      return true;
    }
    terminal.show(" 0 ");
    Optional<String> keyed = telephone.securityCode();
    cleared = keyed.equals(Optional.of(memory.get(Setting.SECURITY_CODE)));
    if (!cleared) {
      keyed.ifPresent(wrong -> scene.tell(CallEvent.WRONG_SECURITY_CODE, ""));
      telephone.refuse(NOT_CLEARED);
    }
    return cleared;
  }
}
