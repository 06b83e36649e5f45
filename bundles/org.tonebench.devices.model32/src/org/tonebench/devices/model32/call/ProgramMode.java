package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.memory.program.KeyedCommand;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalProgrammer;
import org.tonebench.devices.model32.script.ScriptReader;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.morse.MorseCode;

/** Program mode as the caller hears it: a chirp for each command, and busy tone for a bad one. */
final class ProgramMode {
  private static final Duration RECORDING_TIME = Duration.ofMinutes(15);
  private static final int SLOW_WORDS_A_MINUTE = 5;

  private final RunningTerminal terminal;
  private final CallSimulation simulation;
  private final TelephonePort telephone;
  private final TerminalMemory memory;
  private final boolean locked;
  private final TerminalProgrammer programmer;
  private final List<KeyedCommand> forPagers = new ArrayList<>();

  ProgramMode(RunningTerminal terminal) {
    this.terminal = terminal;
    simulation = terminal.simulation();
    telephone = terminal.telephone();
    memory = terminal.memory();
    locked = terminal.hardware().moved().contains(BoardJumper.JP11);
    programmer = new TerminalProgrammer(locked ? memory.copy() : memory);
  }

  void run() {
    simulation.log(CallEvent.PROGRAM_MODE, "");
    Optional<String> end = Optional.empty();
    try {
      telephone.sound(CallEvent.CHIRP, "for a command");
      while (end.isEmpty()) {
        end = takeKey();
      }
    } catch (TelephonePort.HungUp gone) {
      finish("the caller has hung up");
      throw gone;
    }
    finish(end.get());
  }

  private void finish(String reason) {
    simulation.log(CallEvent.PROGRAM_EXIT, reason);
    for (KeyedCommand instruction : forPagers) {
      terminal.transmitter().keyUpAndSettle();
      simulation.log(CallEvent.REPROGRAM, instruction.meaning());
      terminal.transmitter().unkey();
    }
  }

  /** Gives the reason when program mode ends. */
  private Optional<String> takeKey() {
    Duration patience =
        programmer
            .test()
            .map(
                test ->
                    test == Model32Memory.RECORD_PULSES
                        ? RECORDING_TIME
                        : CallSimulation.PATIENCE.multipliedBy(1000))
            .orElse(ScriptReader.PATIENCE);
    Optional<Character> key = telephone.key(TelephonePrompt.COMMAND, patience);
    if (key.isEmpty()) {
      simulation.logNoKey(patience);
      return Optional.of("time-out");
    }
    Optional<MemoryCommand> test = programmer.test();
    KeyReply reply = programmer.press(key.get());
    if (reply instanceof KeyReply.KeyAccepted accepted) {
      return obey(accepted.keyed());
    }
    if (reply instanceof KeyReply.KeyRejected rejected) {
      return reject(rejected.reason());
    }
    if (test.isPresent()) {
      echo(test.get(), key.get());
    } else if (reply instanceof KeyReply.KeyPending pending
        && pending.command().filter(programmer::endedPartOf).isPresent()) {
      simulation.log(CallEvent.QUICK_BEEP, "");
    }
    return Optional.empty();
  }

  private Optional<String> reject(String reason) {
    simulation.log(CallEvent.BUSY_TONE, reason);
    if (telephone.oneOf("#", TelephonePrompt.RETRY, TelephonePort.BUSY_TONE).isEmpty()) {
      return Optional.of("no # after the busy tone");
    }
    telephone.sound(CallEvent.CHIRP, "for a command");
    return Optional.empty();
  }

  private Optional<String> obey(KeyedCommand instruction) {
    MemoryCommand command = instruction.command();
    if (locked && instruction.changesMemory()) {
      return reject("jumper JP11 locks the program");
    }
    if (command.getAction() == CommandAction.EXIT) {
      return Optional.of("");
    }
    if (command.getAction() == CommandAction.RESET) {
      simulation.inputs().setMemoryLost(false);
    } else if (command == Model32Memory.REPROGRAM) {
      forPagers.add(instruction);
    } else if (command == Model32Memory.SHOW_INVALID) {
      scroll(code -> memory.isValid(code) ? "" : memory.codeText(code));
    } else if (command == Model32Memory.SHOW_SUBSTITUTES) {
      scroll(
          code ->
              memory.hasSubstitute(code)
                  ? memory.codeText(code) + " " + memory.codeText(memory.sentFor(code))
                  : "");
    } else if (command == Model32Memory.PLAY_STATION_ID) {
      playStationId();
    }
    if (programmer.test().isPresent()) {
      show("tSt");
    } else {
      telephone.sound(CallEvent.CHIRP, instruction.meaning());
    }
    return Optional.empty();
  }

  private void echo(MemoryCommand test, char key) {
    if (programmer.test().isEmpty()) {
      telephone.sound(CallEvent.CHIRP, "end of the test");
    } else if (test == Model32Memory.CHECK_CLICKS && Character.isDigit(key)) {
      simulation.log(CallEvent.BEEP, EnglishText.count(key == '0' ? 10 : key - '0', "time"));
    } else if (test == Model32Memory.ADJUST_CLICKS) {
      show(Character.toString(key));
    }
  }

  private void scroll(IntFunction<String> shown) {
    show(
        IntStream.range(0, memory.capacity())
            .mapToObj(shown)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", ")));
  }

  private void show(String text) {
    terminal.show(text.isEmpty() ? RunningTerminal.IDLE : text);
    simulation.log(CallEvent.DISPLAY, terminal.display());
  }

  private void playStationId() {
    String letters = memory.string(Model32Memory.STATION_ID);
    if (!letters.isEmpty()) {
      simulation.log(CallEvent.STATION_ID, letters + ", to the caller only");
      simulation.pass(
          MorseCode.signal(letters, MorseCode.DEFAULT_TONE, SLOW_WORDS_A_MINUTE).length());
    }
  }
}
