package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.CallSign;
import org.tonebench.devices.model32.memory.CommandEffect;
import org.tonebench.devices.model32.memory.KeyedCommand;
import org.tonebench.devices.model32.memory.TerminalCommand;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalProgrammer;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.devices.model32.script.ScriptReader;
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
    simulation.tell(CallEvent.PROGRAM_MODE, "");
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
    simulation.tell(CallEvent.PROGRAM_EXIT, reason);
    for (KeyedCommand instruction : forPagers) {
      terminal.transmitter().keyUpAndSettle();
      simulation.tell(CallEvent.REPROGRAM, instruction.meaning());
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
                    test == TerminalCommand.RECORD_PULSES
                        ? RECORDING_TIME
                        : CallSimulation.PATIENCE.multipliedBy(1000))
            .orElse(ScriptReader.PATIENCE);
    Optional<Character> key = telephone.key(TelephonePrompt.COMMAND, patience);
    if (key.isEmpty()) {
      simulation.tellNoKey(patience);
      return Optional.of("time-out");
    }
    TerminalProgrammer.Reply reply = programmer.press(key.get());
    if (reply instanceof TerminalProgrammer.Accepted accepted) {
      return obey(accepted.instruction());
    }
    if (reply instanceof TerminalProgrammer.Rejected rejected) {
      return reject(rejected.reason());
    }
    if (reply instanceof TerminalProgrammer.Tested tested) {
      echo(tested, key.get());
    } else if (reply.equals(new TerminalProgrammer.More(true))) {
      simulation.tell(CallEvent.QUICK_BEEP, "");
    }
    return Optional.empty();
  }

  private Optional<String> reject(String reason) {
    simulation.tell(CallEvent.BUSY_TONE, reason);
    if (telephone.oneOf("#", TelephonePrompt.RETRY, TelephonePort.BUSY_TONE).isEmpty()) {
      return Optional.of("no # after the busy tone");
    }
    telephone.sound(CallEvent.CHIRP, "for a command");
    return Optional.empty();
  }

  private Optional<String> obey(KeyedCommand instruction) {
    CommandEffect effect = instruction.command().effect();
    if (locked
        && (instruction.command() == TerminalCommand.RESET
            || !effect.fixed().isEmpty()
            || !effect.keyed().isEmpty())) {
      return reject("jumper JP11 locks the program");
    }
    switch (instruction.command()) {
      case EXIT -> {
        return Optional.of("");
      }
      case RESET -> simulation.inputs().setMemoryLost(false);
      case REPROGRAM -> forPagers.add(instruction);
      case SHOW_INVALID ->
          scroll(code -> memory.isOn(TerminalSetting.VALID, code) ? "" : memory.codeText(code));
      case SHOW_SUBSTITUTES ->
          scroll(
              code ->
                  memory.get(TerminalSetting.SUBSTITUTE, code).isEmpty()
                      ? ""
                      : memory.codeText(code) + " " + memory.codeText(memory.sentFor(code)));
      case PLAY_STATION_ID -> playStationId();
      default -> {}
    }
    if (programmer.test().isPresent()) {
      show("tSt");
    } else {
      telephone.sound(CallEvent.CHIRP, instruction.meaning());
    }
    return Optional.empty();
  }

  private void echo(TerminalProgrammer.Tested tested, char key) {
    if (tested.ended()) {
      telephone.sound(CallEvent.CHIRP, "end of the test");
    } else if (tested.test() == TerminalCommand.CHECK_CLICKS && Character.isDigit(key)) {
      simulation.tell(CallEvent.BEEP, EnglishText.count(key == '0' ? 10 : key - '0', "time"));
    } else if (tested.test() == TerminalCommand.ADJUST_CLICKS) {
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
    simulation.tell(CallEvent.DISPLAY, terminal.display());
  }

  private void playStationId() {
    String letters = CallSign.letters(memory.get(TerminalSetting.STATION_ID));
    if (!letters.isEmpty()) {
      simulation.tell(CallEvent.STATION_ID, letters + ", to the caller only");
      simulation.pass(
          MorseCode.signal(letters, MorseCode.DEFAULT_TONE, SLOW_WORDS_A_MINUTE).length());
    }
  }
}
