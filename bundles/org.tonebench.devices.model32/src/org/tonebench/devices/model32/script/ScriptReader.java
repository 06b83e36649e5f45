package org.tonebench.devices.model32.script;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalProgrammer;
import org.tonebench.model.memory.CommandAction;

/**
 * Keys a script into a terminal from the factory. A script may hold several calls, one after
 * another.
 */
public final class ScriptReader {
  /** After so long with no key, the terminal leaves program mode. */
  public static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final String AUTO_DIAL_COMMAND =
      Model32Memory.MAP.commandsStoring(Model32Memory.AUTO_DIAL).get(0).getCode();
  private static final String SECURITY_ENTRY = "(10)?[^*]{3}";

  private static final int CODE_LENGTH = 3;

  /** A code, after any # for auto-page and any calibration digits. */
  private static final String OPENING = "#?(10)?[^*]{3}";

  private final TerminalMemory memory;
  private Optional<TerminalProgrammer> programmer = Optional.empty();
  private Optional<Refusal> rejection = Optional.empty();
  private Optional<ScriptEntry> firstEntry = Optional.empty();
  private String opening = "";
  private boolean mayBeSecurityCode;
  private int keysTaken;

  private record ScriptEntry(String code, KeyBurst burst) {}

  private ScriptReader(int capacity) {
    memory = new TerminalMemory(capacity);
  }

  /**
   * The memory that a script leaves, whatever access code it opens with. A script that a 100-call
   * unit would take is for one.
   *
   * @throws Refusal naming the place and the cause
   */
  public static TerminalMemory read(List<KeyBurst> script, String file) {
    try {
      return onEitherCapacity(script, file).memory;
    } catch (Refusal asItIs) {
      try {
        return onEitherCapacity(withOpeningAsLines(script), file).memory;
      } catch (Refusal again) {
        throw asItIs;
      }
    }
  }

  /**
   * As {@link #read}, but it must open with the factory's access code, or with the one that it
   * sets.
   */
  public static TerminalMemory program(List<KeyBurst> script, String file) {
    ScriptReader reader = onEitherCapacity(script, file);
    ScriptEntry entry = reader.firstEntry.orElseThrow();
    if (!entry.code().equals(Model32Memory.ACCESS_CODE.getDefaultValue())
        && !entry.code().equals(reader.memory.string(Model32Memory.ACCESS_CODE))) {
      throw entry
          .burst()
          .refusal(
              entry.code()
                  + " does not open program mode; the access code from the factory is "
                  + Model32Memory.ACCESS_CODE.getDefaultValue());
    }
    return reader.memory;
  }

  /** A recording made on a programmed terminal may open with its prefixes and its security code. */
  private static List<KeyBurst> withOpeningAsLines(List<KeyBurst> script) {
    boolean autoPage = script.size() > 1 && script.get(0).keys().equals("#");
    List<KeyBurst> marked = new ArrayList<>(script.subList(autoPage ? 1 : 0, script.size()));
    for (int at = 0;
        at < Math.min(2, marked.size()) && marked.get(at).keys().matches(OPENING);
        at++) {
      marked.set(
          at, new KeyBurst(marked.get(at).keys(), marked.get(at).place(), true, Duration.ZERO));
    }
    return marked;
  }

  private static ScriptReader onEitherCapacity(List<KeyBurst> script, String file) {
    if (script.isEmpty()) {
      throw new Refusal(file + " holds no keys");
    }
    var small = new ScriptReader(TerminalMemory.SMALL);
    try {
      return small.take(script);
    } catch (Refusal onSmall) {
      var large = new ScriptReader(TerminalMemory.LARGE);
      try {
        return large.take(script);
      } catch (Refusal onLarge) {
        boolean selects =
            script.stream()
                .anyMatch(
                    burst -> burst.keys().startsWith("000" + Model32Memory.SELECT_BLOCK.getCode()));
        throw selects || large.keysTaken > small.keysTaken ? onLarge : onSmall;
      }
    }
  }

