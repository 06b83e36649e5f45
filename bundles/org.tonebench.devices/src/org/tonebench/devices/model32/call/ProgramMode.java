package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.CallSign;
import org.tonebench.devices.model32.memory.Command;
import org.tonebench.devices.model32.memory.Effect;
import org.tonebench.devices.model32.memory.Instruction;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Programmer;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.devices.model32.script.ScriptReader;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.model.text.Words;
import org.tonebench.signal.morse.Morse;

/** Program mode as the caller hears it: a chirp for each command, and busy tone for a bad one. */
final class ProgramMode {
  private static final Duration RECORDING_TIME = Duration.ofMinutes(15);
  private static final int SLOW_WORDS_A_MINUTE = 5;

  private final Terminal32 terminal;
  private final Scene scene;
  private final Telephone telephone;
  private final Memory memory;
  private final boolean locked;
  private final Programmer programmer;
  private final List<Instruction> forPagers = new ArrayList<>();

  ProgramMode(Terminal32 terminal) {
    this.terminal = terminal;
    scene = terminal.scene();
    telephone = terminal.telephone();
    memory = terminal.memory();
    locked = terminal.hardware().moved().contains(BoardJumper.JP11);
    programmer = new Programmer(locked ? memory.copy() : memory);
  }

  void run() {
    scene.tell(CallEvent.PROGRAM_MODE, "");
    Optional<String> end = Optional.empty();
    try {
      telephone.sound(CallEvent.CHIRP, "for a command");
      while (end.isEmpty()) {
        end = takeKey();
      }
    } catch (Telephone.HungUp gone) {
      finish("the caller has hung up");
      throw gone;
    }
    finish(end.get());
  }

  private void finish(String reason) {
    scene.tell(CallEvent.PROGRAM_EXIT, reason);
    for (Instruction instruction : forPagers) {
      terminal.transmitter().keyUpAndSettle();
      scene.tell(CallEvent.REPROGRAM, instruction.meaning());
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
                    test == Command.RECORD_PULSES
                        ? RECORDING_TIME
                        : Scene.PATIENCE.multipliedBy(1000))
            .orElse(ScriptReader.PATIENCE);
    Optional<Character> key = telephone.key(Prompt.COMMAND, patience);
    if (key.isEmpty()) {
      scene.tellNoKey(patience);
      return Optional.of("time-out");
    }
    Programmer.Reply reply = programmer.press(key.get());
    if (reply instanceof Programmer.Accepted accepted) {
      return obey(accepted.instruction());
    }
    if (reply instanceof Programmer.Rejected rejected) {
      return reject(rejected.reason());
    }
    if (reply instanceof Programmer.Tested tested) {
      echo(tested, key.get());
    } else if (reply.equals(new Programmer.More(true))) {
      scene.tell(CallEvent.QUICK_BEEP, "");
    }
    return Optional.empty();
  }

  private Optional<String> reject(String reason) {
    scene.tell(CallEvent.BUSY_TONE, reason);
    if (telephone.oneOf("#", Prompt.RETRY, Telephone.BUSY_TONE).isEmpty()) {
      return Optional.of("no # after the busy tone");
    }
    telephone.sound(CallEvent.CHIRP, "for a command");
    return Optional.empty();
  }

  private Optional<String> obey(Instruction instruction) {
    Effect effect = instruction.command().effect();
    if (locked
        && (instruction.command() == Command.RESET
            || !effect.fixed().isEmpty()
            || !effect.keyed().isEmpty())) {
      return reject("jumper JP11 locks the program");
    }
    switch (instruction.command()) {
      case EXIT -> {
        return Optional.of("");
      }
      case RESET -> scene.inputs().setMemoryLost(false);
      case REPROGRAM -> forPagers.add(instruction);
      case SHOW_INVALID ->
          scroll(code -> memory.isOn(Setting.VALID, code) ? "" : memory.codeText(code));
      case SHOW_SUBSTITUTES ->
          scroll(
              code ->
                  memory.get(Setting.SUBSTITUTE, code).isEmpty()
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

  private void echo(Programmer.Tested tested, char key) {
    if (tested.ended()) {
      telephone.sound(CallEvent.CHIRP, "end of the test");
    } else if (tested.test() == Command.CHECK_CLICKS && Character.isDigit(key)) {
      scene.tell(CallEvent.BEEP, Words.count(key == '0' ? 10 : key - '0', "time"));
    } else if (tested.test() == Command.ADJUST_CLICKS) {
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
    terminal.show(text.isEmpty() ? Terminal32.IDLE : text);
    scene.tell(CallEvent.DISPLAY, terminal.display());
  }

  private void playStationId() {
    String letters = CallSign.letters(memory.get(Setting.STATION_ID));
    if (!letters.isEmpty()) {
      scene.tell(CallEvent.STATION_ID, letters + ", to the caller only");
      scene.pass(Morse.signal(letters, Morse.DEFAULT_TONE, SLOW_WORDS_A_MINUTE).length());
    }
  }
}
