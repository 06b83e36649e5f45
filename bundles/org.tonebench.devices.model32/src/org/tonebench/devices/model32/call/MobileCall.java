package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;

/** The originate and auto-dial flowcharts: a mobile places a telephone call. */
public final class MobileCall {
  private static final int MOST_DIGITS = 11;
  private static final Duration DIAL_TONE = Duration.ofSeconds(2);
  private static final Duration PULSE = Duration.ofMillis(100);
  private static final Duration AFTER_FIRST_DIGIT = Duration.ofMillis(2250);

  /** The manual gives neither of these. */
  private static final Duration BETWEEN_DIGITS = Duration.ofMillis(700);

  private static final Duration AFTER_DIALLING = Duration.ofSeconds(3);

  private final RunningTerminal terminal;
  private final CallSimulation simulation;
  private final TerminalMemory memory;

  MobileCall(RunningTerminal terminal) {
    this.terminal = terminal;
    simulation = terminal.simulation();
    memory = terminal.memory();
  }

  static boolean isTollRestricted(TerminalMemory memory) {
    return Model32Memory.TOLL_RESTRICTIONS.stream().anyMatch(memory::isOn);
  }

  /** Whether a mobile's own DTMF goes to the line, with no beep for a number first. */
  public static boolean dialsDirectly(TerminalMemory memory) {
    return memory.mobilesDialDtmf() && !isTollRestricted(memory);
  }

  void place(boolean autoDial) {
    terminal.transmitter().keyUp();
    simulation.log(CallEvent.DIAL_TONE, "to the mobile");
    simulation.pass(DIAL_TONE);
    try {
      Optional<String> number =
          autoDial ? Optional.of(memory.string(Model32Memory.AUTO_DIAL)) : number();
      if (number.isPresent()) {
        dial(number.get());
        new TalkbackCall(terminal).converse();
      } else {
        terminal.transmitter().signOff("the call was not placed");
      }
    } catch (TelephonePort.HungUp gone) {
      terminal.transmitter().signOff("the other party has hung up");
    }
    simulation.log(CallEvent.DISCONNECT, "");
  }

  /** No digits where the mobile will dial straight through; empty where the call is not allowed. */
  private Optional<String> number() {
    boolean restricted = isTollRestricted(memory);
    if (dialsDirectly(memory)) {
      return Optional.of("");
    }
    simulation.log(CallEvent.MOBILE_BEEP, "for the number");
    var number = new StringBuilder();
    while (number.length() < MOST_DIGITS) {
      Optional<Character> key = simulation.mobileKey(TelephonePort.KEY_TIME_OUT);
      if (key.isEmpty()) {
        simulation.logNoKey(TelephonePort.KEY_TIME_OUT);
      }
      if (key.isEmpty() || key.get() == '#') {
        return Optional.empty();
      }
      if (number.isEmpty() && restricted && isBarred(key.get())) {
        simulation.log(
            CallEvent.TOLL_REFUSED,
            key.get() == '*' ? "direct dialling" : "a leading " + key.get());
        return Optional.empty();
      }
      if (key.get() == '*') {
        break;
      }
      number.append(Character.isDigit(key.get()) ? key.get() : "");
    }
    return Optional.of(number.toString());
  }

  private boolean isBarred(char first) {
    return first == '*'
        || (first == '0' || first == '1')
            && memory.isOn(Model32Memory.TOLL_RESTRICTIONS.get(first - '0'));
  }

  private void dial(String number) {
    if (number.isEmpty()) {
      return;
    }
    simulation.log(CallEvent.DIAL_OUT, number);
    for (int at = 0; at < number.length(); at++) {
      int digit = number.charAt(at) - '0';
      simulation.pass(
          PULSE
              .multipliedBy(digit == 0 ? 10 : digit)
              .plus(
                  at == number.length() - 1
                      ? AFTER_DIALLING
                      : at == 0 ? AFTER_FIRST_DIGIT : BETWEEN_DIGITS));
    }
    simulation.log(CallEvent.MOBILE_BEEP, "the number has been dialled");
  }
}