  private ScriptReader take(List<KeyBurst> script) {
    script.forEach(this::take);
    end(script.get(script.size() - 1));
    if (rejection.isPresent()) {
      throw rejection.get();
    }
    return this;
  }

  private void take(KeyBurst burst) {
    String keys = burst.keys();
    if (burst.pause().compareTo(PATIENCE) > 0) {
      end(burst);
      programmer = Optional.empty();
    }
    if (burst.line() && tookLineWithNoCommand(burst)) {
      return;
    }
    for (int at = 0; at < keys.length(); at++) {
      boolean last = at == keys.length() - 1;
      // A number of full length needs no # at its end, but people key one.
      boolean spare = burst.line() && last && keys.matches("000" + AUTO_DIAL_COMMAND + "\\d{8}#");
      if (!spare) {
        press(keys.charAt(at), burst);
      }
      if (rejection.isPresent() && burst.line()) {
        return;
      }
    }
    if (burst.line()) {
      end(burst);
    }
  }

  /**
   * Lines that are too short for a command: an access code, a security code, or # after a busy
   * tone.
   */
  private boolean tookLineWithNoCommand(KeyBurst line) {
    String keys = line.keys();
    String access = memory.string(Model32Memory.ACCESS_CODE);
    boolean afterAccessCode = mayBeSecurityCode;
    mayBeSecurityCode = false;
    if (rejection.isPresent()) {
      if (!keys.equals("#")) {
        throw rejection.get();
      }
      return false;
    }
    if (firstEntry.isEmpty() && keys.matches(OPENING)) {
      firstEntry = Optional.of(new ScriptEntry(keys.substring(keys.length() - CODE_LENGTH), line));
    } else if (firstEntry.isEmpty() && keys.startsWith("000")) {
      throw line.refusal(
          "a script starts with the program access code, which from the factory is " + access);
    } else if (afterAccessCode
        && keys.matches(SECURITY_ENTRY)
        && (keysTaken == 0 || keys.equals(memory.securityEntry()))) {
      return true;
    } else if (firstEntry.isEmpty() || !keys.equals(access) && !keys.equals(memory.entry(access))) {
      return false;
    }
    programmer = Optional.of(new TerminalProgrammer(memory));
    mayBeSecurityCode = true;
    return true;
  }

  private void press(char key, KeyBurst burst) {
    keysTaken++;
    if (rejection.isPresent()) {
      if (key != '#') {
        throw rejection.get();
      }
      rejection = Optional.empty();
    } else if (programmer.isEmpty()) {
      open(key, burst);
    } else {
      KeyReply reply = programmer.get().press(key);
      if (reply instanceof KeyReply.KeyRejected rejected) {
        rejection =
            Optional.of(burst.refusal("the terminal answers with busy tone: " + rejected.reason()));
      } else if (reply instanceof KeyReply.KeyAccepted accepted
          && accepted.keyed().command().getAction() == CommandAction.EXIT) {
        programmer = Optional.empty();
      }
    }
  }

  private void open(char key, KeyBurst burst) {
    if (key == '*' && opening.isEmpty()) {
      return;
    }
    opening += key;
    String expected =
        memory.entry(memory.string(Model32Memory.ACCESS_CODE)) + memory.securityEntry();
    if (firstEntry.isPresent() && !expected.startsWith(opening)) {
      throw burst.refusal(
          "the terminal has left program mode, and these keys are not its access code");
    }
    if (opening.length() == expected.length()) {
      firstEntry = Optional.of(firstEntry.orElse(new ScriptEntry(opening, burst)));
      programmer = Optional.of(new TerminalProgrammer(memory));
      opening = "";
    }
  }

  private void end(KeyBurst burst) {
    String left = opening + programmer.map(TerminalProgrammer::typed).orElse("");
    if (!left.isEmpty() || firstEntry.isEmpty()) {
      throw burst.refusal(
          left.length() < 6 && left.length() < burst.keys().length() && burst.line()
              ? "the command ends before the keys " + left
              : "the keys " + (left.isEmpty() ? burst.keys() : left) + " are not a whole command");
    }
  }
}
