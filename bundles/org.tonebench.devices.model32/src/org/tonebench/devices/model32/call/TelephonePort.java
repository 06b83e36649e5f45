package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tonebench.devices.model32.format.CodeAction;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.model.model32.TelephoneLine;

/** The terminal's side of the telephone line: its tones, and the keys that it takes. */
final class TelephonePort {
  /** The manual gives this time only for the end of a call on an end-to-end line. */
  static final Duration KEY_TIME_OUT = Duration.ofSeconds(8);

  static final Duration BEEP = Duration.ofMillis(400);
  static final Duration BUSY_TONE = Duration.ofSeconds(2);
  private static final int CODE_KEYS = 3;

  private final CallSimulation simulation;
  private final TerminalMemory memory;
  private final Model32Hardware hardware;

  /** Unwinds a call whose caller has gone. */
  static final class HungUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    HungUp() {
      super(null, null, false, false);
    }
  }

  TelephonePort(CallSimulation simulation, TerminalMemory memory, Model32Hardware hardware) {
    this.simulation = simulation;
    this.memory = memory;
    this.hardware = hardware;
  }

  /**
   * As {@link CallSimulation#await}, but watches the line. An end-to-end line never shows a
   * hang-up.
   */
  boolean await(TelephonePrompt prompt, Duration longest, BooleanSupplier condition) {
    BooleanSupplier gone =
        () -> hardware.line() != TelephoneLine.END_TO_END && simulation.inputs().hasHungUp();
    simulation.setPrompt(prompt);
    boolean met = simulation.await(longest, () -> gone.getAsBoolean() || condition.getAsBoolean());
    simulation.setPrompt(TelephonePrompt.NONE);
    if (gone.getAsBoolean()) {
      throw new HungUp();
    }
    return met;
  }

  /** A short tone; a key pressed during it is heard when it ends. */
  void sound(CallEvent tone, String meaning) {
    simulation.log(tone, meaning);
    await(
        TelephonePrompt.NONE,
        tone == CallEvent.TRIPLE_BEEP ? BEEP.multipliedBy(3) : BEEP,
        () -> false);
  }

  Optional<Character> key(TelephonePrompt prompt, Duration longest) {
    Deque<Character> keys = simulation.inputs().phoneKeys();
    await(prompt, longest, () -> !keys.isEmpty());
    return Optional.ofNullable(keys.poll());
  }

  /** The first of these keys within a time; others are passed over. */
  Optional<Character> oneOf(String wanted, TelephonePrompt prompt, Duration longest) {
    Duration end = simulation.now().plus(longest);
    Optional<Character> key = key(prompt, longest);
    while (key.filter(pressed -> wanted.indexOf(pressed) < 0).isPresent()) {
      key = key(TelephonePrompt.OPEN, end.minus(simulation.now()));
    }
    return key;
  }

  /** So many keys; empty after a time-out. */
  Optional<String> keys(TelephonePrompt prompt, int count) {
    var keys = new StringBuilder();
    while (keys.length() < count) {
      Optional<Character> key = key(prompt, KEY_TIME_OUT);
      if (key.isEmpty()) {
        simulation.logNoKey(KEY_TIME_OUT);
        return Optional.empty();
      }
      keys.append(key.get());
    }
    return Optional.of(keys.toString());
  }

  /** Beeps for a pager code or the access code, which on a 100-call unit is told by its #. */
  Optional<String> entry() {
    sound(CallEvent.BEEP, "for the pager code");
    return calibrated(TelephonePrompt.CODE, memory.codeLength())
        .flatMap(
            keys ->
                keys.startsWith("#")
                    ? keys(TelephonePrompt.CODE, CODE_KEYS - keys.length()).map(keys::concat)
                    : Optional.of(keys));
  }

  Optional<String> securityCode() {
    sound(CallEvent.BEEP, "for the security code");
    return calibrated(TelephonePrompt.SECURITY, CODE_KEYS);
  }

  /** A display message, up to its # or a time-out. Keys beyond the display's length are lost. */
  String message(CodeAction.CallerEntry display) {
    sound(CallEvent.CHIRP, "for the message");
    var message = new StringBuilder();
    char before = ' ';
    for (char key = messageKey(); key != '#'; key = messageKey()) {
      boolean erases = display.hyphens() && key == '*' && before == '*';
      if (erases) {
        message.setLength(0);
      } else if (message.length() < display.longest()
          && (Character.isDigit(key) || key == '*' && display.hyphens())) {
        message.append(key == '*' ? '-' : key);
      }
      before = erases ? ' ' : key;
    }
    return message.toString();
  }

  /** Busy tone; says whether the caller asked for another page with #. */
  boolean offersReorder(String meaning) {
    simulation.log(CallEvent.BUSY_TONE, meaning);
    return oneOf("#", TelephonePrompt.OPEN, BUSY_TONE).isPresent();
  }

  /** Busy tone that nothing interrupts. */
  void refuse(String meaning) {
    simulation.log(CallEvent.BUSY_TONE, meaning);
    await(TelephonePrompt.NONE, BUSY_TONE, () -> false);
  }

  private char messageKey() {
    return keys(TelephonePrompt.MESSAGE, 1).orElse("#").charAt(0);
  }

  /** Keys that lack the calibration digits come back with their first two, and so match nothing. */
  private Optional<String> calibrated(TelephonePrompt prompt, int count) {
    String calibration = memory.calibration();
    return keys(prompt, calibration.length() + count)
        .map(keys -> keys.startsWith(calibration) ? keys.substring(calibration.length()) : keys);
  }
}
